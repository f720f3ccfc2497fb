import { startN8n } from '../../scripts/lib/n8n';

type N8n = Awaited<ReturnType<typeof startN8n>>;

/** A real n8n of this test file's own, with the packed package installed. */
export function useN8n(env?: Record<string, string>): N8n {
	let n8n;
	beforeAll(async () => {
		n8n = await startN8n({ env });
	}, 360_000);
	afterAll(() => n8n?.stop());
	return new Proxy({} as N8n, {
		get: (_, key) => (typeof n8n[key] === 'function' ? n8n[key].bind(n8n) : n8n[key]),
	});
}

import { loadCatalog } from '../../../core/workflows/catalog';
import { createClient } from '../../../core/workflows/instance';
import { rehearseWorkflow } from '../../../core/workflows/rehearse';
import { ORDERS } from '../../support/rehearsal';
import { HOST } from '../../support/shared';

/** The outside world, for a loopback server. */
export function shop({ path, body }) {
	if (path === '/orders') return { body: ORDERS };
	if (path === '/invoices') return { body: { invoice: `INV-${body.order}` } };
	if (path === '/file') return { headers: { 'content-type': 'text/csv' }, body: 'n\n1\n2\n' };
	return path === '/broken' ? { status: 500, body: {} } : { body: { ok: true } };
}

export function useStage(n8n, editor, server) {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});
	const copies = async () =>
		(await n8n.api('GET', '/workflows?limit=250')).data.filter(({ name }) =>
			/rehearsal/.test(name),
		);
	return {
		n8n,
		editor,
		server,
		copies,
		/** A real run, after which the server forgets its requests. */
		async record(workflow) {
			const run = await n8n.run(workflow);
			const { workflowId } = await n8n.api('GET', `/executions/${run.id}`);
			return { ...run, workflowId, requests: server.requests.splice(0) };
		},
		rehearse(options, client = {}) {
			const instance = createClient({ baseUrl: n8n.url, apiKey: n8n.apiKey, ...client });
			return rehearseWorkflow(instance, { catalog, timeoutSeconds: 200, ...options });
		},
		async expectNoTrace() {
			expect(server.requests).toEqual([]);
			expect(await copies()).toEqual([]);
		},
	};
}

export const nodeIn = ({ nodes }, name) => nodes.find((each) => each.name === name);
export const itemsOf = (result, name) => nodeIn(result, name).items.map(({ json }) => json);

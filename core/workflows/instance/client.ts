import { checkedAddress, exchange, requestJson, type Server, unexpectedReply } from './http';
import type { ClientOptions, InstanceClient, Query } from './types';

const API_PATH = '/api/v1';
/** The most that n8n gives. */
export const PAGE_SIZE = 250;

export function createClient({ apiKey, ...options }: ClientOptions): InstanceClient {
	const baseUrl = checkedAddress(options.baseUrl, 'The base URL of n8n').replace(/\/api\/v1$/, '');
	const site: Server = { ...options, label: 'n8n', baseUrl };
	const api: Server = { ...site, baseUrl: baseUrl + API_PATH, apiKey: apiKey?.trim() };
	return {
		baseUrl,
		get: (path, query) => requestJson(api, 'GET', path, { query }),
		send: (method, path, body, query) => requestJson(api, method, path, { body, query }),
		pages: (path, query) => pages(api, path, query),
		call: (path, request, timeoutSeconds = site.timeoutSeconds) =>
			exchange({ ...site, timeoutSeconds }, path, request, true),
		signal: options.signal,
		uncancellable: () => createClient({ ...options, apiKey, signal: undefined }),
	};
}

async function* pages<T>(api: Server, path: string, query?: Query): AsyncGenerator<T> {
	const seen = new Set<string>();
	let cursor: string | undefined;
	do {
		const page = await requestJson<{ data?: T[]; nextCursor?: string | null } | null>(
			api,
			'GET',
			path,
			{
				query: { ...query, limit: query?.limit ?? PAGE_SIZE, cursor },
			},
		);
		cursor = page?.nextCursor ?? undefined;
		// A cursor that comes round again would never end.
		if (!Array.isArray(page?.data) || (cursor && seen.has(cursor)))
			throw unexpectedReply(api, path);
		if (cursor) seen.add(cursor);
		yield* page.data;
	} while (cursor);
}

/** The first `limit` records, or all of them, each as `shape` gives it. */
export async function collect<T, Shaped>(
	records: AsyncIterable<T>,
	shape: (record: T) => Shaped,
	limit = Infinity,
): Promise<Shaped[]> {
	const taken: Shaped[] = [];
	if (limit < 1) return taken;
	for await (const record of records) if (taken.push(shape(record)) >= limit) break;
	return taken;
}

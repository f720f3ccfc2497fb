import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/**
 * A loopback server for the tests of one file. Set `answer` to a function from a request to
 * `{ status?, headers?, body? }`, or to nothing for a request that is never answered.
 */
export function useJsonServer(answer?) {
	const stub = { url: '', requests: [], answer };
	const server = createServer(async (incoming, response) => {
		const url = new URL(incoming.url, stub.url);
		const raw = await text(incoming);
		const isJson = raw && incoming.headers['content-type']?.includes('json');
		const request = {
			method: incoming.method,
			path: url.pathname,
			query: Object.fromEntries(url.searchParams),
			headers: incoming.headers,
			body: isJson ? JSON.parse(raw) : raw || undefined,
		};
		stub.requests.push(request);
		const reply = await stub.answer(request);
		if (!reply) return;
		const { status = 200, headers, body = '' } = reply;
		response.writeHead(status, { 'content-type': 'application/json', ...headers });
		response.end(typeof body === 'string' ? body : JSON.stringify(body));
	});
	beforeAll(async () => {
		await once(server.listen(0, '127.0.0.1'), 'listening');
		stub.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
	});
	beforeEach(() => {
		stub.requests.length = 0;
	});
	afterAll(() => {
		server.closeAllConnections();
		server.close();
	});
	return stub;
}

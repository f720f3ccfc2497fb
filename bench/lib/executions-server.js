// A loopback stand-in for the executions of n8n's public API, each made from its id when asked for.
const { once } = require('node:events');
const { createServer } = require('node:http');

const DAY = 86_400_000;
const WORKFLOWS = 40;
const FAILS_EVERY = 23;

/** `count` executions, spread evenly over the last six days. */
async function serveExecutions(count) {
	const first = Date.now() - 6 * DAY;
	const execution = (id) => {
		const started = first + Math.floor((id / count) * 6 * DAY);
		return {
			id: String(id),
			finished: id % FAILS_EVERY !== 0,
			mode: id % 3 ? 'webhook' : 'trigger',
			retryOf: null,
			retrySuccessId: null,
			status: id % FAILS_EVERY ? 'success' : 'error',
			startedAt: new Date(started).toISOString(),
			stoppedAt: new Date(started + 200 + ((id * 7919) % 9000)).toISOString(),
			workflowId: `workflow${id % WORKFLOWS}`,
			waitTill: null,
		};
	};
	const answer = ({ pathname, searchParams: query }) => {
		if (pathname.endsWith('/workflows')) {
			const workflow = (_, at) => ({ id: `workflow${at}`, name: `Sync ${at}`, active: true });
			return { data: Array.from({ length: WORKFLOWS }, workflow) };
		}
		if (!pathname.endsWith('/executions')) {
			const one = execution(Number(pathname.split('/').pop()));
			const error = one.finished ? undefined : { message: 'The service refused the request' };
			const runData = { Fetch: [{ executionTime: 150 }] };
			return { ...one, data: { resultData: { runData, error, lastNodeExecuted: 'Fetch' } } };
		}
		if (query.get('status') === 'running') return { data: [] };
		const top = Number(query.get('cursor') ?? count);
		const length = Math.min(top, Number(query.get('limit')));
		const data = Array.from({ length }, (_, at) => execution(top - at));
		return { data, nextCursor: top > length ? String(top - length) : null };
	};
	const server = createServer((request, response) => {
		response.setHeader('content-type', 'application/json');
		response.end(JSON.stringify(answer(new URL(request.url, 'http://127.0.0.1'))));
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
	return {
		url: `http://127.0.0.1:${server.address().port}`,
		failures: Math.floor(count / FAILS_EVERY),
		close: () => server.close(),
	};
}

module.exports = { serveExecutions };

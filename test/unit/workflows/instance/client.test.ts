import {
	collect,
	createClient,
	eachWorkflow,
	readWorkflow,
	searchTemplates,
} from '../../../../core/workflows/instance';
import { transportOf } from '../../../../nodes/shared/transport';
import { useJsonServer } from '../../../support/json-server';

const apiKey = 'the-api-key';
const server = useJsonServer();
const client = (options = {}) => createClient({ baseUrl: server.url, apiKey, ...options });
const answers = (...replies) => {
	server.answer = () => (replies.length > 1 ? replies.shift() : replies[0]);
};

test('pages keep their filter, and are fetched only as far as they are used', async () => {
	server.answer = ({ query: { cursor = '0' } }) => ({
		body: {
			data: [`${cursor}a`, `${cursor}b`],
			nextCursor: cursor === '2' ? null : String(Number(cursor) + 1),
		},
	});
	expect(await collect(eachWorkflow(client()), String)).toEqual([
		'0a',
		'0b',
		'1a',
		'1b',
		'2a',
		'2b',
	]);
	server.requests.length = 0;
	await collect(eachWorkflow(client(), { tags: ['R&D + co'] }), String, 4);
	expect(server.requests.map(({ query }) => query.tags)).toEqual(['R&D + co', 'R&D + co']);
});

test('a cursor that repeats ends in an error', async () => {
	answers({ body: { data: [1], nextCursor: 'same' } });
	await expect(collect(eachWorkflow(client()), String)).rejects.toMatchObject({
		code: 'unexpected_reply',
	});
});

test.each([
	[401, { message: 'unauthorized' }, 'unauthorized'],
	[403, { message: 'Forbidden' }, 'forbidden'],
	[403, { message: 'Your license does not allow for feat:projectRole:admin.' }, 'licence_required'],
	[404, { message: 'Not Found' }, 'not_found'],
	[409, { message: 'There is a conflict' }, 'conflict'],
	[400, { message: `No use for ${apiKey}` }, 'rejected'],
	[429, '', 'rate_limited'],
	[503, '<html>', 'server_error'],
	[302, '', 'redirected'],
	[200, '<html>Sign in</html>', 'unexpected_reply'],
])('a write that gets %d %j is sent once and fails as %s', async (status, body, code) => {
	answers({ status, body, headers: { location: '/elsewhere' } });
	const error = await client()
		.send('PUT', '/workflows/1', {})
		.catch((reason) => reason);
	expect(error.code).toBe(code);
	expect(error.message).not.toContain(apiKey);
	expect(server.requests).toHaveLength(1);
});

test('a read is tried again when n8n is busy, but not for ever, nor after a long wait', async () => {
	const busy = (seconds) => ({ status: 429, headers: { 'retry-after': seconds } });
	answers(busy('0'), { status: 502 }, { body: { id: '1' } });
	expect(await readWorkflow(client(), '1')).toEqual({ id: '1' });
	answers(busy('0'));
	await expect(readWorkflow(client(), '1')).rejects.toMatchObject({ code: 'rate_limited' });
	expect(server.requests).toHaveLength(3 + 4);
	answers(busy('600'));
	await expect(readWorkflow(client(), '1')).rejects.toMatchObject({
		advice: 'Try again in 600 seconds.',
	});
});

test('a write with no reply says that it may have taken effect', async () => {
	answers(undefined);
	await expect(
		client({ timeoutSeconds: 0.05 }).send('POST', '/workflows', {}),
	).rejects.toMatchObject({
		code: 'timeout',
		advice: expect.stringMatching(/may have taken effect/),
	});
});

test('an ID cannot lead to another route, and the key goes to the API alone', async () => {
	answers({ body: { workflows: [] } });
	const prefixed = client({ baseUrl: `${server.url}/n8n/api/v1/` });
	await readWorkflow(prefixed, '../users?x');
	await expect(readWorkflow(prefixed, '..')).rejects.toMatchObject({ code: 'invalid_id' });
	await prefixed.call('webhook/a', { method: 'GET', headers: {} });
	await searchTemplates({ host: server.url });
	expect(
		server.requests.slice(-3).map(({ path, headers }) => [path, headers['x-n8n-api-key']]),
	).toEqual([
		['/n8n/api/v1/workflows/..%2Fusers%3Fx', apiKey],
		['/n8n/webhook/a', undefined],
		['/templates/search', undefined],
	]);
});

test.each(['n8n.example.com', 'file:///tmp', 'https://me:pw@n8n.example.com'])(
	'%s is no base URL',
	(baseUrl) => {
		expect(() => createClient({ baseUrl, apiKey })).toThrow('not a plain web address');
	},
);

test("n8n's helper is given the time of a call, in place of its own five minutes", async () => {
	const httpRequest = jest.fn(async (_options) => ({ statusCode: 200, headers: {}, body: '' }));
	const inN8n = createClient({
		baseUrl: 'http://n8n.invalid',
		transport: transportOf({ httpRequest }),
	});
	await inN8n.call('webhook/slow', { method: 'GET', headers: {} }, 900);
	expect(httpRequest.mock.calls[0][0].timeout).toBeGreaterThanOrEqual(900_000);
});

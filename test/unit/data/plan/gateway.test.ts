import { gatewayModel, gatewayModelFromEnv } from '../../../../core/data/plan/model/gateway';
import { useChatServer } from '../../../support/chat-server';
import { useJsonServer } from '../../../support/json-server';

const chat = useChatServer();
const REQUEST = { system: 'Be brief.', user: 'Plan.' };
const ask = (options = {}, signal?) =>
	gatewayModel({ apiKey: 'secret', baseUrl: chat.url, ...options }).complete(REQUEST, signal);

test('asks the default model, with the key', async () => {
	chat.reply = () => 'Done';
	expect(await ask()).toBe('Done');
	expect(chat.requests).toEqual([
		{
			model: 'openai/gpt-5.2',
			authorization: 'Bearer secret',
			messages: [
				{ role: 'system', content: 'Be brief.' },
				{ role: 'user', content: 'Plan.' },
			],
		},
	]);
});

test.each([429, 503])('tries once more after a %i', async (status) => {
	chat.reply = () => (chat.requests.length === 1 ? { status } : 'Done');
	expect(await ask()).toBe('Done');
});

test.each([
	[{ status: 429 }, 'HTTP 429: Status 429', 2],
	[{ status: 401 }, 'HTTP 401: the key was not accepted', 1],
	[{ status: 404 }, 'HTTP 404', 1],
	[{ refusal: 'No.' }, 'it refused to answer', 1],
	[{ tool: 'other' }, 'not a chat completion', 1],
])('%j fails with its cause', async (reply, cause, attempts) => {
	chat.reply = () => reply;
	await expect(ask()).rejects.toThrow(cause);
	expect(chat.requests).toHaveLength(attempts);
});

describe('an endpoint that answers in its own way', () => {
	const [front, elsewhere] = [useJsonServer(), useJsonServer(() => ({}))];

	test('a redirect is not followed', async () => {
		front.answer = () => ({ status: 307, headers: { location: elsewhere.url } });
		await expect(ask({ baseUrl: front.url })).rejects.toThrow('a redirect');
		expect([front.requests.length, elsewhere.requests.length]).toEqual([1, 0]);
	});

	test.each([
		[400, [{ error: { code: 400, message: 'Unknown model' } }], 'HTTP 400: Unknown model', 1],
		[404, { error: 'Unknown model' }, 'HTTP 404: Unknown model', 1],
		[
			200,
			{ error: { message: 'No credit on secret' } },
			'with an error: No credit on [redacted]',
			1,
		],
		[200, { error: { code: 429, message: 'Slow down' } }, 'HTTP 429: Slow down', 2],
	])('%i %j keeps its reason', async (status, body, cause, attempts) => {
		front.answer = () => ({ status, body });
		await expect(ask({ baseUrl: front.url })).rejects.toThrow(cause);
		expect(front.requests).toHaveLength(attempts);
	});
});

test('cancelling ends the request, with no retry', async () => {
	const controller = new AbortController();
	chat.reply = () => {
		controller.abort(new Error('cancelled'));
		return { hang: true };
	};
	await expect(ask({}, controller.signal)).rejects.toThrow('cancelled');
	expect(chat.requests).toHaveLength(1);
});

test('reads the environment', async () => {
	expect(gatewayModelFromEnv({ RECOMMENDATION_MODEL: 'mine' })).toBeUndefined();
	const env = {
		AI_GATEWAY_API_KEY: 'secret',
		AI_GATEWAY_BASE_URL: `${chat.url}/`,
		RECOMMENDATION_MODEL: 'mine',
		AI_GATEWAY_RETRY_ATTEMPTS: '0',
	};
	chat.reply = () => ({ status: 500 });
	await expect(gatewayModelFromEnv(env).complete(REQUEST)).rejects.toThrow('HTTP 500');
	expect(chat.requests).toMatchObject([{ model: 'mine' }]);

	chat.reply = () => ({ hang: true });
	const hasty = gatewayModelFromEnv({ ...env, AI_GATEWAY_TIMEOUT_SECONDS: '0.05' });
	await expect(hasty.complete(REQUEST)).rejects.toThrow('timed out after 0.05 s');
	expect(() => gatewayModelFromEnv({ ...env, AI_GATEWAY_TIMEOUT_SECONDS: 'soon' })).toThrow(
		'AI_GATEWAY_TIMEOUT_SECONDS is "soon"',
	);
});

test.each([
	[{ baseUrl: 'gateway' }, /not a web address/],
	[{ timeoutSeconds: 0 }, /time-out/],
	[{ retries: -1 }, /retries/],
	[{ apiKey: 'two\nlines' }, /stray character/],
])('%j is refused before any request', (options, message) => {
	expect(() => gatewayModel({ apiKey: 'secret', baseUrl: chat.url, ...options })).toThrow(message);
});

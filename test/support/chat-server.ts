import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { node } from './workflows';

/**
 * A loopback stand-in for an OpenAI-compatible endpoint. `reply` gets each request's body and
 * gives the assistant's text, `{ tool, args }`, `{ refusal }`, `{ status }` or `{ hang: true }`.
 */
export function useChatServer() {
	const chat = { url: '', requests: [], reply: (_body) => '' as unknown, gatewayIn, modelNodeIn };
	const server = createServer(async (request, response) => {
		const body = JSON.parse((await text(request)) || '{}');
		chat.requests.push({ ...body, authorization: request.headers.authorization });
		const reply = await chat.reply(body);
		if (reply.hang) return;
		if (body.stream && !reply.status)
			return stream(response, completion(reply, chat.requests.length));
		response.writeHead(reply.status ?? 200, { 'content-type': 'application/json' });
		const failure = { error: { message: `Status ${reply.status}` } };
		response.end(JSON.stringify(reply.status ? failure : completion(reply, chat.requests.length)));
	});
	beforeAll(async () => {
		await once(server.listen(0, '127.0.0.1'), 'listening');
		chat.url = `http://127.0.0.1:${server.address().port}/v1`;
	});
	beforeEach(() => void chat.requests.splice(0));
	afterAll(() => void server.close().closeAllConnections());

	function gatewayIn(n8n, settings = {}) {
		const data = { apiKey: 'gateway-key', baseUrl: chat.url, model: 'loopback', ...settings };
		return n8n.createCredential('clearsightAiGatewayApi', data);
	}

	/** n8n's OpenAI Chat Model, pointed at this server. */
	async function modelNodeIn(n8n, options = {}) {
		const credentials = await n8n.createCredential('openAiApi', { apiKey: 'key', url: chat.url });
		const parameters = { model: { __rl: true, mode: 'id', value: 'loopback' }, options };
		return node('Model', '@n8n/n8n-nodes-langchain.lmChatOpenAi', 1.2, parameters, { credentials });
	}
	return chat;
}

function completion(reply, serial) {
	const message = { role: 'assistant', content: typeof reply === 'string' ? reply : null };
	if (reply.refusal) message.refusal = reply.refusal;
	if (reply.tool) {
		const call = { name: reply.tool, arguments: JSON.stringify(reply.args ?? {}) };
		message.tool_calls = [{ id: `call_${serial}`, type: 'function', function: call }];
	}
	return {
		id: `completion-${serial}`,
		object: 'chat.completion',
		model: 'loopback',
		choices: [{ index: 0, message, finish_reason: reply.tool ? 'tool_calls' : 'stop' }],
		usage: { prompt_tokens: 1, completion_tokens: 1, total_tokens: 2 },
	};
}

/** The whole completion as one event. Agents before version 3 always ask for a stream. */
function stream(response, { choices: [{ message, ...choice }], ...rest }) {
	const delta = {
		...message,
		tool_calls: message.tool_calls?.map((call, index) => ({ ...call, index })),
	};
	const chunk = { ...rest, object: 'chat.completion.chunk', choices: [{ ...choice, delta }] };
	response.writeHead(200, { 'content-type': 'text/event-stream' });
	response.end(`data: ${JSON.stringify(chunk)}\n\ndata: [DONE]\n\n`);
}

import { ai, node, setFields } from '../../build';
import type { Cases } from '../types';
import { ada, chain, gather, graph, http, isNamed, js, rows, telegram, typed } from './parts';

const post = (jsonBody) =>
	http('It', { method: 'POST', sendBody: true, specifyBody: 'json', jsonBody });
const pasting = (made, json) => graph(`Start>${made.name}>It`, made, post(json));
const QUOTED = '={ "a": "{{ $json.name }}" }';
const BARE = '={ "a": {{ $json.name }} }';
const ESCAPED = { parameters: { jsonBody: '={ "a": {{ JSON.stringify($json.name) }} }' } };
const INVALID = { fails: /valid JSON/ };
const quoting = setFields('Data', { name: 'Ada "the Countess"' });
const agent = (parameters = {}, name = 'It') => ai(name, 'agent', 2.2, parameters);
const ASKS = { promptType: 'define', text: 'Hello' };
const chat = (options = {}) =>
	ai(
		'Chat',
		'chatTrigger',
		1.3,
		{ public: true, mode: 'webhook', options },
		{ webhookId: 'example' },
	);
const hook = node('Hook', 'webhook', 2, { httpMethod: 'POST', path: 'example' });
const NO_PROMPT = { fails: /No prompt specified/ };
const memory = (parameters = {}, type = 'memoryBufferWindow') =>
	ai('Memory', type, 1.3, parameters);
const keyed = (sessionKey) => memory({ sessionIdType: 'customKey', sessionKey });
const remembering = (start, ...nodes) =>
	graph(`${start}>It Model~It Memory~It`, agent(ASKS), ...nodes);

export const texts: Cases = {
	'unescaped-json': {
		valid: {
			'plain text between quotes': pasting(ada, QUOTED),
			'text of digits': pasting(setFields('Data', { name: '12' }), BARE),
			'text that is JSON': pasting(setFields('Data', { name: '{"b":1}' }), BARE),
			'a number, stringified between quotes': pasting(
				rows,
				'={ "a": "{{ JSON.stringify($json.id) }}" }',
			),
			'a boolean': pasting(typed('Data', 'name', 'boolean', true), BARE),
			'toJsonString()': pasting(quoting, '={ "a": {{ $json.name.toJsonString() }} }'),
			'stringified, without its quotes': pasting(
				quoting,
				'={ "a": "Dear {{ JSON.stringify($json.name).slice(1, -1) }}" }',
			),
			'escaped a node earlier': graph(
				'Start>Data>Safe>It',
				quoting,
				setFields('Safe', { name: '={{ JSON.stringify($json.name) }}' }),
				post(BARE),
			),
			'an id from outside': graph(
				'Start>Call>It',
				http('Call'),
				post('={ "a": "{{ $json.id }}" }'),
			),
			'one expression for the whole': pasting(quoting, '={{ { a: $json.name } }}'),
			'an object in Edit Fields': graph(
				'Start>Data>It',
				typed('Data', 'name', 'object', '{"b":1}'),
				node('It', 'set', 3.4, { mode: 'raw', jsonOutput: BARE }),
			),
		},
		invalid: {
			'text with no quotes': {
				workflow: pasting(rows, BARE),
				says: 'no quotes',
				severity: 'error',
				fix: ['low', ESCAPED],
				n8n: INVALID,
			},
			'text with a quote in it': {
				workflow: pasting(quoting, QUOTED),
				says: 'a quote',
				severity: 'error',
				fix: ['low', ESCAPED],
				n8n: INVALID,
			},
			'lines from code': {
				workflow: pasting(js('Data', "return [{ name: ['a', 'b'].join('\\n') }];"), QUOTED),
				says: 'line break',
				fix: ['low', ESCAPED],
				n8n: INVALID,
			},
			'stringified between quotes': {
				workflow: pasting(ada, '={ "a": "{{ JSON.stringify($json.name) }}" }'),
				says: 'its own quotes',
				fix: ['low', ESCAPED],
				n8n: INVALID,
			},
			'an object': {
				workflow: pasting(typed('Data', 'name', 'object', '{"b":1}'), BARE),
				says: '[object Object]',
				fix: ['low', ESCAPED],
				n8n: INVALID,
			},
			'text after a method': {
				workflow: pasting(ada, '={ "a": {{ $json.name.trim() }} }'),
				says: 'no quotes',
				severity: 'error',
				fix: ['low', {}],
				n8n: INVALID,
			},
			'a date': {
				workflow: pasting(ada, '={ "a": {{ $now.toISO() }} }'),
				says: 'a date',
				fix: ['low', {}],
				n8n: INVALID,
			},
			'a list': {
				workflow: graph('Start>Rows>Gather>It', rows, gather(), post('={ "a": {{ $json.data }} }')),
				says: 'a list',
				fix: ['low', {}],
				n8n: INVALID,
			},
			'headers, from a node further back': {
				workflow: graph(
					'Start>Data>Call>It',
					quoting,
					http('Call'),
					http('It', {
						sendHeaders: true,
						specifyHeaders: 'json',
						jsonHeaders: `={ "a": "Dear {{ $('Data').item.json.name }}" }`,
					}),
				),
				says: 'from "Data"',
				severity: 'error',
				fix: [
					'low',
					{
						parameters: {
							jsonHeaders: `={ "a": "Dear {{ JSON.stringify(String($('Data').item.json.name)).slice(1, -1) }}" }`,
						},
					},
				],
				n8n: INVALID,
			},
			'the text of a file': {
				workflow: graph(
					'Start>Rows>File>Read>It',
					rows,
					node('File', 'convertToFile', 1.1),
					node('Read', 'extractFromFile', 1, { operation: 'text' }),
					post('={ "a": "{{ $json.data }}" }'),
				),
				says: 'free text from "Read"',
				fix: ['low', {}],
				n8n: INVALID,
			},
			"an agent's answer, renamed": {
				workflow: graph(
					'Start>Ask>Data>It Model~Ask',
					agent(ASKS, 'Ask'),
					setFields('Data', { name: '={{ $json.output }}' }),
					post(QUOTED),
				),
				says: 'free text from "Ask"',
				fix: ['low', ESCAPED],
			},
			'a reply to a webhook': {
				workflow: graph(
					'Hook>It',
					hook,
					node('It', 'respondToWebhook', 1.1, {
						respondWith: 'json',
						responseBody: '={ "a": "{{ $json.body.message }}" }',
					}),
				),
				says: 'free text from "Hook"',
				fix: ['low', {}],
			},
		},
	},
	'missing-prompt': {
		valid: {
			'a chat, through an If': graph(
				'Chat>Check>It Model~It',
				chat(),
				isNamed('Check', 'Ada'),
				agent(),
			),
			'a chat, with a field added': graph(
				'Chat>Data>It Model~It',
				chat(),
				setFields('Data', { a: '1' }, { includeOtherFields: true }),
				agent(),
			),
			'a field from code': graph(
				'Start>Data>It Model~It',
				js('Data', "return [{ chatInput: 'Hello' }];"),
				chain('It', {}),
			),
			'an answer that may have it': graph('Start>Call>It Model~It', http('Call'), agent()),
			'a calling workflow': graph(
				'Called>It Model~It',
				node('Called', 'executeWorkflowTrigger', 1.1, { inputSource: 'passthrough' }),
				agent(),
			),
		},
		invalid: {
			'a chain after code': {
				workflow: graph('Start>Rows>It Model~It', rows, chain('It', {})),
				says: 'items of "Rows"',
				n8n: NO_PROMPT,
			},
			'a field that is left out': {
				workflow: graph(
					'Start>Data>Edit>It Model~It',
					setFields('Data', { chatInput: 'Hello' }),
					setFields(
						'Edit',
						{ a: '1' },
						{ includeOtherFields: true, include: 'except', excludeFields: 'chatInput' },
					),
					agent(),
				),
				says: '"Edit"',
				n8n: NO_PROMPT,
			},
			'a schedule': {
				workflow: graph('Daily>It Model~It', node('Daily', 'scheduleTrigger', 1.2), agent()),
				says: '"Daily"',
				n8n: NO_PROMPT,
			},
			'a Manual Trigger': {
				workflow: graph('Start>It Model~It', agent()),
				says: '"Start"',
				severity: 'warning',
				n8n: NO_PROMPT,
			},
			'a webhook': { workflow: graph('Hook>It Model~It', hook, agent()), says: '"Hook"' },
			'a chat whose field is dropped': {
				workflow: graph('Chat>Data>It Model~It', chat(), ada, agent()),
				says: "the Chat Trigger's chatInput",
			},
			'a call after a chat': {
				workflow: graph('Chat>Call>It Model~It', chat(), http('Call'), agent()),
				says: '"Call"',
				severity: 'warning',
			},
			'a second agent': {
				workflow: graph('Start>Ask>It Model~Ask Model~It', agent(ASKS, 'Ask'), agent()),
				says: '"Ask"',
				severity: 'warning',
			},
			'an app node': {
				workflow: graph('Start>Tell>It Model~It', telegram('Tell', { text: 'Hello' }), agent()),
				says: '"Tell"',
				severity: 'warning',
			},
		},
	},
	'missing-session': {
		valid: {
			'a chat whose field is dropped': remembering('Chat>Data', chat(), ada, memory()),
			'a fixed key': remembering('Start', keyed('desk')),
			'a key from a field': remembering('Start>Data', ada, keyed('={{ $json.name }}')),
			'a key from an app': remembering(
				'Bot',
				node('Bot', 'telegramTrigger', 1.2),
				keyed('={{ $json.message.chat.id }}'),
			),
			'a key from the body': remembering('Hook', hook, keyed('={{ $json.body.user }}')),
		},
		invalid: {
			'no chat': {
				workflow: remembering('Start>Rows', rows, memory()),
				node: 'Memory',
				says: 'bring neither',
				severity: 'warning',
				n8n: { fails: /Error in sub-node|No session ID/ },
			},
			'a database memory behind a bot': {
				workflow: remembering(
					'Bot',
					node('Bot', 'telegramTrigger', 1.2),
					memory({}, 'memoryPostgresChat'),
				),
				node: 'Memory',
				says: '"Bot"',
				severity: 'warning',
			},
			'an empty key': {
				workflow: remembering('Start', keyed('')),
				node: 'Memory',
				says: 'is empty',
				n8n: { fails: /Error in sub-node|Key parameter is empty/ },
			},
			'a key from $fromAI()': {
				workflow: remembering('Start>Data', ada, keyed("={{ $fromAI('user') }}")),
				node: 'Memory',
				says: 'only for tools',
				n8n: { fails: /Error in sub-node|Key parameter is empty/ },
			},
			'a key from a field that is gone': {
				workflow: remembering('Start>Data', ada, keyed('={{ $json.user }}')),
				node: 'Memory',
				says: '"user"',
				severity: 'warning',
				n8n: { fails: /Error in sub-node|Key parameter is empty/ },
			},
		},
	},
	'chat-response': {
		valid: {
			'the last node': graph('Chat>Data', chat(), ada),
			'a Respond node': graph(
				'Chat>Respond',
				chat({ responseMode: 'responseNode' }),
				node('Respond', 'respondToWebhook', 1.1),
			),
		},
		invalid: {
			'no Respond node': {
				workflow: graph('Chat>Data', chat({ responseMode: 'responseNode' }), ada),
				node: 'Chat',
				says: 'Respond to Webhook',
				n8n: { answersChat: /^200 $/ },
			},
			'no Chat node': {
				workflow: graph(
					'Chat>Data',
					ai('Chat', 'chatTrigger', 1.3, { options: { responseMode: 'responseNodes' } }),
					ada,
				),
				node: 'Chat',
				says: 'a Chat node',
				severity: 'warning',
			},
			'a Chat node that is not used': {
				workflow: graph(
					'Chat>Say',
					ai('Chat', 'chatTrigger', 1.3, { public: true }, { webhookId: 'example' }),
					ai('Say', 'chat', 1, { message: 'Hello' }),
				),
				node: 'Chat',
				says: 'responseNodes',
				n8n: { answersChat: /^500 / },
			},
		},
	},
};

import { useChatServer } from '../../support/chat-server';
import { useJsonServer } from '../../support/json-server';
import { attach, chain, manualTrigger, node } from '../../support/workflows';
import { giving } from './harness';

const AI = '@n8n/n8n-nodes-langchain';
const fixed = (name, value) => ({ name, value, valueProvider: 'fieldValue' });
const optional = (name) => ({ name, valueProvider: 'modelOptional' });
const defining = (...values) => ({
	placeholderDefinitions: {
		values: values.map(([name, type, description = '']) => ({ name, type, description })),
	},
});

/** The old tool's parameters, and the model's arguments. */
const CALLS = {
	'placeholders in the address, query and headers': [
		{
			url: '=/{{ $json.shop }}/orders/{order}?from={city}',
			sendQuery: true,
			parametersQuery: {
				values: [
					{ name: 'limit' },
					optional('sort'),
					optional('page'),
					optional('size'),
					fixed('q', 'in {city}'),
					fixed('none', ''),
				],
			},
			sendHeaders: true,
			parametersHeaders: { values: [fixed('X-Test', 'key {order}')] },
			...defining(
				['order', 'string', 'The customer\'s order, as in {"a":{"b":1}}\nor so'],
				['limit', 'number'],
				['size', 'number'],
			),
		},
		{ order: 'A 1', city: 'Zürich', limit: 5, sort: 'new' },
	],
	'a body of fields': [
		{
			method: 'POST',
			url: '/orders',
			sendBody: true,
			parametersBody: {
				values: [
					{ name: 'a.b' },
					{ name: 'paid' },
					{ name: 'lines' },
					optional('note'),
					fixed('shop', '={{ $json.shop }}'),
				],
			},
			...defining(['paid', 'boolean'], ['lines', 'json']),
		},
		{ 'a.b': 'dotted', a_b: 'dotted', paid: false, lines: { n: 1 } },
	],
	'JSON with placeholders': [
		{
			method: 'PUT',
			url: '/orders',
			sendBody: true,
			specifyBody: 'json',
			jsonBody:
				'{"who":"Dear {who}","path":"a\\\\b","n":{count},"name":{name},"free":{free},"deep":{"lines":{lines}}}',
			sendQuery: true,
			specifyQuery: 'json',
			jsonQuery: '={"shop": "{{ $json.shop }}", "who": "{who}"}',
			...defining(['count', 'number'], ['name', 'string'], ['lines', 'json']),
		},
		{ who: 'Ada', count: 2, name: 'Bo', free: '12', lines: { a: [1] } },
	],
	'all left to the model': [
		{
			method: 'PATCH',
			url: '/orders',
			sendBody: true,
			specifyBody: 'model',
			sendQuery: true,
			specifyQuery: 'model',
			sendHeaders: true,
			specifyHeaders: 'model',
		},
		{ body: { a: 1 }, qs: { b: '2' }, headers: { 'x-test': '3' } },
	],
	'a trimmed response': [
		{
			url: '/orders',
			optimizeResponse: true,
			dataField: 'rows',
			fieldsToInclude: 'selected',
			fields: 'id',
		},
		{},
	],
};

export function httpToolTests(n8n, { upgraded }) {
	const chat = useChatServer();
	const server = useJsonServer(({ path }) =>
		path === '/gone'
			? { status: 404, body: { why: 'No such order' } }
			: { body: { rows: [{ id: 1, total: 2 }] } },
	);
	let model;
	let credentials;
	beforeAll(async () => {
		model = await chat.modelNodeIn(n8n);
		credentials = await n8n.createCredential('httpHeaderAuth', { name: 'x-key', value: 'secret' });
	});

	function agentWith(parameters, version = 1.1) {
		const url = parameters.url.replace('/', `${server.url}/`);
		const auth = { authentication: 'genericCredentialType', genericAuthType: 'httpHeaderAuth' };
		const tool = node(
			'Orders',
			`${AI}.toolHttpRequest`,
			version,
			{ toolDescription: 'Finds orders', ...auth, ...parameters, url },
			{ credentials },
		);
		const agent = node('Agent', `${AI}.agent`, 2.2, { promptType: 'define', text: 'Go' });
		const workflow = chain(manualTrigger(), giving([{ shop: 'north' }]), agent);
		return attach(attach(workflow, model, 'Agent', 'ai_languageModel'), tool, 'Agent', 'ai_tool');
	}

	async function called(workflow, args) {
		chat.reply = ({ messages }) =>
			messages.at(-1).role === 'tool' ? 'Done' : { tool: 'Orders', args };
		expect((await n8n.run(workflow)).error?.message).toBeUndefined();
		const requests = server.requests.splice(0).map(({ headers, ...request }) => ({
			...request,
			headers: [headers['x-test'], headers['x-key']],
		}));
		const { tools, messages } = chat.requests.at(-1);
		return { requests, tool: tools[0].function, answer: messages.at(-1).content };
	}

	test.each(Object.entries(CALLS))('%s', async (_, [parameters, args]) => {
		const workflow = agentWith(parameters);
		const before = await called(workflow, args);
		const after = await called(upgraded(workflow), args);
		expect(before.requests).toHaveLength(1);
		expect(after.requests).toEqual(before.requests);
		expect([JSON.parse(after.answer)].flat()).toEqual([JSON.parse(before.answer)].flat());
		expect(after.tool.description).toBe('Finds orders');
		const required = ({ tool }) =>
			tool.parameters.required?.map((name) => name.replace('.', '_')).sort();
		expect(required(after)).toEqual(required(before));
	});

	test('version 1, which took its arguments as text', async () => {
		const workflow = agentWith({ url: '/orders/{order}' }, 1);
		const before = await called(workflow, { input: '{"order":"7"}' });
		expect(before.requests[0].path).toBe('/orders/7');
		expect((await called(upgraded(workflow), { order: '7' })).requests).toEqual(before.requests);
	});

	test('the model is told of a failed request, and the run goes on', async () => {
		const workflow = agentWith({ url: '/gone' });
		for (const each of [workflow, upgraded(workflow)]) {
			expect((await called(each, {})).answer).toMatch(/404[^]*No such order/);
		}
	});
}

import { useChatServer } from '../../support/chat-server';
import { code, fields, http, wired } from '../../support/rehearsal';
import { attach, chain, manualTrigger, node } from '../../support/workflows';
import { itemsOf, nodeIn } from './harness';

const AI = '@n8n/n8n-nodes-langchain';

export function standInTests({ n8n, editor, server, record, rehearse, expectNoTrace }) {
	const chat = useChatServer();
	afterEach(expectNoTrace);

	test("give an agent's recorded answer, and neither its model nor its tool is called", async () => {
		const workflow = chain(
			manualTrigger(),
			fields('Ask', { q: 'Any orders?' }),
			node('Agent', `${AI}.agent`, 3.1, { promptType: 'define', text: '={{ $json.q }}' }),
			fields('Say', { text: "={{ $('Ask').item.json.q }} {{ $json.output }}" }),
		);
		attach(workflow, await chat.modelNodeIn(n8n), 'Agent', 'ai_languageModel');
		attach(workflow, node('Tool', 'httpRequestTool', 4.2, { url: server.url }), 'Agent', 'ai_tool');
		chat.reply = () => (chat.requests.length > 1 ? 'Three.' : { tool: 'Tool' });
		const past = await record(workflow);
		expect([past.requests.length, chat.requests.splice(0).length]).toEqual([1, 2]);
		const result = await rehearse({ executionId: past.id });
		expect(result).toMatchObject({ problems: [], replay: { differences: [] } });
		expect([itemsOf(result, 'Say'), chat.requests]).toEqual([[{ text: 'Any orders? Three.' }], []]);
	});

	test('take the place of agents, sub-workflows, waits, replies and unknown nodes', async () => {
		const workflow = chain(
			node('Hook', 'webhook', 2, { path: 'taken', responseMode: 'responseNode' }),
			node('Agent', `${AI}.agent`, 3.1, {
				promptType: 'define',
				text: '=Hi {{ $json.body.name }}',
			}),
			node('Sub', 'executeWorkflow', 1, { workflowId: 'abc' }),
			node('Pause', 'wait', 1.1, { amount: 3, unit: 'days' }),
			node('Odd', 'n8n-nodes-unheard.of', 1, { to: '={{ $json.n + 1 }}', key: '={{ $env.KEY }}' }),
			node('Query', 'postgres', 2.5, { operation: 'executeQuery', query: 'delete {{ $json.n }}' }),
			node('Reply', 'respondToWebhook', 1.1, {
				respondWith: 'text',
				responseBody: "={{ $node.Agent.json.output }} {{ $('Hook').item.json.body.name }}",
			}),
			http('Last', server.url),
		);
		attach(workflow, node('Tool', 'httpRequestTool', 4.2, { url: server.url }), 'Agent', 'ai_tool');
		const result = await editor.one('workflow.rehearseJson', {
			workflow: { ...workflow, pinData: { Hook: [{ json: { body: { name: 'Ada' } } }] } },
			outputs: JSON.stringify({
				Agent: { output: 'Hello' },
				Sub: [{ n: 1 }, { n: 2 }],
				Odd: { each: { n: 7 } },
				Query: [{ done: 1 }, { done: 2 }],
			}),
		});
		expect(result.problems).toEqual([]);
		expect(Object.fromEntries(result.nodes.map(({ name, calls }) => [name, calls]))).toMatchObject({
			Agent: [{ text: 'Hi Ada' }],
			Pause: [{ amount: 3, unit: 'days' }],
			Odd: [{ to: 2, key: '={{ $env.KEY }}' }, { to: 3 }],
			Query: [{ query: 'delete 7' }, { query: 'delete 7' }],
			Reply: [{ responseBody: 'Hello Ada' }],
			Last: [{ url: server.url }, { url: server.url }],
		});
	});

	test('take the place of code that really calls out, and a computed key is stopped as it runs', async () => {
		const request = `httpRequest({ url: '${server.url}' })`;
		const workflow = wired(
			[
				manualTrigger(),
				code('This', `await this.helpers.${request}; return items;`),
				code('Bare', `await helpers.${request}; return items;`),
				code(
					'Module',
					`await new Promise((end) => require('http').get('${server.url}', end)); return items;`,
				),
				code('Key', "const key = 'constr' + 'uctor'; return [{ name: [][key].name }];"),
			],
			...['Start>This', 'This>Bare', 'Bare>Module', 'Module>Key'],
		);
		const past = await record(workflow);
		expect([past.status, past.requests.length]).toEqual(['success', 3]);
		const result = await rehearse({ executionId: past.id });
		expect(result.nodes.slice(1).map(({ standIn }) => standIn?.reason)).toEqual([
			'its code uses this',
			'its code uses helpers',
			'its code uses require',
			undefined,
		]);
		expect(result.problems).toEqual([
			expect.stringContaining('does not read the key "constructor"'),
		]);
	});

	test('leave every kind of ordinary code to run as it does in n8n', async () => {
		const workflow = chain(
			manualTrigger(),
			code('Make', "'use strict';\nreturn ['b', 'a', 'b'].map((k, n) => ({ k, n })) // rows"),
			node('Each', 'code', 2, {
				mode: 'runOnceForEachItem',
				jsCode: 'return { ...$json, m: $json.n * 2 };',
			}),
			node('Order', 'sort', 1, {
				type: 'code',
				code: "const f = 'm'; return b.json[f] - a.json[f];",
			}),
			node('Old', 'function', 1, {
				functionCode: 'for (item of items) item.json.o = 1; return items;',
			}),
			node('Older', 'functionItem', 1, { functionCode: 'item.p = item.n + 1; return item;' }),
			node('Off', 'httpRequest', 4.2, { url: server.url }, { disabled: true }),
			code(
				'Group',
				'sums = {}; for (const { json } of items) sums[json.k] = (sums[json.k] ?? 0) + json.m; return [sums];',
			),
			node('Page', 'html', 1.2, { html: '<p>{{ $json.b }}</p>' }),
		);
		const result = await rehearse({ executionId: (await record(workflow)).id });
		expect(result).toMatchObject({ problems: [], replay: { differences: [] } });
		expect(result.nodes.filter(({ standIn }) => standIn)).toHaveLength(1);
		expect(itemsOf(result, 'Page')).toEqual([{ html: '<p>4</p>' }]);
	});

	test('can be told to fail, have several inputs, and tell a failure that a node goes on from', async () => {
		const workflow = wired(
			[
				manualTrigger(),
				http('Down', server.url, {}, { onError: 'continueErrorOutput' }),
				code('Typo', 'return itmes;', { onError: 'continueRegularOutput' }),
				node('Join', 'merge', 3, { mode: 'combineBySql', query: 'select * from input1' }),
				http('Send', '={{ $("Nowhere").item.json.url }}'),
			],
			...['Start>Down', 'Start>Typo', 'Down:1>Join', 'Typo>Join:1', 'Join>Send'],
		);
		const outputs = { Down: { fail: 'Timed out' }, Join: [{ joined: true }] };
		const result = await rehearse({ workflow, input: { id: 4 }, outputs });
		expect(nodeIn(result, 'Down').items).toEqual([
			{ run: 0, output: 1, json: { id: 4, error: 'Timed out' } },
		]);
		expect(nodeIn(result, 'Join')).toMatchObject({ runs: 1, itemCount: 1 });
		expect(result.problems).toEqual([
			expect.stringMatching(/^"Send" failed: Referenced node doesn't exist/),
			expect.stringMatching(/^"Typo" failed and went on: itmes is not defined/),
		]);
	});

	test("leave the original's static data as it is, and a test can fail the node", async () => {
		const counter = code(
			'Count',
			"const kept = $getWorkflowStaticData('global'); return [{ n: ++kept.n }];",
		);
		const workflow = {
			...chain(manualTrigger(), counter, fields('Say', { n: '={{ $json.n }}' })),
			staticData: { global: { n: 4 } },
		};
		const { id } = await n8n.api('POST', '/workflows', {
			...workflow,
			name: 'Counter',
			settings: {},
		});
		const expectations = JSON.stringify({ node: 'Say', items: [{ n: '6' }] });
		for (let time = 0; time < 2; time++) {
			const options = { failUnlessPassed: true };
			const error = await editor.failure('workflow.rehearse', {
				id,
				expect: expectations,
				options,
			});
			expect(error.message).toContain('"Say" is not as expected: items[0].n is "5", not "6".');
		}
	});
}

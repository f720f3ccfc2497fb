import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { invoicing } from '../../support/rehearsal';
import { attach, chain, clearsightNode, node } from '../../support/workflows';
import { itemsOf, nodeIn } from './harness';

export function agentTests({ n8n, editor, server, record, expectNoTrace }) {
	const client = new Client({ name: 'test', version: '1' });
	async function ask(name, args) {
		const { isError, content } = await client.callTool({ name, arguments: args });
		if (isError) throw new Error(content[0].text);
		return JSON.parse(content[0].text);
	}
	beforeAll(async () => {
		const path = crypto.randomUUID();
		const trigger = node(
			'MCP',
			'@n8n/n8n-nodes-langchain.mcpTrigger',
			2,
			{ path },
			{ webhookId: path },
		);
		const settings = { groups: ['workflows'], access: 'full' };
		const credentials = await editor.credentialFor({});
		const toolkit = clearsightNode('Toolkit', 'clearsightToolkit', settings, { credentials });
		await n8n.publish(attach(chain(trigger), toolkit, 'MCP', 'ai_tool'));
		await client.connect(new StreamableHTTPClientTransport(new URL(`${n8n.url}/mcp/${path}`)));
	});
	afterAll(() => client.close());

	test('builds a scheduled workflow through MCP, sees a wrong value and repairs it, unpublished', async () => {
		const jsCode =
			'return [{ total: $input.all().reduce((sum, { json }) => sum + json.amount, 0) }];';
		const nodes = [
			{ name: 'Daily', type: 'scheduleTrigger', parameters: {} },
			{ name: 'Read', type: 'httpRequest', parameters: { url: `${server.url}/orders` } },
			{ name: 'Sum', type: 'code', parameters: { jsCode } },
			{
				name: 'Tell',
				type: 'httpRequest',
				parameters: { url: `=${server.url}/{{ $json.total }}` },
			},
		];
		const operations = JSON.stringify([
			...nodes.map((each) => ({ type: 'addNode', node: each })),
			...nodes
				.slice(1)
				.map(({ name }, at) => ({ type: 'addConnection', source: nodes[at].name, target: name })),
		]);
		const { workflowId } = await ask('create_workflow', { name: 'Daily total', operations });

		const bare = await ask('rehearse_workflow', { workflowId });
		expect(bare).toMatchObject({ status: 'needsOutput', error: { node: 'Read' } });
		const rehearsal = {
			workflowId,
			outputs: JSON.stringify({ Read: [{ amount: '20' }, { amount: '5' }] }),
			expect: JSON.stringify([{ node: 'Tell', calls: [{ url: `${server.url}/25` }] }]),
		};
		const wrong = await ask('rehearse_workflow', rehearsal);
		expect([wrong.passed, itemsOf(wrong, 'Sum')]).toEqual([false, [{ total: '0205' }]]);

		const patches = [{ find: 'json.amount', replace: 'Number(json.amount)' }];
		const patch = {
			type: 'patchNodeField',
			nodeName: 'Sum',
			fieldPath: 'parameters.jsCode',
			patches,
		};
		const { versions } = await ask('list_versions', { workflowId });
		await ask('edit_workflow', { workflowId, operations: JSON.stringify([patch]) });
		const right = await ask('rehearse_workflow', rehearsal);
		expect([right.problems, nodeIn(right, 'Tell').callCount]).toEqual([[], 1]);

		const { changes } = await ask('compare_workflows', { workflowId, from: versions[0].versionId });
		expect(changes).toMatchObject([{ kind: 'parameterChanged', node: 'Sum', path: 'jsCode' }]);
		expect(await n8n.api('GET', `/workflows/${workflowId}`)).toMatchObject({
			active: false,
			activeVersionId: null,
		});
		await expectNoTrace();
	});

	test("reads a node's output, and leaves an execution that has ended", async () => {
		const { id: executionId } = await record(invoicing(server.url));
		const { items } = await ask('get_executions', { executionId, node: 'Read', offset: 2 });
		expect(items).toMatchObject([{ json: { customer: 'Cy' } }]);
		expect(await ask('control_execution', { executionId, action: 'stop' })).toMatchObject({
			status: 'success',
			stopped: false,
		});
	});
}

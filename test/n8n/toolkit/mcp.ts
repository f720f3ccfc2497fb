import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { loadExample } from '../../support/examples';
import { makeOrders } from '../../support/orders';
import { eventually } from '../editor/harness';

const TOKEN = 'token-of-this-test';
const measures = [{ column: 'Revenue', aggregation: 'sum' }];

export function mcpTests(n8n, { example }) {
	const clients = [];
	let serverId;

	async function connect(token?) {
		const client = new Client({ name: 'test', version: '1' });
		clients.push(client);
		const requestInit = { headers: token ? { authorization: `Bearer ${token}` } : {} };
		const url = new URL(`${n8n.url}/mcp/clearsight`);
		await client.connect(new StreamableHTTPClientTransport(url, { requestInit }));
		return Object.assign(client, {
			async ask(name, args = {}) {
				const { isError, content } = await client.callTool({ name, arguments: args });
				return isError ? { error: content[0].text } : JSON.parse(content[0].text);
			},
		});
	}

	beforeAll(async () => {
		const { workflow, nodeNamed } = await example('mcp-server');
		nodeNamed('MCP Server').credentials = await n8n.createCredential('httpBearerAuth', {
			token: TOKEN,
		});
		serverId = (await n8n.publish(workflow)).id;
	});
	afterAll(() => Promise.all(clients.map((client) => client.close())));

	test.each([undefined, 'another-token'])('refuses the token %s', async (token) => {
		await expect(connect(token)).rejects.toMatchObject({ code: 403 });
	});

	test('lists and calls the tools of its level, and logs the calls', async () => {
		const client = await connect(TOKEN);
		const { tools } = await client.listTools();
		expect(tools.find(({ name }) => name === 'get_workflow').inputSchema).toMatchObject({
			properties: { node: { type: 'string' } },
			required: ['workflowId'],
		});
		expect(tools.map(({ name }) => name)).not.toContain('edit_workflow');
		await expect(client.ask('delete_workflow', { workflowId: serverId })).rejects.toThrow(
			'not found',
		);
		expect((await client.ask('get_workflow')).error).toContain('"workflowId" is missing');
		const report = await client.ask('validate_workflow', { workflow_id: serverId });
		expect(report).toMatchObject({ valid: true });

		await eventually(async () => {
			const { data } = await n8n.api('GET', `/executions?workflowId=${serverId}&includeData=true`);
			const [run] = data[0].data.resultData.runData['Clearsight Toolkit'];
			expect(run.inputOverride.ai_tool[0][0].json.tool).toBe('validate_workflow');
			expect(run.data.ai_tool[0][0].json).toEqual(report);
		}, 50);
	});

	test.each(['spreadsheet-chat', 'workflow-from-words', 'mcp-server'])(
		'finds nothing but credentials to set in the example %s',
		async (name) => {
			const { workflow } = loadExample(name, n8n);
			const { valid, findings } = await (
				await connect(TOKEN)
			).ask('validate_workflow', { workflow });
			expect(findings.filter(({ rule }) => !rule.includes('credential'))).toEqual([]);
			expect(valid).toBe(true);
		},
	);

	test("keeps each client's data from the other", async () => {
		const [first, second] = [await connect(TOKEN), await connect(TOKEN)];
		const tables = [makeOrders(50, 4), makeOrders(60, 5)];
		const answers = await Promise.all(
			[first, second].map((client, at) =>
				client.ask('query_table', { text: tables[at].csv, measures }),
			),
		);
		expect(answers.map(({ rows }) => rows)).toEqual(tables.map(({ revenue }) => [[revenue]]));

		const { files } = await first.ask('build_dashboard', { text: tables[0].csv, title: 'Mine' });
		expect((await second.ask('profile_table')).error).toContain('No table was provided');
		const { executions } = await second.ask('get_executions', { workflowId: serverId });
		for (const { id } of executions) {
			const seen = await second.ask('get_executions', { executionId: id });
			expect(JSON.stringify(seen)).not.toMatch(/A-1|Mine|token=/);
		}
		expect(await (await fetch(files[0].url)).text()).toContain('<title>Mine');
	});
}

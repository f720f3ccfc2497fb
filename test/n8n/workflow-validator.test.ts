import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';

import { loadCatalog } from '../../core/workflows/catalog';
import { useN8n } from '../support/n8n';
import { attach, chain, clearsightNode, manualTrigger, node } from '../support/workflows';

const customNodes = mkdtempSync(join(tmpdir(), 'clearsight-custom-'));
afterAll(() => rmSync(customNodes, { recursive: true }));
const n8n = useN8n({ N8N_CUSTOM_EXTENSIONS: customNodes, N8N_DEV_RELOAD: 'true' });

const validator = (parameters, rest = {}) =>
	clearsightNode('Check', 'workflowValidator', parameters, rest);
const greeting = (value) =>
	node('Greet', 'set', 3.4, {
		assignments: { assignments: [{ name: 'text', type: 'string', value }] },
	});
const SOUND = chain(manualTrigger(), greeting('={{ 1 + 1 }}'));
const FAULTY = {
	name: 'Faulty',
	...chain(manualTrigger(), { ...greeting('={{ 1 + 1 }}'), type: 'nodes-base.set' }),
};

/** Runs the node on these items, and gives its output's JSON. */
async function check(parameters, { items = [{}], ...rest } = {}) {
	const pinData = { Start: items.map((json) => ({ json })) };
	const { output } = await n8n.run({
		...chain(manualTrigger(), validator(parameters, rest)),
		pinData,
	});
	return output('Check').map(({ json }) => json);
}

describe('Workflow', () => {
	test('Validate takes the incoming items with nothing filled in', async () => {
		const [sound, faulty] = await check({}, { items: [SOUND, FAULTY] });
		expect(sound).toMatchObject({
			valid: true,
			errors: [],
			summary: { totalNodes: 2, expressionsValidated: 1 },
		});
		expect(faulty).toMatchObject({
			workflowName: 'Faulty',
			valid: false,
			errors: [{ rule: 'unknown-type', node: 'Greet' }],
		});
	});

	test('Validate follows the profile and the options', async () => {
		const [report] = await check({
			workflowJson: ['```json', JSON.stringify(FAULTY), '```'].join('\n'),
			profile: 'strict',
			options: { disabledRules: ['unknown-type'] },
		});
		expect(report.valid).toBe(true);
		expect(report.suggestions).not.toEqual([]);
	});

	test('Validate reads a UTF-16 export of several workflows', async () => {
		const fileSelector = join(n8n.files, 'all.json');
		writeFileSync(fileSelector, Buffer.from(`\ufeff${JSON.stringify([FAULTY, SOUND])}`, 'utf16le'));
		const read = node('Read', 'readWriteFile', 1, {
			fileSelector,
			options: { dataPropertyName: 'upload' },
		});
		const { output } = await n8n.run(chain(manualTrigger(), read, validator({ source: 'file' })));
		expect(output('Check')).toMatchObject(
			[false, true].map((valid) => ({ json: { valid }, pairedItem: { item: 0 } })),
		);
	});

	test("Validate and Fix read the instance's draft or published version, and change neither", async () => {
		const credentials = await n8n.createCredential('clearsightN8nApi', {
			baseUrl: n8n.url,
			apiKey: n8n.apiKey,
		});
		const hook = node('Hook', 'webhook', 2, { path: 'versions' });
		const { id } = await n8n.publish(chain(hook, greeting('={{ 1 + 1 }}')));
		await n8n.rest(
			'PATCH',
			`/workflows/${id}`,
			chain(
				hook,
				greeting("={{ $('Gone').item.json.a }}"),
				node('Late', 'set', 3.4, greeting("={{ $('hook').item.json.body.text }}").parameters),
			),
		);
		const before = await n8n.api('GET', `/workflows/${id}`);
		const fromInstance = (parameters) =>
			check(
				{
					source: 'instance',
					workflowId: { __rl: true, mode: 'url', value: `${n8n.url}/workflow/${id}` },
					...parameters,
				},
				{ credentials },
			);

		expect(await fromInstance({})).toMatchObject([{ workflowId: id, valid: false }]);
		expect(await fromInstance({ workflowVersion: 'published' })).toMatchObject([{ valid: true }]);
		expect(await fromInstance({ operation: 'fix' })).toMatchObject([
			{ changed: true, fixes: [{ node: 'Late' }], errors: [{ node: 'Greet' }] },
		]);
		expect(await n8n.api('GET', `/workflows/${id}`)).toEqual(before);
	});

	test('Fix gives a workflow that runs', async () => {
		const [fixed] = await check({ operation: 'fix' }, { items: [FAULTY] });
		expect(fixed).toMatchObject({
			changed: true,
			valid: true,
			fixes: [{ rule: 'unknown-type', confidence: 'high' }],
		});
		expect((await n8n.run(fixed.workflow)).output('Greet')[0].json).toEqual({ text: '2' });
	});

	test('text that is not JSON goes to the error output, and the other items go on', async () => {
		const pinData = {
			Start: ['{"nodes": [}', JSON.stringify(SOUND)].map((text) => ({ json: { text } })),
		};
		const checking = validator(
			{ workflowJson: '={{ $json.text }}' },
			{ onError: 'continueErrorOutput' },
		);
		const { output } = await n8n.run({ ...chain(manualTrigger(), checking), pinData });
		expect(output('Check')).toMatchObject([{ json: { valid: true }, pairedItem: { item: 1 } }]);
		expect(output('Check', 1)[0].json.error).toMatch(/not JSON: .* line 1, column 12/);
	});

	test('the editor can list the rules', async () => {
		const options = await n8n.rest('POST', '/dynamic-node-parameters/options', {
			nodeTypeAndVersion: { name: 'n8n-nodes-clearsight.workflowValidator', version: 1 },
			methodName: 'getAuditRules',
			path: 'parameters.options.disabledRules',
			currentNodeParameters: {},
		});
		expect(options.map(({ value }) => value)).toEqual(
			expect.arrayContaining(['unknown-type', 'abandoned-workflow']),
		);
	});
});

describe('Node', () => {
	test('Search, Describe and Validate lead to a node that runs', async () => {
		const [found] = await check({
			resource: 'node',
			operation: 'search',
			query: 'run javascrpt',
			maxResults: 1,
		});
		const [{ example }] = await check({
			resource: 'node',
			operation: 'describe',
			nodeType: found.type,
		});
		const reports = await check(
			{ resource: 'node', operation: 'validate' },
			{ items: [example, { type: 'n8n-nodes-base.httpRequest' }] },
		);
		expect(reports).toMatchObject([
			{ valid: true },
			{ valid: false, errors: [{ property: 'parameters.url' }] },
		]);
		expect(await n8n.run(chain(manualTrigger(), example))).toMatchObject({ status: 'success' });
	});

	test('Describe knows community nodes, and finds fields by a word', async () => {
		const [answer] = await check({
			resource: 'node',
			operation: 'describe',
			nodeType: 'Workflow Validator',
			detail: 'matching',
			fieldQuery: 'abandoned',
		});
		expect(answer.fields[0]).toMatchObject({ name: 'options.abandonedAfterDays', default: 90 });
	});

	test('works as a tool', async () => {
		const server = chain(
			node('Server', '@n8n/n8n-nodes-langchain.mcpTrigger', 2, { path: 'lookup' }),
		);
		const query = "={{ $fromAI('query') }}";
		const tool = clearsightNode('Find', 'workflowValidatorTool', {
			resource: 'node',
			operation: 'search',
			query,
			connectionType: 'ai_tool',
		});
		await n8n.publish(attach(server, tool, 'Server', 'ai_tool'));
		const client = new Client({ name: 'test', version: '1' });
		await client.connect(new StreamableHTTPClientTransport(new URL(`${n8n.url}/mcp/lookup`)));
		const { content } = await client.callTool({
			name: 'Find',
			arguments: { query: 'workflow validator' },
		});
		await client.close();
		expect(JSON.parse(content[0].text)[0].type).toBe('n8n-nodes-clearsight.workflowValidatorTool');
	});
});

describe('Catalog', () => {
	test("Export has exactly the types and versions that n8n's editor has", async () => {
		const { output } = await n8n.run(
			chain(manualTrigger(), validator({ resource: 'catalog', operation: 'export' })),
		);
		const file = join(n8n.files, 'catalog.json');
		writeFileSync(file, await n8n.download(output('Check')[0].binary.data));
		const catalog = await loadCatalog(file);

		const served = await (
			await fetch(`${n8n.url}/types/nodes.json`, { headers: { cookie: n8n.cookie } })
		).json();
		const expected = served.flatMap(({ name, version }) =>
			[version].flat().map((each) => `${name} ${each}`),
		);
		const actual = catalog
			.types()
			.flatMap((type) => catalog.versions(type).map((each) => `${type} ${each}`));
		expect(new Set(actual)).toEqual(new Set(expected));
		expect(catalog.n8nVersion).toBe((await n8n.rest('GET', '/settings')).versionCli);
		// n8n excludes this one by default.
		expect(catalog.types()).not.toContain('n8n-nodes-base.executeCommand');
	});

	test('a node that is added while n8n runs is checked from then on', async () => {
		const validateProbe = () =>
			check({ resource: 'node', operation: 'validate' }, { items: [{ type: 'CUSTOM.probe' }] });
		expect(await validateProbe()).toMatchObject([
			{ valid: true, warnings: [{ rule: 'unchecked-node' }] },
		]);

		const properties = [
			{ displayName: 'Depth', name: 'depth', type: 'string', default: '', required: true },
		];
		const description = {
			displayName: 'Probe',
			name: 'probe',
			description: '',
			group: [],
			version: 1,
			defaults: {},
			inputs: ['main'],
			outputs: ['main'],
			properties,
		};
		mkdirSync(join(customNodes, 'probe'));
		writeFileSync(
			join(customNodes, 'probe/Probe.node.js'),
			`exports.Probe = class { description = ${JSON.stringify(description)}; execute() {} };`,
		);
		await n8n.rest('POST', '/dev/reload');
		expect(await validateProbe()).toMatchObject([
			{ valid: false, errors: [{ property: 'parameters.depth' }] },
		]);
	});
});

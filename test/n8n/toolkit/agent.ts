import { fileNode, makeOrders, rowsNode } from '../../support/orders';
import { greeterOperations, toolNames } from './harness';

const orders = makeOrders(300);
const REVENUE = [{ column: 'revenue', aggregation: 'sum' }];

export function agentTests(n8n, { start, toolkit }) {
	test('calls every tool, recovers from wrong calls, and builds a workflow that runs', async () => {
		const before = [fileNode(n8n, 'orders.xlsx', orders.workbook())];
		const agent = await start([toolkit({ access: 'full', sourceNodes: ['File'] })], { before });
		const first = await agent.request();
		expect(JSON.stringify(first.tools).length).toBeLessThan(18_000);

		await askAboutTable(agent);
		await askAboutNodes(agent);
		const workflowId = await buildAndRun(agent, n8n);
		await lookAround(agent, workflowId);
		await tryOut(agent, workflowId);
		await cleanUp(agent, workflowId);

		const { status, runData } = await agent.finish();
		expect(status).toBe('success');
		const logged = runData.Toolkit.map((run) => run.inputOverride.ai_tool[0][0].json.tool);
		expect([...new Set(logged)].sort()).toEqual(toolNames(first).sort());
		expect(runData.Toolkit[0].data.ai_tool[0][0].json.row_count).toBe(300);
		expect(runData.Toolkit[1].error.message).toContain('Takings');
	}, 400_000);

	test('gets margin by region from one call', async () => {
		const rows = [
			{ Region: 'North', Sales: 100, Profit: 50 },
			{ Region: 'North', Sales: 900, Profit: 90 },
			{ Region: 'South', Sales: 400, Profit: 100 },
		];
		const kit = toolkit({ groups: ['data'], sourceNodes: ['Items'] });
		const agent = await start([kit], { before: [rowsNode(rows)] });
		const answer = await agent.call('query_table', {
			groupBy: [{ column: 'Region' }],
			measures: [{ name: 'Margin', formula: 'Sum([Profit]) / Sum([Sales])' }],
			sort: [{ by: 'Margin', direction: 'desc' }],
		});
		expect(answer.rows).toEqual([
			['South', 0.25],
			['North', 0.14],
		]);
		expect((await agent.finish()).status).toBe('success');
	}, 400_000);

	test('of version 2 gets the same answers, and its calls are logged', async () => {
		const kit = toolkit({ groups: ['data'], sourceNodes: ['Items'] });
		const agent = await start([kit], { before: [rowsNode(orders.rows)], version: 2.2 });
		const wrong = await agent.call('query_table', { measures: [{ aggregation: 'most' }] });
		expect(wrong.error).toContain("'sum' | 'average'");
		const { rows } = await agent.call('query_table', { measures: JSON.stringify(REVENUE) });
		expect(rows).toEqual([[orders.revenue]]);

		const [failed, answered] = (await agent.finish()).runData.Toolkit;
		expect(failed.executionStatus).toBe('error');
		expect(answered.inputOverride.ai_tool[0][0].json.tool).toBe('query_table');
		expect(answered.data.ai_tool[0][0].json.rows).toEqual(rows);
	});
}

async function askAboutTable({ call }) {
	expect(await call('profile_table')).toMatchObject({ source_file: 'orders.xlsx', row_count: 300 });
	const wrong = await call('query_table', {
		measures: [{ column: 'Takings', aggregation: 'sum' }],
	});
	expect(wrong.error).toMatch(/no column "Takings".*"Revenue"/);
	const where = [{ column: 'region', op: 'in', values: ['north'] }];
	expect((await call('query_table', { where, measures: REVENUE })).rows).toEqual([
		[orders.revenueIn('North')],
	]);
	expect((await call('plan_charts', { measure: 'units' })).roles.primary_measure).toBe('Units');

	const { kpis, files } = await call('build_dashboard', { formats: ['html', 'pdf'] });
	expect(kpis[0].value).toBe(orders.revenue);
	const pdf = await fetch(files[1].url);
	expect((await pdf.text()).slice(0, 5)).toBe('%PDF-');
}

async function askAboutNodes({ call }) {
	const { results } = await call('search_nodes', { query: 'webhook' });
	expect(results[0].type).toBe('n8n-nodes-base.webhook');
	const { example } = await call('describe_node', { nodeType: 'nodes-base.httpRequest' });
	expect(await call('validate_node', { node: example })).toMatchObject({ valid: true });
	const { findings } = await call('validate_node', { node: '{"type": "httpRequest"}' });
	expect(findings[0]).toMatchObject({ severity: 'error', property: 'parameters.url' });
}

async function buildAndRun({ call }, n8n) {
	const operations = greeterOperations('agent-greeter');
	const wrong = await call('create_workflow', { title: 'Greeter', operations });
	expect(wrong.error).toMatch(/no argument "title".*name\?: string/);
	const { workflowId, active } = await call('create_workflow', { name: 'Greeter', operations });
	expect(active).toBe(false);
	expect((await call('get_workflow', { workflowId })).nodes).toMatchObject([
		{ name: 'Hook', to: ['Greet'] },
		{ name: 'Greet', type: 'n8n-nodes-base.set' },
	]);

	const patch = (find, replace) => ({
		type: 'patchNodeField',
		nodeName: 'Greet',
		fieldPath: 'parameters.jsonOutput',
		patches: [{ find, replace }],
	});
	const slip = { workflowId, operations: [patch('={ ', '{ ')], allowErrors: true };
	const found = { findings: expect.arrayContaining([expect.objectContaining({ node: 'Greet' })]) };
	expect(await call('edit_workflow', slip)).toMatchObject({ saved: true, ...found });
	expect(await call('validate_workflow', { workflowId })).toMatchObject(found);
	expect(await call('fix_workflow', { workflowId, save: true, confidence: 'low' })).toMatchObject({
		saved: true,
	});

	await call('edit_workflow', { workflowId, operations: patch('Hello', 'Goodbye') });
	expect((await call('list_versions', { workflowId })).versions).toHaveLength(4);
	await call('roll_back_workflow', { workflowId });
	const { value } = await call('get_workflow', { workflowId, node: 'greet', path: 'jsonOutput' });
	expect(value).toBe(operations[1].node.parameters.jsonOutput);

	expect(await call('publish_workflow', { workflowId })).toMatchObject({ published: true });
	const { response } = await call('test_workflow', { workflowId, data: { name: 'Ada' } });
	expect(response).toEqual({ text: 'Hello Ada' });

	const stop = { name: 'Stop', type: 'stopAndError', parameters: { errorMessage: 'Closed today' } };
	const failing = [
		{ type: 'addNode', node: stop },
		{ type: 'addConnection', source: 'Greet', target: 'Stop' },
		{ type: 'activateWorkflow' },
	];
	await call('edit_workflow', { workflowId, operations: failing });
	await n8n.published(workflowId);
	expect(await call('test_workflow', { workflowId, data: { name: 'Bo' } })).toMatchObject({
		success: false,
	});
	return workflowId;
}

async function lookAround({ call }, workflowId) {
	const { workflows } = await call('list_workflows', { name: 'Greeter' });
	expect(workflows).toMatchObject([{ workflowId, active: true }]);
	const { executions } = await call('get_executions', { workflowId, status: 'error' });
	const { error } = await call('get_executions', { executionId: executions[0].id });
	expect(error).toMatchObject({
		node: 'Stop',
		message: 'Closed today',
		input: { sample: [{ text: 'Hello Bo' }] },
	});
	const { kpis, tables } = await call('get_activity', { workflows: ['Greeter'] });
	expect(JSON.stringify(tables)).toMatch(/Duration \(seconds\).*Closed today/);
	expect(kpis.map(({ value }) => value)).toEqual(expect.arrayContaining([2, 0.5]));
	expect((await call('audit_instance')).findings).toContainEqual(
		expect.objectContaining({ workflowId, node: 'Hook' }),
	);

	const [{ templateId }] = (await call('find_templates', { query: 'news' })).templates;
	expect((await call('find_templates', { templateId })).nodes).toHaveLength(3);
	expect(await call('create_workflow', { templateId })).toMatchObject({
		name: 'News to Slack',
		saved: true,
		active: false,
	});
}

async function tryOut({ call }, workflowId) {
	const [{ id: executionId }] = (await call('get_executions', { workflowId, status: 'error' }))
		.executions;
	expect(JSON.stringify(await call('rehearse_workflow', { workflowId, executionId }))).toMatch(
		/Hello Bo/,
	);
	await call('control_execution', { executionId, action: 'retry' });
	expect((await call('get_executions', { workflowId, status: 'error' })).executions).toHaveLength(
		2,
	);
	expect(await call('upgrade_workflow', { workflowId })).toMatchObject({ saved: false });
	await call('edit_workflow', {
		workflowId,
		operations: [{ type: 'removeNode', nodeName: 'Stop' }],
	});
	expect(JSON.stringify((await call('compare_workflows', { workflowId })).changes)).toContain(
		'Stop',
	);
}

async function cleanUp({ call }, workflowId) {
	const manage = (action, args) => call('manage_credentials', { action, ...args });
	const credentialType = 'httpHeaderAuth';
	expect((await manage('schema', { credentialType })).schema.properties).toHaveProperty('value');
	const data = { name: 'X-Key', value: 'open-sesame-1' };
	const { id: credentialId } = await manage('create', { credentialType, name: 'Key', data });
	await manage('update', { credentialId, name: 'Door key' });
	const listed = await manage('list', { credentialType });
	expect(listed.credentials).toMatchObject([{ id: credentialId, name: 'Door key' }]);
	expect(JSON.stringify(listed)).not.toContain(data.value);
	expect(await manage('delete', { credentialId })).toMatchObject({ deleted: true });

	expect((await call('delete_workflow', { workflowId })).error).toContain('is published');
	await call('publish_workflow', { workflowId, unpublish: true });
	expect(await call('delete_workflow', { workflowId })).toMatchObject({ deleted: true });
}

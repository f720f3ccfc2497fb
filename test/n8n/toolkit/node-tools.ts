import { fileNode, makeOrders } from '../../support/orders';
import { clearsightNode } from '../../support/workflows';
import { greeter } from '../editor/harness';

const orders = makeOrders(200, 6);
const fromModel = (name) => `={{ $fromAI('${name}', 'As JSON or text', 'string') }}`;

export function nodeToolTests(n8n, { start, chat, api }) {
	test('all five answer an agent, briefly', async () => {
		const { id } = await n8n.save(greeter());
		const source = { source: 'node', sourceNode: 'File' };
		const tools = [
			clearsightNode('Profiler', 'dataProfilerTool', { source: 'text', text: fromModel('table') }),
			clearsightNode(
				'Planner',
				'chartPlannerTool',
				{ ...source, useGateway: true },
				{ credentials: await chat.gatewayIn(n8n) },
			),
			clearsightNode('Builder', 'dashboardBuilderTool', { ...source, goal: fromModel('goal') }),
			clearsightNode('Validator', 'workflowValidatorTool', {
				resource: 'workflow',
				operation: 'validate',
				workflowJson: fromModel('workflow'),
			}),
			clearsightNode(
				'Editor',
				'workflowEditorTool',
				{
					resource: 'workflow',
					operation: 'edit',
					workflowId: { __rl: true, mode: 'id', value: id },
					operations: fromModel('operations'),
				},
				{ credentials: api() },
			),
		];
		const charts = [{ type: 'donut', title: 'By Area', measures: ['Revenue'], x: 'Region' }];
		const agent = await start(tools, {
			before: [fileNode(n8n, 'tools.csv', orders.csv)],
			otherwise: () => JSON.stringify({ title: 'From the Gateway', charts }),
		});
		const call = async (...request) => {
			const answer = await agent.call(...request);
			expect(JSON.stringify(answer).length).toBeLessThan(6000);
			return answer;
		};

		expect((await call('Profiler', { table: orders.csv })).columns).toContainEqual(
			expect.objectContaining({ name: 'Revenue', sum: orders.revenue }),
		);
		expect(await call('Planner')).toMatchObject({ title: 'From the Gateway', plan_source: 'llm' });
		expect(await call('Builder', { goal: 'units by region' })).toMatchObject({
			headline: orders.units,
		});
		const broken = {
			...greeter(),
			connections: { Hook: { main: [[{ node: 'Gone', type: 'main', index: 0 }]] } },
		};
		const { errors } = await call('Validator', { workflow: JSON.stringify(broken) });
		expect(errors[0].message).toContain('Gone');
		await call('Editor', { operations: '[{"type": "updateName", "name": "Renamed"}]' });
		expect((await n8n.api('GET', `/workflows/${id}`)).name).toBe('Renamed');
		expect((await agent.finish()).status).toBe('success');
	}, 240_000);
}

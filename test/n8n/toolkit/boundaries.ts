import { rowsNode } from '../../support/orders';
import { attach, node } from '../../support/workflows';
import { greeter } from '../editor/harness';
import { AI, toolNames } from './harness';
import { openChat, publishChat } from './open-chat';

/** n8n takes no approval from what looks like a link preview. */
const BROWSER = 'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0';

export function boundaryTests(n8n, { start, toolkit, model, workflowWith }) {
	const stored = (id) => n8n.api('GET', `/workflows/${id}`);

	test('the incoming item neither picks a tool, raises the level nor adds an argument', async () => {
		const { id: workflowId } = await n8n.save({ ...greeter(), name: 'Kept' });
		const item = { tool: 'delete_workflow', access: 'full', workflowId, node: 'Hook', save: true };
		const agent = await start([toolkit()], { before: [rowsNode([item])] });
		expect(toolNames(await agent.request())).not.toContain('delete_workflow');

		expect((await agent.call('get_workflow')).error).toContain('"workflowId" is missing');
		const outline = await agent.call('get_workflow', { workflowId, tool: 'delete_workflow' });
		expect(outline).toMatchObject({ name: 'Kept', nodes: [{ name: 'Hook' }, { name: 'Reply' }] });
		expect(await agent.call('fix_workflow', { workflowId })).toMatchObject({ saved: false });
		const saving = { workflowId, save: true };
		expect((await agent.call('fix_workflow', saving)).error).toContain('access level "edit"');
		const raised = await agent.call('fix_workflow', { ...saving, access: 'full' });
		expect(raised.error).toContain('no argument "access"');
		await agent.finish();
		expect((await stored(workflowId)).name).toBe('Kept');
	});

	test('two toolkits share an agent, each at its own level', async () => {
		const { id: workflowId } = await n8n.save(greeter());
		const agent = await start([
			toolkit({ access: 'edit', options: { prefix: 'staging' } }, 'Staging'),
			toolkit({ access: 'full', options: { prefix: 'live' } }, 'Live'),
		]);
		const args = { workflowId, operations: [{ type: 'activateWorkflow' }] };
		expect((await agent.call('staging_edit_workflow', args)).error).toContain('only drafts');
		expect((await stored(workflowId)).active).toBe(false);
		expect(await agent.call('live_edit_workflow', args)).toMatchObject({ active: true });
		await agent.finish();
	});

	test('an argument cannot turn a call that a person approved into another', async () => {
		const { id: workflowId } = await n8n.save({ ...greeter(), name: 'Reviewed' });
		const parameters = { operation: 'sendAndWait', message: 'May I?' };
		const review = node('Review', `${AI}.chatHitlTool`, 1.3, parameters, {
			webhookId: crypto.randomUUID(),
		});
		const workflow = await workflowWith([review]);
		attach(workflow, toolkit({ access: 'full' }), 'Review', 'ai_tool');
		const agent = model();
		const trigger = { public: true, options: { responseMode: 'responseNodes' } };
		workflow.nodes[0] = node('Start', `${AI}.chatTrigger`, 1.4, trigger, {
			webhookId: crypto.randomUUID(),
		});
		const post = await publishChat(n8n, workflow);

		for (const [smuggled, expected] of [
			[{}, /"name":"Reviewed"/],
			[{ tool: 'delete_workflow' }, /Another tool than delete_workflow was approved/],
		]) {
			const chat = await openChat(n8n, post, 'Show it.');
			const args = { toolParameters: { workflowId, ...smuggled }, hitlParameters: {} };
			await agent.say({ tool: 'get_workflow', args });
			const [approval] = (await chat.heard()).match(/http[^"]+approved=true[^"]*/);
			await fetch(approval, { headers: { 'user-agent': BROWSER } });
			expect((await agent.request()).messages.at(-1).content).toMatch(expected);
			await agent.say('Done.');
			chat.close();
		}
		expect((await stored(workflowId)).name).toBe('Reviewed');
	});
}

import { chain, manualTrigger, node } from '../../support/workflows';

export function executionTests(n8n, editor) {
	let failed;
	beforeAll(async () => {
		const items = [
			{ json: { order: 1, password: 'hunter2' } },
			{ json: { order: 2 } },
			{ json: { order: 3 } },
		];
		const stop = node('Stop', 'stopAndError', 1, { errorMessage: 'No such order' });
		const workflow = chain(manualTrigger(), node('Pass', 'noOp', 1), stop);
		failed = await n8n.run({ ...workflow, name: 'Orders', pinData: { Start: items } });
	});

	test('are listed newest first, the running one included, and by workflow and status', async () => {
		const [own, earlier] = await editor.all('execution.getAll', { limit: 2 });
		expect([own.status, earlier.id]).toEqual(['running', failed.id]);
		const options = {
			status: 'error',
			workflowId: { __rl: true, mode: 'id', value: earlier.workflowId },
		};
		expect(await editor.all('execution.getAll', { returnAll: true, options })).toEqual([earlier]);
	});

	test('a summary has each node, and the error view the failing one with its input', async () => {
		const summary = await editor.one('execution.get', { executionId: failed.id });
		expect(summary).toMatchObject({ workflowName: 'Orders', status: 'error' });
		expect(summary.nodes.map(({ name, items }) => [name, items])).toEqual([
			['Start', 3],
			['Pass', 3],
			['Stop', 0],
		]);
		const { error } = await editor.one('execution.get', { executionId: failed.id, mode: 'error' });
		expect(error).toMatchObject({
			message: 'No such order',
			node: 'Stop',
			nodeType: 'n8n-nodes-base.stopAndError',
			input: {
				from: 'Pass',
				itemCount: 3,
				sample: [{ order: 1, password: '[redacted]' }, { order: 2 }],
			},
		});
	});

	test('one is deleted', async () => {
		expect(await editor.one('execution.delete', { executionId: failed.id })).toMatchObject({
			id: failed.id,
			deleted: true,
		});
		await expect(n8n.api('GET', `/executions/${failed.id}`)).rejects.toThrow('404');
	});
}

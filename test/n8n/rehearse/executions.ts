import { code, http, invoicing } from '../../support/rehearsal';
import { chain, manualTrigger, node } from '../../support/workflows';
import { eventually } from '../editor/harness';

export function executionTests({ n8n, editor, server, record }) {
	test("any node's output is read, by run and by output", async () => {
		const { id: executionId } = await record(invoicing(server.url));
		const read = (nodeName, options) => ['execution.getOutput', { executionId, nodeName, options }];
		expect(await editor.one(...read('Post', { run: -1 }))).toMatchObject({
			runs: 2,
			items: [{ run: 1, output: 0, json: { invoice: 'INV-3' } }],
		});
		const { items } = await editor.one(...read('Large?', { output: 1 }));
		expect(items.map(({ json }) => json.customer)).toEqual(['Ada']);
		expect((await editor.failure(...read('Pots', {}))).message).toContain('No node "Pots" ran');
	});

	test('an output is redacted and cut to size', async () => {
		const items = "return [{ password: 'hunter2', text: 'abcdefghijklmno', list: [1, 2, 3] }, {}];";
		const { id: executionId } = await record(chain(manualTrigger(), code('Make', items)));
		const options = { maxTextLength: 10, maxListLength: 2 };
		const output = await editor.one('execution.getOutput', {
			executionId,
			nodeName: 'Make',
			limit: 1,
			options,
		});
		expect([output.itemCount, output.items.map(({ json }) => json)]).toEqual([
			2,
			[{ password: '[redacted]', text: 'abcdefghij…', list: [1, 2, '… 1 more'] }],
		]);
	});

	test('a failed one is retried as it ran, or with the draft', async () => {
		const failed = await record(chain(manualTrigger(), http('Call', `${server.url}/broken`)));
		const updates = { 'parameters.url': `${server.url}/fine` };
		const operations = [{ type: 'updateNode', nodeName: 'Call', updates }];
		await editor.one('workflow.edit', { id: failed.workflowId, operations });
		const retry = (useDraft) => editor.one('execution.retry', { executionId: failed.id, useDraft });
		expect(await retry(false)).toMatchObject({ status: 'error', error: { node: 'Call' } });
		const mended = await retry(true);
		expect(mended).toMatchObject({ status: 'success', retryOf: failed.id, error: null });
		expect(server.requests.map(({ path }) => path)).toEqual(['/broken', '/fine']);
		const refusal = await editor.failure('execution.retry', { executionId: mended.id });
		expect(refusal.message).toContain('has not failed');
	});

	test('a running one is stopped, and is never retried', async () => {
		const executionId = await n8n.start(
			chain(manualTrigger(), node('Pause', 'wait', 1.1, { amount: 60 })),
		);
		await eventually(async () => {
			expect((await n8n.api('GET', `/executions/${executionId}`)).status).toBe('running');
		});
		expect((await editor.failure('execution.retry', { executionId })).message).toContain(
			'"running"',
		);
		const stop = () => editor.one('execution.stop', { executionId });
		expect(await stop()).toMatchObject({ id: executionId, status: 'canceled', stopped: true });
		expect(await stop()).toMatchObject({ status: 'canceled', stopped: false });
	});
}

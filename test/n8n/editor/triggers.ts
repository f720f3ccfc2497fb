import { chain, node } from '../../support/workflows';
import { greeter, setNode, webhookNode } from './harness';

export function triggerTests(n8n, editor) {
	test('a webhook gets the data and never the API key', async () => {
		const { id } = await n8n.publish(chain(webhookNode(), node('Echo', 'noOp', 1)));
		const options = { headers: '{"x-mine": "yes"}' };
		const result = await editor.one('workflow.test', { id, data: { city: 'Köln' }, options });
		expect(result).toMatchObject({
			success: true,
			trigger: { kind: 'webhook', node: 'Hook', method: 'POST' },
			response: { body: { city: 'Köln' }, headers: { 'x-mine': 'yes' } },
			execution: { status: 'success', workflowId: id },
		});
		expect(JSON.stringify(result)).not.toContain(n8n.apiKey);
	});

	test('a GET webhook gets its path parameters and query from the data', async () => {
		const hook = webhookNode({ httpMethod: 'GET', path: 'orders/:order' });
		const { id } = await n8n.publish(
			greeter('={{ $json.params.order }}/{{ $json.query.page }}', hook),
		);
		const { response } = await editor.one('workflow.test', { id, data: { order: 'A7', page: 2 } });
		expect(response).toEqual({ text: 'A7/2' });
	});

	test('a run that fails after an early reply is no success', async () => {
		const stop = node('Stop', 'stopAndError', 1, { errorMessage: 'Out of stock' });
		const { id } = await n8n.publish(chain(webhookNode({ responseMode: 'onReceived' }), stop));
		expect(await editor.one('workflow.test', { id })).toMatchObject({
			success: false,
			statusCode: 200,
			execution: { error: { message: 'Out of stock', node: 'Stop' } },
		});
	});

	test('a form gets its fields by label', async () => {
		const values = [
			{ fieldLabel: 'Name', requiredField: true },
			{ fieldLabel: 'Age', fieldType: 'number' },
		];
		const parameters = { formTitle: 'Join', formFields: { values }, responseMode: 'lastNode' };
		const form = node('Form', 'formTrigger', 2.2, parameters, { webhookId: crypto.randomUUID() });
		const { id } = await n8n.publish(
			chain(form, setNode('Reply', { text: '={{ $json.Name }} {{ $json.Age + 1 }}' })),
		);
		const { execution } = await editor.one('workflow.test', { id, data: { Age: 41, Name: 'Zoë' } });
		expect((await n8n.finished(execution.id)).output('Reply')[0].json).toEqual({ text: 'Zoë 42' });
		expect((await editor.failure('workflow.test', { id, data: { Nam: 'x' } })).description).toBe(
			'Its fields are: Name, Age.',
		);
	});

	test('an unpublished workflow is not called', async () => {
		const { id } = await n8n.save(greeter());
		expect((await editor.failure('workflow.test', { id })).message).toMatch(/is not published/);
	});
}

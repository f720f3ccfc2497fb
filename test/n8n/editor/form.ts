import { chain, node } from '../../support/workflows';
import { eventually, setNode } from './harness';

const trigger = (parameters) => node('Inputs', 'executeWorkflowTrigger', 1.1, parameters);

export function formTests(n8n, editor) {
	/** Fills the form in as its page does, and returns the last page. */
	async function submit(formUrl, values) {
		await eventually(async () => expect((await fetch(formUrl)).status).toBe(200));
		const body = new FormData();
		values.forEach((value, index) => body.set(`field-${index}`, value));
		const { formWaitingUrl } = await (await fetch(formUrl, { method: 'POST', body })).json();
		// n8n never answers a request for the page while the run is going on.
		const status = new URL(formWaitingUrl);
		status.pathname += '/n8n-execution-status';
		await eventually(async () => expect(await (await fetch(status)).text()).toBe('form-waiting'));
		return (await fetch(formWaitingUrl)).text();
	}

	test('asks for the inputs, passes them on with their types and shows the result as text', async () => {
		const types = {
			customerName: 'string',
			amount: 'number',
			discount: 'number',
			urgent: 'boolean',
			lines: 'array',
		};
		const values = Object.entries(types).map(([name, type]) => ({ name, type }));
		const quote = setNode('Quote', {
			who: '={{ $json.customerName }}',
			got: '={{ JSON.stringify([$json.amount * 2, $json.discount, $json.urgent, $json.lines.length]) }}',
		});
		const { id } = await n8n.publish({
			...chain(trigger({ workflowInputs: { values } }), quote),
			name: 'Quote',
		});
		const options = {
			accent: '#0f766e',
			logoUrl: 'https://example.com/logo.png',
			optionalInputs: 'discount',
		};
		// Given by an expression, so that the title reaches the node as it is written.
		const title = "={{ '=' + '{' + '{ 6 * 7 }' + '} & Co' }}";
		const form = await editor.one('workflow.publishAsForm', { id, options: { ...options, title } });
		expect(form).toMatchObject({ published: true, validation: { errors: [], warnings: [] } });

		const last = await submit(form.formUrl, ['<b>A\\nn</b>', '10.5', '', 'No', '[1, 2, 3]']);
		expect(last).toContain('<th>who</th><td>&lt;b&gt;A\\<span></span>nn&lt;/b&gt;</td>');
		expect(last).toContain('<td>[21,null,false,3]</td>');
		const first = await (await fetch(form.formUrl)).text();
		for (const part of ['Customer name', '#0f766e', options.logoUrl, '6 * 7'])
			expect(first).toContain(part);
		expect(last).toContain('6 * 7');
	});

	test('passes an upload on, and offers the file that the sub-workflow makes', async () => {
		const read = node('Read', 'extractFromFile', 1, {
			operation: 'text',
			binaryPropertyName: 'File',
		});
		const write = node('Write', 'convertToFile', 1.1, {
			operation: 'toText',
			sourceProperty: 'data',
			options: { fileName: 'copy.txt' },
		});
		const { id } = await n8n.publish(chain(trigger({ inputSource: 'passthrough' }), read, write));
		const form = await editor.one('workflow.publishAsForm', { id, options: { fileUpload: true } });
		expect(await submit(form.formUrl, [new File(['hello'], 'in.txt')])).toContain('copy.txt');
	});

	test('takes its fields from a JSON example, and can ask visitors to sign in', async () => {
		const inputs = trigger({
			inputSource: 'jsonExample',
			jsonExample: '{"order_id": 1, "note": null}',
		});
		const { id } = await n8n.save(chain(inputs, node('End', 'noOp', 1)));
		expect((await editor.failure('workflow.publishAsForm', { id })).description).toMatch(
			/Publish it first/,
		);

		await n8n.api('POST', `/workflows/${id}/activate`);
		const { httpBasicAuth } = await n8n.createCredential('httpBasicAuth', {
			user: 'a',
			password: 'b',
		});
		const options = { basicAuthCredentialId: httpBasicAuth.id, path: 'orders' };
		const { formUrl, fields } = await editor.one('workflow.publishAsForm', { id, options });
		expect(fields.map(({ label, type }) => [label, type])).toEqual([
			['Order id', 'number'],
			['Note', 'any'],
		]);
		expect(formUrl).toBe(`${n8n.url}/form/orders`);
		await eventually(async () => expect((await fetch(formUrl)).status).toBe(401));
	});
}

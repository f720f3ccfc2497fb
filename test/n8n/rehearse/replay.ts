import { code, fields, http, invoicing, wired } from '../../support/rehearsal';
import { manualTrigger, node } from '../../support/workflows';
import { itemsOf, nodeIn } from './harness';

const patchTax = (find, replace) => [
	{
		type: 'patchNodeField',
		nodeName: 'Tax',
		fieldPath: 'parameters.jsCode',
		patches: [{ find, replace }],
	},
];

export function replayTests({ n8n, editor, server, record, rehearse, expectNoTrace }) {
	let run;
	beforeAll(async () => {
		run = await record({ ...invoicing(server.url), name: 'Invoices' });
	});
	afterEach(expectNoTrace);
	const stored = () => n8n.api('GET', `/workflows/${run.workflowId}`);
	const withLimit = (rightValue) => {
		const workflow = invoicing(server.url);
		nodeIn(workflow, 'Large?').parameters.conditions.conditions[0].rightValue = rightValue;
		return workflow;
	};

	test('of the unchanged workflow differs in nothing, and reports the calls that were made', async () => {
		const result = await rehearse({ executionId: run.id, expect: { unchanged: true } });
		expect(result).toMatchObject({ problems: [], replay: { differences: [] }, notes: [] });
		const posted = run.requests.filter(({ method }) => method === 'POST').map(({ body }) => body);
		expect(posted).toHaveLength(2);
		expect(nodeIn(result, 'Post').calls.map(({ jsonBody }) => jsonBody)).toEqual(posted);
	});

	test('of a scheduled workflow that reads, branches, loops and posts shows what an edit changes', async () => {
		const id = run.workflowId;
		await editor.one('workflow.edit', { id, operations: patchTax('1.2', '1.5') });
		const before = await stored();
		const result = await editor.one('workflow.rehearse', { id, executionId: 'last' });

		expect(result).toMatchObject({ passed: true, replay: { executionId: run.id } });
		expect(result.replay.differences[0]).toMatchObject({
			node: 'Tax',
			kind: 'output',
			changes: [
				{ path: '[0].gross', before: 144, after: 180 },
				{ path: '[1].gross', before: 360, after: 450 },
			],
		});
		expect(nodeIn(result, 'Post').calls).toMatchObject([
			{ method: 'POST', url: `${server.url}/invoices`, jsonBody: { order: 2, gross: 180 } },
			{ jsonBody: { order: 3, gross: 450 } },
		]);
		expect(itemsOf(result, 'Done')).toEqual([{ text: 'Bo: INV-2' }, { text: 'Cy: INV-3' }]);
		expect(await stored()).toEqual(before);
	});

	test('gives each item its own recorded answer when fewer arrive, also across a rename', async () => {
		const workflow = JSON.parse(
			JSON.stringify(withLimit(200))
				.replace(/(?<!"id":)"Post"/g, '"Send"')
				.replace('1.2 ', '2 '),
		);
		const result = await rehearse({ workflow, executionId: run.id });
		expect(itemsOf(result, 'Done')).toEqual([{ text: 'Cy: INV-3' }]);
		expect(result.replay.differences).toContainEqual(
			expect.objectContaining({ node: 'Send', kind: 'input', itemsBefore: 2, itemsAfter: 1 }),
		);
	});

	test('stops, and says what it needs, when more arrive', async () => {
		const result = await rehearse({ workflow: withLimit(10), executionId: run.id });
		expect(result).toMatchObject({ passed: false, status: 'needsOutput', error: { node: 'Post' } });
		expect(result.problems[0]).toMatch(/more often than in the record.*"each"/);
	});

	test("sees the record's clock, files and error output, and the original's name", async () => {
		const workflow = wired(
			[
				manualTrigger(),
				fields('Facts', {
					at: '={{ $now.toISO() }}',
					day: "={{ $today.minus(1, 'day').format('yyyy-MM-dd ZZ') }}",
					who: '={{ $workflow.name }} {{ $execution.id }}',
				}),
				code('Stamp', 'return [{ json: { at: Date.now(), zone: $now.zoneName } }];'),
				http('Fetch', `${server.url}/file`, {
					options: { response: { response: { responseFormat: 'file' } } },
				}),
				node('Rows', 'extractFromFile', 1),
				http(
					'Flaky',
					`=${server.url}/{{ $json.n == 1 ? 'broken' : 'fine' }}`,
					{},
					{ onError: 'continueErrorOutput' },
				),
				fields('Good', { n: "={{ $('Rows').item.json.n }}" }),
				fields('Bad', { n: "={{ $('Rows').item.json.n }}", from: '={{ $prevNode.name }}' }),
			],
			...['Start>Facts', 'Facts>Stamp', 'Stamp>Fetch', 'Fetch>Rows', 'Rows>Flaky'],
			...['Flaky>Good', 'Flaky:1>Bad'],
		);
		const settings = { timezone: 'Asia/Tokyo' };
		const past = await record({ ...workflow, name: 'A {{name}}', settings });
		await new Promise((resolve) => setTimeout(resolve, 1500));
		const result = await rehearse({ executionId: past.id });
		expect(result).toMatchObject({ problems: [], replay: { differences: [] } });
		expect(itemsOf(result, 'Bad')).toEqual([{ n: '1', from: 'Flaky' }]);
		expect(String(await n8n.download(past.output('Fetch')[0].binary.data))).toBe('n\n1\n2\n');
	});

	test('can be a condition of publishing', async () => {
		const before = await stored();
		const publish = (operations, options) => [
			'workflow.edit',
			{ id: run.workflowId, operations, publish: true, options },
		];
		const broken = await editor.failure(
			...publish(patchTax('json.total', 'json.sum.net'), { replayRuns: 2 }),
		);
		expect(broken.message).toMatch(/Nothing was saved or published.*"Tax" failed: Cannot read/);

		const replayExpect = JSON.stringify([{ node: 'Tax', some: { id: 2, gross: 240 } }]);
		const unmet = await editor.failure(
			...publish(patchTax('total *', 'total * 9 *'), { replayExpect }),
		);
		expect(unmet.message).toContain('"Tax" is not as expected: no item has');
		expect(await stored()).toEqual(before);

		const operations = [
			{
				type: 'updateNode',
				nodeName: 'Tax',
				updates: {
					'parameters.jsCode':
						'return items.map(({ json }) => ({ ...json, gross: json.total * 2 }));',
				},
			},
		];
		const saved = await editor.one(...publish(operations, { replayExpect }));
		expect(saved.published).toBe(true);
		expect(saved.notes[0]).toBe(
			`The replay of execution ${run.id} passed, with differences in "Tax", "Post".`,
		);
	});

	test('Compare and a preview tell what is not live yet', async () => {
		const edit = { id: run.workflowId, operations: [{ type: 'disableNode', nodeName: 'Small' }] };
		const changes = [{ kind: 'nodeChanged', node: 'Small', path: 'disabled', after: true }];
		const preview = await editor.one('workflow.edit', { ...edit, options: { validateOnly: true } });
		expect(preview.diff).toEqual(changes);
		await editor.one('workflow.edit', edit);
		expect(await editor.one('workflow.compare', { id: run.workflowId })).toEqual({
			changes,
			markdown: 'Nodes: 1 changed.\n\n### `Small`\n\n- `disabled`: set to `true`\n',
		});
	});
}

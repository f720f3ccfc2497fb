// Where n8n behaves otherwise than its API suggests.
import { loadCatalog } from '../../../core/workflows/catalog';
import {
	createClient,
	createWorkflow,
	editWorkflow,
	listWorkflows,
} from '../../../core/workflows/instance';
import { HOST } from '../../support/shared';
import { chain, manualTrigger, node } from '../../support/workflows';
import { ai, EQUALS, filter, link, noOp, wire } from '../../unit/workflows/validate/build';
import { greeter, setNode, setText } from './harness';

export function agreementTests(n8n) {
	const client = () => createClient({ baseUrl: n8n.url, apiKey: n8n.apiKey });
	const stored = (id) => n8n.api('GET', `/workflows/${id}`);
	const edit = async (id, operations, options = {}) =>
		editWorkflow(client(), id, operations, { catalog: await loadCatalog(HOST), ...options });

	test('a tag may have a comma in it', async () => {
		const [both, one] = [await n8n.save(greeter()), await n8n.save(greeter())];
		await edit(
			both.id,
			['Acme, Inc.', 'client'].map((tag) => ({ type: 'addTag', tag })),
		);
		await edit(one.id, [{ type: 'addTag', tag: 'client' }]);
		expect(await listWorkflows(client(), { tags: ['client', 'Acme, Inc.'] })).toMatchObject([
			{ id: both.id },
		]);
	});

	test.each([{ executionTimeout: -1 }, { timezone: 'DEFAULT' }])(
		'with %j stored, a save publishes again, which is told or refused',
		async (settings) => {
			const { id } = await n8n.publish({ ...greeter(), settings });
			const publications = async () =>
				(await stored(id)).activeVersion.workflowPublishHistory.length;
			const first = await publications();
			await expect(edit(id, [setText('two')], { draftsOnly: true })).rejects.toMatchObject({
				code: 'drafts_only',
			});
			expect(await publications()).toBe(first);

			expect((await edit(id, [setText('two')])).notes.join()).toContain('restarted');
			await n8n.published(id);
			const second = await publications();
			expect(second).toBeGreaterThan(first);
			expect((await edit(id, [setText('three')], { draftsOnly: true })).notes.join()).not.toContain(
				'restarted',
			);
			expect(await publications()).toBe(second);
		},
	);

	test('with a Switch rule removed, items still go where they went', async () => {
		const values = ['sales', 'billing'].map((kind) => ({ conditions: filter(EQUALS, kind) }));
		const start = chain(
			manualTrigger(),
			setNode('Ticket', { name: 'billing' }),
			node('Route', 'switch', 3.2, { rules: { values } }),
		);
		const { id } = await n8n.save(
			wire(start, { Route: [[link('Sales')], [link('Billing')]] }, noOp('Sales'), noOp('Billing')),
		);
		await edit(id, [
			{ type: 'updateNode', nodeName: 'Route', updates: { 'parameters.rules.values[0]': null } },
		]);
		const { nodes, connections } = await stored(id);
		expect(Object.keys((await n8n.run({ nodes, connections })).runData)).toEqual([
			'Start',
			'Ticket',
			'Route',
			'Billing',
		]);
	});

	describe('in a group', () => {
		const add = (added) => ({ type: 'addNode', node: { ...added, id: added.name } });
		const join = (source, target) => ({ type: 'addConnection', source, target });
		const between = (source, target, added) => [
			add(added),
			{ type: 'rewireConnection', source, from: target, to: added.name },
			join(added.name, target),
		];
		const chainNode = ai('New', 'chainLlm', 1.4, { promptType: 'define', text: 'Hi' });
		test.each([
			['a node that is inserted joins it', between('A', 'B', noOp('New')), ['A', 'B', 'New']],
			[
				'with its sub-nodes',
				[
					...between('A', 'B', chainNode),
					add(ai('Model', 'lmChatOpenAi', 1.2)),
					join('Model', 'New'),
				],
				['A', 'B', 'New', 'Model'],
			],
			['so does a new branch from within', [add(noOp('New')), join('A', 'New')], ['A', 'B', 'New']],
			['one after it does not', between('B', 'C', noOp('New')), ['A', 'B']],
			[
				'nodes that are cut apart are ungrouped',
				[{ type: 'removeConnection', source: 'A', target: 'B' }],
				undefined,
			],
		])('%s', async (_, operations, members) => {
			const workflow = chain(manualTrigger(), ...['A', 'B', 'C'].map((id) => noOp(id, { id })));
			const { id } = await n8n.save({
				...workflow,
				nodeGroups: [{ id: 'g', name: 'Steps', nodeIds: ['A', 'B'] }],
			});
			const { changes } = await edit(id, operations);
			expect((await stored(id)).nodeGroups[0]?.nodeIds).toEqual(members);
			expect(changes.join().includes('Ungrouped')).toBe(!members);
		});
	});

	test.each([
		{ name: 'x'.repeat(129) },
		{ settings: { saveDataErrorExecution: 'always' } },
		{ settings: { executionTimeout: '60' } },
		{ nodes: [noOp('A', { notes: 7 })] },
	])('a preview fails on what n8n refuses: %j', async (part) => {
		const workflow = { name: 'Odd', nodes: [], connections: {}, settings: {}, ...part };
		await expect(n8n.api('POST', '/workflows', workflow)).rejects.toThrow('400');
		const options = { catalog: await loadCatalog(HOST), validateOnly: true };
		await expect(createWorkflow(client(), workflow, options)).rejects.toThrow('would refuse');
	});

	test('and on a long tag, or an archived workflow', async () => {
		const { id } = await n8n.save(greeter());
		const tag = 'x'.repeat(25);
		await expect(n8n.api('POST', '/tags', { name: tag })).rejects.toThrow(/gave 4/);
		await expect(edit(id, [{ type: 'addTag', tag }], { validateOnly: true })).rejects.toThrow(
			'24 characters',
		);
		await n8n.api('POST', `/workflows/${id}/archive`);
		await expect(edit(id, [setText('two')], { validateOnly: true })).rejects.toThrow('archived');
	});
}

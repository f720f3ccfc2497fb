import { greeter, setText } from './harness';

export function workflowTests(n8n, editor) {
	const stored = (id) => n8n.api('GET', `/workflows/${id}`);

	test('an export is created inactive, with its tags, description and pinned data', async () => {
		const workflow = {
			...greeter(),
			id: 'theirs',
			name: 'Exported',
			description: 'Says one',
			active: true,
			versionId: 'theirs',
			meta: { instanceId: 'theirs' },
			tags: [{ id: 'theirs', name: 'imported' }],
			pinData: { Hook: [{ json: { a: 1 } }] },
			settings: { executionOrder: 'v1', saveManualExecutions: 'DEFAULT', binaryMode: 'combined' },
		};
		const result = await editor.one('workflow.create', { workflow });
		expect(result).toMatchObject({ saved: true, active: false, previousVersionId: null });
		expect(result.notes).toEqual(['n8n kept its own value for the settings: binaryMode.']);
		expect(await stored(result.id)).toMatchObject({
			name: 'Exported',
			description: 'Says one',
			active: false,
			tags: [{ name: 'imported' }],
			pinData: workflow.pinData,
			connections: workflow.connections,
		});
	});

	test('lists by name, tag and state, and leaves out archived workflows', async () => {
		const live = await n8n.publish({ ...greeter(), name: 'Listed live' });
		await n8n.save({ ...greeter(), name: 'Listed draft' });
		const archived = await n8n.save({ ...greeter(), name: 'Listed archived' });
		await n8n.api('POST', `/workflows/${archived.id}/archive`);
		const tag = await n8n.api('POST', '/tags', { name: 'a client' });
		await n8n.api('PUT', `/workflows/${live.id}/tags`, [{ id: tag.id }]);
		const names = async (options) =>
			(await editor.all('workflow.getAll', { returnAll: true, options }))
				.map(({ name }) => name)
				.sort();
		expect(await names({ name: 'Listed' })).toEqual(['Listed draft', 'Listed live']);
		expect(await names({ name: 'Listed', active: false, includeArchived: true })).toEqual([
			'Listed archived',
			'Listed draft',
		]);
		expect(await names({ tags: ['a client'] })).toEqual(['Listed live']);
		expect(await editor.all('workflow.getAll', { limit: 2 })).toHaveLength(2);
	});

	test('gets in four depths', async () => {
		const { id, nodes } = await n8n.save({ ...greeter(), name: 'Viewed' });
		const view = (mode) => editor.one('workflow.get', { id, mode });
		expect((await view('full')).nodes).toEqual(nodes);
		expect(await view('details')).toMatchObject({ nodes, recentExecutions: { count: 0 } });
		const structure = await view('structure');
		expect(structure.links).toEqual([{ source: 'Hook', target: 'Reply' }]);
		expect(structure.nodes[1]).toEqual({
			name: 'Reply',
			type: 'n8n-nodes-base.set',
			typeVersion: 3.4,
		});
		const minimal = await view('minimal');
		expect(minimal).toMatchObject({ name: 'Viewed', nodeCount: 2, active: false });
		expect(minimal.nodes).toBeUndefined();
	});

	test('a backup puts back the name, tags, settings and nodes', async () => {
		const settings = { timezone: 'Europe/Paris' };
		const { id, nodes, versionId } = await n8n.save({ ...greeter(), name: 'First', settings });
		const operations = [
			setText('two'),
			{ type: 'updateName', name: 'Second' },
			{ type: 'addTag', tag: 'edited' },
			{ type: 'updateSettings', settings: { timezone: null } },
		];
		const edit = await editor.one('workflow.edit', { id, operations, options: { intent: 'Try' } });
		expect(edit).toMatchObject({ previousVersionId: versionId, intent: 'Try', notes: [] });
		const edited = await stored(id);
		expect(edited).toMatchObject({ name: 'Second', tags: [{ name: 'edited' }] });
		expect(edited.settings.timezone).toBeUndefined();

		const options = { createBackup: false, expectedRevision: edit.revision };
		const replaced = await editor.one('workflow.replace', { id, workflow: edit.backup, options });
		expect(replaced.backup).toBeUndefined();
		expect(await stored(id)).toMatchObject({ name: 'First', tags: [], nodes, settings });
	});

	test('lists versions, gets one and rolls back to it', async () => {
		const { id, nodes, versionId } = await n8n.save(greeter());
		const second = await editor.one('workflow.edit', { id, operations: [setText('two')] });
		const third = await editor.one('workflow.edit', { id, operations: [setText('three')] });
		const versions = await editor.all('workflow.getVersions', { id });
		expect(versions.map((each) => [each.versionId, each.isDraft])).toEqual([
			[third.versionId, true],
			[second.versionId, false],
			[versionId, false],
		]);
		expect((await editor.one('workflow.getVersion', { id, versionId })).nodes).toEqual(nodes);
		await editor.one('workflow.rollBack', { id, versionId });
		expect((await stored(id)).nodes).toEqual(nodes);
		const error = await editor.failure('workflow.rollBack', { id, versionId: crypto.randomUUID() });
		expect(error.description).toMatch(/24 hours/);
	});

	test('applies fixes, and saves nothing the second time', async () => {
		const { id } = await n8n.save(greeter("={{ $('hook').item.json.body.name }}"));
		expect((await editor.one('workflow.applyFixes', { id })).fixes).toMatchObject([
			{ node: 'Reply' },
		]);
		const [{ value }] = (await stored(id)).nodes[1].parameters.assignments.assignments;
		expect(value).toBe("={{ $('Hook').item.json.body.name }}");
		expect(await editor.one('workflow.applyFixes', { id })).toMatchObject({
			saved: false,
			fixes: [],
		});
	});

	test('deletes a published workflow only when told to unpublish it, and returns its JSON', async () => {
		const { id, nodes } = await n8n.publish(greeter());
		expect((await editor.failure('workflow.delete', { id })).message).toMatch(/is published/);
		const result = await editor.one('workflow.delete', { id, options: { unpublish: true } });
		expect(result).toMatchObject({ deleted: true, backup: { nodes } });
		await expect(stored(id)).rejects.toThrow('404');
	});
}

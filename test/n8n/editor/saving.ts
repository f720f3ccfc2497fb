import { greeter, setText, webhookNode } from './harness';

export function savingTests(n8n, editor) {
	const stored = (id) => n8n.api('GET', `/workflows/${id}`);
	const textOf = ({ nodes }) => nodes[1].parameters.assignments.assignments[0].value;
	async function changeBySomeoneElse(id, change) {
		const { name, nodes, connections, settings } = await stored(id);
		await n8n.api('PUT', `/workflows/${id}`, { name, nodes, connections, settings, ...change });
	}

	test('saving makes a draft, and publishing is a switch of its own', async () => {
		const { id, versionId } = await n8n.publish(greeter());
		const draft = await editor.one('workflow.edit', { id, operations: [setText('two')] });
		expect(draft).toMatchObject({ saved: true, active: true, published: false });
		expect((await stored(id)).activeVersionId).toBe(versionId);
		expect(
			textOf(await editor.one('workflow.get', { id, options: { version: 'published' } })),
		).toBe('one');

		await editor.one('workflow.edit', { id, operations: [], publish: true });
		expect((await stored(id)).activeVersionId).toBe(draft.versionId);
		await editor.one('workflow.edit', { id, operations: [{ type: 'deactivateWorkflow' }] });
		expect((await stored(id)).active).toBe(false);
	});

	test('a new error is refused unless allowed, and an old one does not block', async () => {
		const { id, versionId } = await n8n.save(greeter());
		const operations = [setText("={{ $('Nobody').item.json.a }}")];
		const preview = await editor.one('workflow.edit', {
			id,
			operations,
			options: { validateOnly: true },
		});
		expect(preview.validation.addedErrors).toMatchObject([{ node: 'Reply' }]);
		expect((await editor.failure('workflow.edit', { id, operations })).message).toMatch(
			/would gain an error.*Nobody/,
		);
		expect((await stored(id)).versionId).toBe(versionId);

		await editor.one('workflow.edit', { id, operations, options: { allowErrors: true } });
		const rename = [{ type: 'updateNode', nodeName: 'Reply', updates: { name: 'Answer' } }];
		const renamed = await editor.one('workflow.edit', { id, operations: rename });
		expect(renamed).toMatchObject({ saved: true, validation: { valid: false, addedErrors: [] } });
	});

	test.each([
		['name', { name: 'Theirs' }],
		['settings', { settings: { timezone: 'Asia/Tokyo' } }],
	])('a change to the %s alone since reading is not overwritten', async (_, change) => {
		const { id, versionId } = await n8n.save(greeter());
		const workflow = await editor.one('workflow.get', { id });
		await changeBySomeoneElse(id, change);
		const options = { expectedRevision: workflow.revision };
		const edit = await editor.failure('workflow.edit', {
			id,
			operations: [setText('two')],
			options,
		});
		expect(edit.message).toMatch(/changed since it was read/);
		expect((await editor.failure('workflow.replace', { id, workflow })).message).toMatch(
			/changed since/,
		);
		expect(await stored(id)).toMatchObject({ versionId, ...change });
	});

	test('an edit keeps the settings and static data that the API cannot take', async () => {
		const settings = { binaryMode: 'combined', saveDataErrorExecution: 'DEFAULT' };
		const staticData = { global: { cursor: 7 } };
		const { id } = await n8n.save({ ...greeter(), settings, staticData });
		const before = await stored(id);
		expect((await editor.one('workflow.edit', { id, operations: [setText('two')] })).notes).toEqual(
			[],
		);
		expect(await stored(id)).toMatchObject({
			settings: { binaryMode: 'combined' },
			staticData: before.staticData,
		});
		const operations = [{ type: 'updateSettings', settings: { binaryMode: 'separate' } }];
		expect((await editor.failure('workflow.edit', { id, operations })).message).toMatch(
			/cannot change the setting "binaryMode"/,
		);
	});

	test('when publishing fails, the content and the tags are put back', async () => {
		await n8n.publish(greeter('one', webhookNode({ path: 'taken' })));
		const { id, nodes, versionId } = await n8n.publish({ ...greeter(), name: 'Before' });
		const operations = [
			{ type: 'updateNode', nodeName: 'Hook', updates: { 'parameters.path': 'taken' } },
			{ type: 'updateName', name: 'After' },
			{ type: 'addTag', tag: 'short-lived' },
		];
		const error = await editor.failure('workflow.edit', { id, operations, publish: true });
		expect(error.message).toMatch(
			/^Publishing failed: .*conflict.* The workflow is as it was before\.$/,
		);
		expect(await stored(id)).toMatchObject({
			name: 'Before',
			nodes,
			tags: [],
			activeVersionId: versionId,
		});
		expect(JSON.stringify(await n8n.api('GET', '/tags'))).not.toContain('short-lived');

		const workflow = { ...greeter('one', webhookNode({ path: 'taken' })), name: 'Never made' };
		expect((await editor.failure('workflow.create', { workflow, publish: true })).message).toMatch(
			/deleted again/,
		);
		expect((await n8n.api('GET', '/workflows?name=Never made')).data).toEqual([]);
	});

	test('when the transfer fails, the publication is put back too', async () => {
		const { id, nodes, versionId } = await n8n.publish(greeter());
		const operations = [
			setText('two'),
			{ type: 'transferWorkflow', destinationProjectId: 'nowhere' },
		];
		const error = await editor.failure('workflow.edit', { id, operations, publish: true });
		expect(error.message).toMatch(/^The transfer failed: .* as it was before\.$/);
		expect(await stored(id)).toMatchObject({ nodes, activeVersionId: versionId });
	});

	test('what cannot be undone is named', async () => {
		const scopes = ['workflow:read', 'workflow:update', 'workflow:activate', 'workflow:move'];
		const credentials = await editor.credentialFor({ apiKey: await n8n.createApiKey(scopes) });
		const { id, versionId } = await n8n.save(greeter());
		const operations = [
			{ type: 'activateWorkflow' },
			{ type: 'transferWorkflow', destinationProjectId: 'nowhere' },
		];
		const error = await editor.failure('workflow.edit', { id, operations }, { credentials });
		expect(error.message).toContain(`These changes stand: published version (now ${versionId})`);
		expect((await stored(id)).active).toBe(true);
	});
}

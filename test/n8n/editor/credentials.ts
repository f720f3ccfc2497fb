import { greeter, webhookNode } from './harness';

const [FIRST, SECOND] = ['first-Secret-8841', 'second-Secret-9952'];

export function credentialTests(n8n, editor) {
	const credentialType = 'httpHeaderAuth';

	test('one is created, used, updated in part, listed and deleted, and no output has its secret', async () => {
		const schema = await editor.one('credential.getSchema', { credentialType });
		expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(['name', 'value']));
		const data = { name: 'x-door', value: FIRST };
		const created = await editor.one('credential.create', { name: 'Door', credentialType, data });
		const credentialId = created.id;
		const hook = {
			...webhookNode({ authentication: 'headerAuth' }),
			credentials: { httpHeaderAuth: { id: credentialId, name: 'Door' } },
		};
		const { id } = await n8n.publish({ ...greeter('in', hook), name: 'Guarded' });

		const updated = await editor.one('credential.update', {
			credentialId,
			name: 'Gate',
			data: { value: SECOND },
		});
		const knock = (secret) =>
			editor.one('workflow.test', {
				id,
				options: { headers: JSON.stringify({ 'x-door': secret }) },
			});
		expect(await knock(FIRST)).toMatchObject({ success: false, statusCode: 403 });
		expect((await knock(SECOND)).response).toEqual({ text: 'in' });

		const got = await editor.one('credential.get', { credentialId });
		expect(got).toMatchObject({ name: 'Gate', usedBy: [{ id, name: 'Guarded', active: true }] });
		const listed = await editor.all('credential.getAll', { options: { credentialType } });
		expect(listed).toEqual([got]);

		expect((await editor.failure('credential.delete', { credentialId })).message).toBe(
			'The credential is used by "Guarded"',
		);
		const deleted = await editor.one('credential.delete', {
			credentialId,
			options: { force: true },
		});
		await expect(n8n.api('GET', `/credentials/${credentialId}`)).rejects.toThrow('404');
		expect(JSON.stringify([created, updated, got, deleted]) + n8n.log()).not.toMatch(/-Secret-/);
	});

	test.each([
		['that n8n refuses', { value: FIRST, [FIRST]: 1 }, /n8n refused POST \/credentials/],
		['that is not JSON', `{"value": ${FIRST}}`, /"Data" is not JSON: .* line 1, column 11/],
	])('data %s is in no error and no log', async (_, data, message) => {
		const { error, runData } = await editor.run('credential.create', {
			name: 'Bad',
			credentialType,
			data,
		});
		expect(error.message).toMatch(message);
		expect(JSON.stringify([error, runData]) + n8n.log()).not.toContain('first-Sec');
	});
}

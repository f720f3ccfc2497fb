import { useJsonServer } from '../../support/json-server';
import { chain, manualTrigger } from '../../support/workflows';
import { greeter, setText } from './harness';

export function connectionTests(n8n, editor) {
	const elsewhere = useJsonServer(() => ({ body: { data: [] } }));
	const front = useJsonServer(({ path }) => ({
		status: 307,
		headers: { location: elsewhere.url + path },
	}));

	async function testCredential(data) {
		const [{ id }] = Object.values(await editor.credentialFor(data));
		return (await n8n.api('POST', `/credentials/${id}/test`)).status;
	}

	test('the connection test tells a working credential from a wrong key or address', async () => {
		const apiKey = await n8n.createApiKey(['tag:list']);
		expect(await testCredential({ apiKey, baseUrl: `${n8n.url}/api/v1/` })).toBe('OK');
		expect(await testCredential({})).toBe('OK');
		expect(await testCredential({ apiKey: 'wrong' })).toBe('Error');
		expect(await testCredential({ baseUrl: `${n8n.url}/home/workflows` })).toBe('Error');
	});

	test('a redirect is not followed, by the node or by the connection test', async () => {
		const credentials = await editor.credentialFor({ baseUrl: front.url });
		const error = await editor.failure('workflow.getAll', {}, { credentials });
		expect(error.message).toMatch(/redirect, which is never followed/);
		expect(await testCredential({ baseUrl: front.url })).toBe('Error');
		expect(front.requests).toHaveLength(2);
		expect(elsewhere.requests).toEqual([]);
	});

	test('a wrong key, a missing scope, a missing workflow and a time-out each get a plain message', async () => {
		const withCredential = async (data) =>
			editor.failure('workflow.getAll', {}, { credentials: await editor.credentialFor(data) });
		const wrongKey = await withCredential({ apiKey: 'not-the-key-4711' });
		expect(wrongKey.message).toBe('n8n did not accept the API key');
		expect(JSON.stringify(wrongKey)).not.toContain('not-the-key-4711');
		const noScope = await withCredential({ apiKey: await n8n.createApiKey(['tag:list']) });
		expect(noScope.message).toBe('n8n does not allow GET /workflows');
		expect((await editor.failure('workflow.get', { id: 'nothing' })).message).toBe(
			'n8n found nothing at GET /workflows/nothing',
		);
		front.answer = () => undefined;
		const silent = await withCredential({ baseUrl: front.url, timeoutSeconds: 1 });
		expect(silent.message).toBe('n8n did not answer within 1 s');
	});

	test('the pickers offer workflows and tags, and a workflow can be named by its URL', async () => {
		const { id } = await n8n.save({ ...greeter(), name: 'Pick me' });
		await n8n.api('POST', '/tags', { name: 'picked' });
		const { type, credentials, parameters } = editor.node('workflow.get');
		const request = {
			nodeTypeAndVersion: { name: type, version: 1 },
			credentials,
			currentNodeParameters: parameters,
			path: 'parameters.workflowId',
		};
		const ask = (route, more) =>
			n8n.rest('POST', `/dynamic-node-parameters/${route}`, { ...request, ...more });
		const { results } = await ask('resource-locator-results', {
			methodName: 'searchWorkflows',
			filter: 'pick m',
		});
		expect(results).toEqual([{ name: 'Pick me', value: id, url: `${n8n.url}/workflow/${id}` }]);
		expect(await ask('options', { methodName: 'getTags' })).toContainEqual({
			name: 'picked',
			value: 'picked',
		});
		const workflowId = { __rl: true, mode: 'url', value: results[0].url };
		expect((await editor.one('workflow.get', { workflowId })).name).toBe('Pick me');
	});

	test('JSON is edited with no credential, item by item, and a failure takes the error output', async () => {
		const settings = { credentials: undefined, onError: 'continueErrorOutput' };
		const workflow = chain(
			manualTrigger(),
			editor.node('json.edit', { operations: [setText('={{ 1 + 1 }}')] }, settings),
		);
		const pinData = { Start: [{ json: { hello: 1 } }, { json: greeter() }] };
		const { output } = await n8n.run({ ...workflow, pinData });
		const [{ json, pairedItem }] = output('Editor');
		expect(json.workflow.nodes[1].parameters.assignments.assignments[0].value).toBe('={{ 1 + 1 }}');
		expect(pairedItem).toEqual({ item: 1 });
		expect(output('Editor', 1)[0].json.error).toMatch(/This is not a workflow/);
	});
}

import { loadCatalog } from '../../../../core/workflows/catalog';
import {
	createClient,
	editWorkflow,
	editWorkflowJson,
	testWorkflow,
} from '../../../../core/workflows/instance';
import { useJsonServer } from '../../../support/json-server';
import { describeHost, HOST } from '../../../support/shared';
import { chain, manualTrigger, node } from '../../../support/workflows';

// What the pinned n8n cannot be made to do: be older, be licensed, or be raced at a chosen moment.
describeHost('against a stand-in for n8n', () => {
	const server = useJsonServer();
	const rename = { type: 'updateName', name: 'New' };
	const move = { type: 'moveNode', nodeName: 'Start', position: [16, 16] };
	const transfer = { type: 'transferWorkflow', destinationProjectId: 'team' };
	let stored, special, catalog;

	beforeEach(async () => {
		catalog = await loadCatalog(HOST);
		stored = {
			...chain(manualTrigger()),
			id: '1',
			name: 'Old',
			active: true,
			versionId: 'v1',
			activeVersionId: 'v1',
		};
		special = () => undefined;
		server.answer = (request) => {
			const reply = special(request);
			if (reply) return reply;
			if (request.path.endsWith('/transfer')) return { status: 204 };
			if (request.path.endsWith('/activate')) stored.activeVersionId = request.body?.versionId;
			else if (request.method === 'PUT')
				stored = { ...stored, ...request.body, versionId: `${stored.versionId}+` };
			return { body: stored };
		};
	});
	const client = () => createClient({ baseUrl: server.url, apiKey: 'key' });
	const edit = (operations, options = {}) =>
		editWorkflow(client(), '1', operations, { catalog, ...options });
	const writes = () => server.requests.filter(({ method }) => method !== 'GET');

	test('a change made while the edit is worked out is not overwritten', async () => {
		special = () => void (server.requests.length === 2 && (stored.name = 'Theirs'));
		await expect(edit([move])).rejects.toMatchObject({ code: 'workflow_changed' });
		expect(writes()).toEqual([]);
	});

	test('a host from before drafts changes an active workflow only with the switch', async () => {
		delete stored.activeVersionId;
		await expect(edit([move])).rejects.toMatchObject({ code: 'publish_required' });
		expect(writes()).toEqual([]);
		expect(await edit([move], { publish: true })).toMatchObject({ saved: true, published: true });
	});

	test('so does a host that refuses the request for a draft', async () => {
		special = ({ query }) =>
			query.publishIfActive && {
				status: 400,
				body: { message: "Unknown query parameter 'publishIfActive'" },
			};
		await expect(edit([rename])).rejects.toMatchObject({ code: 'publish_required' });
		expect(stored.name).toBe('Old');
		expect((await edit([rename], { publish: true })).name).toBe('New');
	});

	test('a host that publishes although a draft was asked for is put back', async () => {
		special = ({ method }) =>
			void (method === 'PUT' && (stored.activeVersionId = `${stored.versionId}+`));
		await expect(edit([move])).rejects.toMatchObject({ code: 'publish_required' });
		expect(stored).toMatchObject({ activeVersionId: 'v1', nodes: [{ position: [0, 0] }] });
	});

	test('a workflow is transferred, and without a licence the edit is undone', async () => {
		await edit([transfer]);
		expect(writes()).toMatchObject([
			{ path: '/api/v1/workflows/1/transfer', body: { destinationProjectId: 'team' } },
		]);
		const unlicensed = {
			status: 403,
			body: { message: 'Your license does not allow for feat:sharing.' },
		};
		special = ({ path }) => path.endsWith('/transfer') && unlicensed;
		await expect(edit([rename, transfer])).rejects.toMatchObject({ code: 'licence_required' });
		expect(stored.name).toBe('Old');
	});

	test('undoing does not overwrite what someone saved in the meantime', async () => {
		special = ({ path }) => {
			if (!path.endsWith('/transfer')) return undefined;
			stored.name = 'Theirs';
			return { status: 404 };
		};
		await expect(edit([move, transfer])).rejects.toThrow(
			'These changes stand: name; nodes. Its version before was v1.',
		);
		expect(stored.name).toBe('Theirs');
	});

	test('a write that fails after taking effect is not repeated, and the error says so', async () => {
		special = ({ method, body }) =>
			method === 'PUT' && Object.assign(stored, body) && { status: 502 };
		await expect(edit([rename])).rejects.toThrow('These changes stand: name.');
		expect(writes()).toHaveLength(1);
	});

	test.each([
		[{ type: 'activateWorkflow' }],
		[{ type: 'deactivateWorkflow' }],
		[transfer],
		[{ type: 'updateSettings', settings: { timezone: 'UTC' } }],
	])('draftsOnly refuses %j', async (operation) => {
		await expect(edit([operation], { draftsOnly: true })).rejects.toMatchObject({
			code: 'drafts_only',
		});
		expect(writes()).toEqual([]);
	});

	test("a trigger's path cannot lead a test call out of the webhooks", async () => {
		stored.nodes = [node('Hook', 'webhook', 2, { path: '../api/v1/users' }, { webhookId: 'w' })];
		await expect(testWorkflow(client(), '1')).rejects.toThrow('".." is not a valid part of a path');
		expect(server.requests).toHaveLength(1);
	});

	test('a test call that n8n served with the version before is no success', async () => {
		stored.nodes = [node('Hook', 'webhook', 2, { path: 'go' }, { webhookId: 'w' })];
		const execution = { id: '1', status: 'success', workflowVersionId: 'v0' };
		special = ({ path }) => {
			const wasCalled = server.requests.some((request) => request.path === '/webhook/go');
			if (path.endsWith('/executions')) return { body: { data: wasCalled ? [execution] : [] } };
			return path.endsWith('/executions/1') && { body: execution };
		};
		expect(await testWorkflow(client(), '1')).toMatchObject({
			statusCode: 200,
			success: false,
			notes: [expect.stringMatching(/published before/)],
		});
	});

	test('correcting a type is not blamed for the faults that it brings to light', () => {
		const workflow = chain(manualTrigger(), node('Fetch', 'httpReqest', 4.2));
		const correct = {
			type: 'updateNode',
			nodeName: 'Fetch',
			updates: { type: 'n8n-nodes-base.httpRequest' },
		};
		const { validation } = editWorkflowJson(workflow, [correct], { catalog });
		expect(validation).toMatchObject({ errors: [{ property: 'parameters.url' }], addedErrors: [] });
	});
});

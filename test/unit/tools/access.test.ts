import { createCatalog } from '../../../core/workflows/catalog';
import { createClient } from '../../../core/workflows/instance';
import { createToolkit } from '../../../core/tools/toolkit';
import { useJsonServer } from '../../support/json-server';
import { AUTHORS_KEY } from '../../support/templates';
import { chain, node } from '../../support/workflows';
import { ALL_GROUPS, caller } from './call';

const EDITING = ['create_workflow', 'edit_workflow', 'roll_back_workflow'];
const FULL = [
	'publish_workflow',
	'test_workflow',
	'delete_workflow',
	'control_execution',
	'rehearse_workflow',
	'manage_credentials',
];

const parameters = { headers: [{ name: 'Authorization', value: `Bearer ${AUTHORS_KEY}` }] };
const live = {
	...chain(node('Ask', 'acme.ask', 1, parameters)),
	id: '1',
	name: 'Live',
	active: true,
};
const server = useJsonServer(() => ({ body: { ...live, versionId: 'v', settings: {} } }));
const host = {
	catalog: async () => createCatalog([]),
	client: async () => createClient({ baseUrl: server.url }),
};
const names = (settings) =>
	createToolkit({ groups: ALL_GROUPS, ...settings }).offered.map(({ name }) => name);
const writes = () => server.requests.filter(({ method }) => method !== 'GET');

test.each([
	[undefined, [...EDITING, ...FULL]],
	['readOnly', [...EDITING, ...FULL]],
	['edit', FULL],
])('the level %s hides what is above it, and refuses it when called', async (access, above) => {
	const hidden = names({ access: 'full' }).filter((name) => !names({ access }).includes(name));
	expect(hidden.sort()).toEqual([...above].sort());
	for (const name of above) {
		const refusal = caller({ access }, host)(name, { workflowId: '1', access: 'full' });
		await expect(refusal).rejects.toMatchObject({ code: 'access_denied' });
	}
	expect(server.requests).toEqual([]);
});

test('read only does not save fixes', async () => {
	const refusal = caller({}, host)('fix_workflow', { workflowId: '1', save: true });
	await expect(refusal).rejects.toMatchObject({ code: 'access_denied' });
});

test.each([
	['edit_workflow', { type: 'activateWorkflow' }],
	['edit_workflow', { type: 'deactivateWorkflow' }],
	['edit_workflow', { type: 'transferWorkflow', destinationProjectId: 'other' }],
	['edit_workflow', { type: 'updateSettings', settings: { timezone: 'Asia/Tokyo' } }],
	['create_workflow', { type: 'activateWorkflow' }],
])('edit does not reach what is live through %s with %j', async (name, operations) => {
	const target = name === 'edit_workflow' ? { workflowId: '1' } : { name: 'New' };
	const refusal = caller({ access: 'edit' }, host)(name, { ...target, operations });
	await expect(refusal).rejects.toMatchObject({ code: 'drafts_only' });
	expect(writes()).toEqual([]);
});

test('a tool of a group that is off, or without its prefix, does not exist', async () => {
	const call = caller({ groups: ['nodes'], access: 'full', prefix: 'eu' }, host);
	for (const name of ['eu_list_workflows', 'search_nodes', 'constructor']) {
		await expect(call(name)).rejects.toThrow(/no tool.*Use: eu_search_nodes/);
	}
});

test.each([
	{ access: '={{ $json.access }}' },
	{ groups: [] },
	{ prefix: 'a b' },
	{ maxAnswerBytes: 10 },
])('the setting %j is refused', (settings) =>
	expect(() => names(settings)).toThrow(expect.objectContaining({ code: 'invalid_option' })),
);

test('a secret is never shown, and its stand-in is never saved over it', async () => {
	const call = caller({ access: 'edit' }, host);
	const { node: shown } = await call('get_workflow', { workflowId: '1', node: 'Ask' });
	const part = await call('get_workflow', {
		workflowId: '1',
		node: 'Ask',
		path: 'headers[0].value',
	});
	expect([shown.parameters.headers[0].value, part.value]).toEqual(['[redacted]', '[redacted]']);

	const operations = {
		type: 'updateNode',
		nodeName: 'Ask',
		updates: { parameters: shown.parameters },
	};
	await expect(call('edit_workflow', { workflowId: '1', operations })).rejects.toThrow(
		'would be saved in its place',
	);
	expect(writes()).toEqual([]);
});

// Plants secrets in many places and forms, and looks for them in all that is put out.
import { toSarif } from '../../../cli/validate/sarif';
import { loadCatalog } from '../../../core/workflows/catalog';
import { applyOperations } from '../../../core/workflows/edit';
import { createClient } from '../../../core/workflows/instance';
import { fixWorkflow, validateWorkflow } from '../../../core/workflows/validate';
import { toNodeError } from '../../../nodes/shared/errors';
import { useJsonServer } from '../../support/json-server';
import { seeded } from '../../support/shapes';
import { describeHost, HOST } from '../../support/shared';
import { chain, manualTrigger, node } from '../../support/workflows';
import { caller } from './call';

const SEEDS = [1, 2];
const WORDS = 'walrus lantern meadow copper violin harbour thistle pebble saddle orchard'.split(
	' ',
);

function makers(seed) {
	const random = seeded(seed);
	const pick = (from) => from[Math.floor(random() * from.length)];
	const of = (letters, length) => Array.from({ length }, () => pick(letters)).join('');
	const mixed = 'abcdefghjkmnpqrstuvwABCDEFGHJKLMNPQRSTUVW23456789';
	return {
		key: () =>
			pick([
				() => `${of(mixed, 20)}4k7`,
				() => `3f9${of('0123456789abcdef', 29)}`,
				() => `${of(mixed, 9)}5t-${of(mixed, 9)}_8z`,
			])(),
		phrase: () => Array.from({ length: 4 }, () => pick(WORDS)).join(pick([' ', '-', ''])),
		pick,
	};
}

const NAMES = [
	'client_secret',
	'api_key',
	'apiKey',
	'access_token',
	'X-Auth-Key',
	'X-Api-Key',
	'password',
];

/** Texts with a secret under a name. */
const FORMS = [
	(name, secret) => `grant_type=client_credentials&${name}=${secret}&scope=all`,
	(name, secret) => `${name}=${secret}`,
	(name, secret) => `https://example.com/a?${name}=${secret}`,
	(name, secret) => `curl -H "${name}: ${secret}" https://example.com`,
	(name, secret) => `curl -H '${name}:${secret}' https://example.com`,
	(name, secret) => `deploy --${name} ${secret} --fast`,
	(_, secret) => `curl -u admin:${secret} https://example.com`,
	(_, secret) => `curl -H "Authorization: Token ${secret}"`,
	(_, secret) => `https://example.com/maps?q=1&key=${secret}`,
	(_, secret) => `Server=db;User Id=app;Password=${secret};`,
	(_, secret) => `export STRIPE_API_KEY=${secret}`,
	(_, secret) => `Use this API key: ${secret}`,
	(name, secret) => `{ "${name}": "${secret}" }`,
	(name, secret) => JSON.stringify({ payload: JSON.stringify({ [name]: secret }) }),
	(name, secret) => `[{ "name": "${name}", "value": "${secret}" }]`,
	(name, secret) => `<login><${name}>${secret}</${name}></login>`,
	(name, secret) => `service:\n  ${name}: ${secret}\n`,
	(name, secret) => `headers['${name}'] = '${secret}';`,
	(name, secret) => `headers.set('${name}', '${secret}');`,
	(_, secret) => `const token = $vars.token || '${secret}';`,
	(_, secret) => `send({ Authorization: 'Token ' + '${secret}' })`,
	(name, secret) => `{ "${name}": "{{ '${secret}' }}" }`,
];

const request = (parameters) => ['httpRequest', 4.2, { url: 'https://example.com', ...parameters }];
const set = (name, value) => [
	'set',
	3.4,
	{ assignments: { assignments: [{ name, type: 'string', value }] } },
];
const header = (name, value) =>
	request({ sendHeaders: true, headerParameters: { parameters: [{ name, value }] } });

/** Places for a text. Most have a fault, so that a finding or a fix could quote it. */
const PLACES = [
	(text) => ['executeCommand', 1, { command: text }],
	(text) => request({ sendBody: true, contentType: 'raw', body: `${text} {{ $json.id }}` }),
	(text) => request({ sendBody: true, specifyBody: 'json', jsonBody: `${text} ,` }),
	(text) => request({ sendBody: true, contentType: 'raw', boddy: text }),
	(text) => request({ url: `example.com/ ${text}` }),
	(text) => request({ method: text }),
	(text) => set('note', `=${text} {{ $('start').item.json }}`),
	(text) => set('note', `={{ ${text} ) }}`),
	(text) => set('note', `={{ ${'1 + '.repeat(10)} ${text}`),
	(text) => ['code', 2, { jsCode: `broken here\n${text}` }],
	(text) => ['github', 1, { resource: 'repository', operation: 'get', owner: text }],
	(text) => ['stickyNote', 1, { content: text }],
];

/** Nodes in which only a parameter's name tells of the secret. */
const FIELDS = [
	(name, secret) => header(name, secret),
	(name, secret) => header(name, `={{ '${secret}' }}`),
	(name, secret) => header(name, `={{ $vars.key ?? "${secret}" }}`),
	(name, secret) => header(name, `={{ '${secret}' ) }}`),
	(name, secret) => header(name, `{{ $json.a + '${secret}' }}`),
	(name, secret) => set(name, `=${secret}{{ $json.suffix }}`),
	(_, secret) =>
		request({ sendQuery: true, queryParameters: { parameters: [{ name: 'key', value: secret }] } }),
	(name, secret) =>
		request({ sendHeaders: true, headerParameters: { parameters: { name, value: secret } } }),
];

function planted(seed) {
	const { key, phrase, pick } = makers(seed);
	const plant = (secret, make) => ({ secret, parts: make(secret) });
	const plants = [
		...FORMS.map((form, index) =>
			plant(key(), (secret) =>
				PLACES[(index + seed * 4) % PLACES.length](form(pick(NAMES), secret)),
			),
		),
		...PLACES.map((place) => plant(key(), (secret) => place(pick(FORMS)(pick(NAMES), secret)))),
		...FIELDS.map((field) => plant(key(), (secret) => field(pick(NAMES), secret))),
		plant(phrase(), (secret) => pick(PLACES)(`{ "user": "ada", "password": "${secret}" }`)),
		plant(phrase(), (secret) => set('password', `={{ '${secret}' }}`)),
	];
	const nodes = plants.map(({ parts: [type, version, parameters] }, index) =>
		node(`Step ${index}`, type, version, parameters),
	);
	const secrets = plants.map(({ secret }) => secret);
	const leaksIn = (output) => {
		const text = JSON.stringify(output);
		return secrets.filter((secret) =>
			[secret.slice(0, 12), secret.slice(-12)].some((piece) => text.includes(piece)),
		);
	};
	return {
		workflow: { id: '1', name: 'Planted', ...chain(manualTrigger(), ...nodes) },
		nodes,
		secrets,
		leaksIn,
	};
}

describeHost('planted secrets', () => {
	const server = useJsonServer();
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});
	const toolsOn = (settings = {}) =>
		caller(
			{ access: 'edit', maxAnswerBytes: 500_000, ...settings },
			{
				catalog: async () => catalog,
				client: async () => createClient({ baseUrl: server.url, apiKey: 'key' }),
			},
		);

	describe.each(SEEDS)('with seed %i', (seed) => {
		const { workflow, nodes, secrets, leaksIn } = planted(seed);

		test('each is flagged, and no report or fix quotes one', () => {
			expect(leaksIn(workflow)).toEqual(secrets);
			const report = validateWorkflow(workflow, { catalog, profile: 'strict' });
			const flagged = report.warnings
				.filter(({ rule }) => rule === 'hardcoded-secret')
				.map(({ node }) => node);
			expect(nodes.filter(({ name }) => !flagged.includes(name))).toEqual([]);
			const { workflow: repaired, ...lists } = fixWorkflow(workflow, {
				catalog,
				confidence: 'low',
			});
			expect(
				leaksIn([report, lists, toSarif([{ file: 'a.json', workflows: [report as never] }])]),
			).toEqual([]);

			expect(lists.fixes.map(({ rule }) => rule)).toEqual(
				expect.arrayContaining([
					'missing-equals',
					'missing-node',
					'unknown-parameter',
					'parameter-type',
				]),
			);
			expect(leaksIn(repaired)).toEqual(secrets);
			expect(
				applyOperations(
					workflow,
					lists.fixes.flatMap(({ operations }) => operations),
					{ catalog },
				).workflow,
			).toEqual(repaired);
		});

		test('no tool answer or error has one', async () => {
			const error = { message: `Rejected: ${secrets.join(', ')}`, node: nodes[0] };
			const execution = {
				id: '7',
				status: 'error',
				workflowData: workflow,
				data: { resultData: { runData: {}, error } },
			};
			server.answer = ({ method, path }) =>
				method === 'GET'
					? { body: path.includes('executions') ? execution : workflow }
					: { status: 400, body: { message: secrets.slice(0, 9).join(', ') } };
			const call = toolsOn();
			const workflowId = '1';
			const rename = JSON.stringify([{ type: 'updateName', name: 'New' }]);
			const answers = [
				await call('validate_workflow', { workflowId }),
				await call('fix_workflow', { workflowId, confidence: 'low' }),
				await call('fix_workflow', { workflow: JSON.stringify(workflow), confidence: 'low' }),
				await call('get_executions', { executionId: '7' }),
				await call('edit_workflow', { workflowId, operations: rename, preview: true }),
				await call('edit_workflow', { workflowId, operations: rename }).catch(
					({ message }) => message,
				),
			];
			expect([answers[3].error.message, answers[5]]).toEqual([
				expect.stringMatching(/^Rejected: \[redacted]/),
				expect.stringMatching(/refused.*\[redacted]/),
			]);
			for (const { name } of nodes)
				answers.push(await call('get_workflow', { workflowId, node: name }));
			expect(leaksIn(answers)).toEqual([]);
		});

		test("no node's error has one", () => {
			const { key, pick } = makers(seed);
			for (const form of FORMS) {
				const secret = key();
				const { message } = toNodeError(
					{ getNode: () => nodes[0] as never },
					new Error(form(pick(NAMES), secret)),
				);
				expect(message).not.toContain(secret.slice(-12));
			}
		});
	});

	const stamp = node('Call', ...(header('X-Api-Key', '[redacted]') as [string, number, object]));
	const patches = [{ find: 'a', replace: 'a&token=[redacted]' }];
	test.each([
		['create_workflow', { name: 'New', workflow: JSON.stringify(chain(manualTrigger(), stamp)) }],
		[
			'create_workflow',
			{ name: 'New', operations: JSON.stringify([{ type: 'addNode', node: stamp }]) },
		],
		[
			'edit_workflow',
			{
				workflowId: '1',
				operations: JSON.stringify([
					{ type: 'patchNodeField', nodeName: 'Call', fieldPath: 'parameters.url', patches },
				]),
			},
		],
	])('%s does not save the stand-in', async (tool, args) => {
		await expect(toolsOn()(tool, args)).rejects.toThrow('stands for a secret');
		expect(server.requests).toEqual([]);
	});
});

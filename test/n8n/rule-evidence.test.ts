// An error claims something about n8n. Here the rules' own examples put each claim to a real one.
import { loadCatalog } from '../../core/workflows/catalog';
import { fixWorkflow, RULES } from '../../core/workflows/validate';
import { useChatServer } from '../support/chat-server';
import { useJsonServer } from '../support/json-server';
import { useN8n } from '../support/n8n';
import { pythonErrorOf } from '../support/python';
import { HOST } from '../support/shared';
import { FLAKY_URL, OWN_URL } from '../unit/workflows/validate/build';
import { CASES } from '../unit/workflows/validate/cases';
import { RUN_TIME } from '../unit/workflows/validate/cases/run-time';
import { SOUND } from '../unit/workflows/validate/cases/sound';

const n8n = useN8n();
const chat = useChatServer();
const flaky = useJsonServer(() =>
	flaky.requests.length === 1 ? { status: 503 } : { body: { ok: true } },
);
let modelCredentials;

beforeAll(async () => {
	chat.reply = () => 'Hi';
	modelCredentials = await n8n.createCredential('openAiApi', { apiKey: 'key', url: chat.url });
});

function prepared(example, path = 'example') {
	const workflow = JSON.parse(
		JSON.stringify(example).replaceAll(OWN_URL, n8n.url).replaceAll(FLAKY_URL, flaky.url),
	);
	for (const node of workflow.nodes) {
		if (node.credentials?.openAiApi) node.credentials = modelCredentials;
		if (node.parameters?.path === 'example') node.parameters.path = path;
	}
	return workflow;
}

async function errorOf(workflow) {
	try {
		const { error } = await n8n.run(workflow);
		return error ? `${error.message} ${error.description}` : 'It succeeded.';
	} catch (refusal) {
		return String(refusal);
	}
}

async function succeeding(workflow) {
	const { error, runData } = await n8n.run(workflow);
	expect(error?.message).toBeUndefined();
	return runData;
}

async function call(path) {
	const response = await fetch(`${n8n.url}/webhook/${path}`, {
		method: 'POST',
		headers: { 'content-type': 'application/json' },
		body: JSON.stringify({ email: 'ada@example.com' }),
	});
	return `${response.status} ${await response.text()}`;
}

const SHOWS = {
	refusesToSave: (example, pattern) => expect(n8n.save(prepared(example))).rejects.toThrow(pattern),
	fails: async (example, pattern) => expect(await errorOf(prepared(example))).toMatch(pattern),
	async gives(example, outputs) {
		const { It } = await succeeding(prepared(example));
		expect(It.at(-1).data.main.map((items) => items.map(({ json }) => json))).toEqual(outputs);
	},
	async neverRuns(example, name) {
		expect(Object.keys(await succeeding(prepared(example)))).not.toContain(name);
	},
	async reaches(example, name) {
		expect(Object.keys(await succeeding(prepared(example)))).toContain(name);
	},
	async answers(example, pattern) {
		const path = crypto.randomUUID();
		await n8n.publish(prepared(example, path));
		expect(await call(path)).toMatch(pattern);
	},
	async answersChat(example, pattern) {
		const workflow = prepared(example);
		const id = (workflow.nodes[0].webhookId = crypto.randomUUID());
		await n8n.publish(workflow);
		expect(await call(`${id}/chat`)).toMatch(pattern);
	},
	async runs(example, counts) {
		const runData = await succeeding(prepared(example));
		for (const [name, count] of Object.entries(counts))
			expect(runData[name]).toHaveLength(count as number);
	},
	failsInPython: (example, pattern) => expect(pythonErrorOf(example)).toMatch(pattern),
};

const examples = Object.entries(CASES).flatMap(([rule, { invalid }]) =>
	Object.entries(invalid).flatMap(([title, example]) =>
		example.n8n ? [{ rule, title, ...example }] : [],
	),
);

test('every error rule has an example of an error that n8n confirms', () => {
	const confirmed = examples
		.filter(({ severity = 'error' }) => severity === 'error')
		.map(({ rule }) => rule);
	const unconfirmed = RULES.filter(
		({ id, severity }) => severity === 'error' && !confirmed.includes(id),
	);
	expect(unconfirmed.map(({ id }) => id)).toEqual([]);
});

async function confirm(workflow, evidence) {
	flaky.requests.length = 0;
	for (const [kind, expected] of Object.entries(evidence)) await SHOWS[kind](workflow, expected);
}

test.each(examples)('$rule: $title', ({ workflow, n8n: evidence }) => confirm(workflow, evidence));

test.each(examples.filter(({ fixed }) => fixed))(
	'$rule: $title, once fixed',
	async ({ rule, workflow, fixed }) => {
		const options = {
			catalog: await loadCatalog(HOST),
			rules: [rule],
			confidence: 'medium',
		} as const;
		await confirm(fixWorkflow(workflow, options).workflow, fixed);
	},
);

test.each(Object.entries(SOUND).filter(([, { gives }]) => gives))(
	'%s works',
	(_, { workflow, gives }) => SHOWS.gives(workflow, gives),
);

const twins = Object.entries(RUN_TIME)
	.flatMap(([rule, { valid }]) =>
		Object.entries(valid).map(([title, workflow]) => ({ rule, title, workflow })),
	)
	.filter(
		({ workflow }) =>
			!/Model|python|ssh|Drive|Trigger","typeVersion":(?!1,)|webhook"/.test(
				JSON.stringify(workflow),
			),
	);

test.each(twins)('$rule: $title runs to its end', async ({ workflow }) => {
	const runData = await succeeding(prepared(workflow));
	if (JSON.stringify(workflow).includes('"After"')) expect(runData).toHaveProperty('After');
});

test('the catalog has the types, versions and parameters that n8n serves to its editor', async () => {
	const catalog = await loadCatalog(HOST);
	const response = await fetch(`${n8n.url}/types/nodes.json`, { headers: { cookie: n8n.cookie } });
	const served = (await response.json()).filter(({ name }) =>
		/^(n8n-nodes-base|@n8n\/n8n-nodes-langchain)\./.test(name),
	);
	const outline = ({ inputs, properties }) => [
		inputs,
		properties.map(({ name, type }) => `${name} ${type}`).sort(),
	];
	expect(served.length).toBeGreaterThan(800);
	for (const description of served) {
		const ours = catalog.description(description.name, [description.version].flat().at(-1));
		expect([description.name, ours && outline(ours)]).toEqual([
			description.name,
			outline(description),
		]);
	}
});

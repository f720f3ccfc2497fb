import { once } from 'node:events';
import { createServer } from 'node:http';

import { loadExample } from '../support/examples';
import { useN8n } from '../support/n8n';
import { FAKE, leaksIn } from '../support/secrets';
import { useSmtp } from '../support/smtp';
import { chain, clearsightNode, manualTrigger, node } from '../support/workflows';
import { EQUALS, filter } from '../unit/workflows/validate/build';

// Stands in for the server that n8n asks about its releases.
const releaseRequests = [];
const releases = createServer((request, response) => {
	releaseRequests.push(request.url);
	const versions = [{ name: request.url.slice(1) }, { name: '99.0.0', hasSecurityFix: true }];
	response.setHeader('content-type', 'application/json');
	response.end(JSON.stringify(versions.map((version) => ({ ...version, nodes: [] }))));
});
const env: Record<string, string> = {};
beforeAll(async () => {
	await once(releases.listen(0, '127.0.0.1'), 'listening');
	env.N8N_VERSION_NOTIFICATIONS_ENDPOINT = `http://127.0.0.1:${releases.address().port}/`;
});
afterAll(() => releases.close().closeAllConnections());

const n8n = useN8n(env);
const smtp = useSmtp();

// In days. As a plain number it would be below the option's minimum, which later audits would report.
const A_MILLISECOND = '={{ 1 / 86400000 }}';
const ADDRESS = 'ada.lovelace@post.localdomain';
const done = () => node('Done', 'noOp', 1);
const yearly = () =>
	node('Yearly', 'scheduleTrigger', 1.3, {
		rule: { interval: [{ field: 'cronExpression', expression: '0 0 0 29 2 *' }] },
	});
const code = (jsCode) => node('Code', 'code', 2, { jsCode });

let credentials;
const apiCredential = (apiKey) =>
	n8n.createCredential('clearsightN8nApi', { baseUrl: n8n.url, apiKey });

async function audit(parameters = {}, using = credentials) {
	const auditing = clearsightNode(
		'Audit',
		'workflowValidator',
		{ resource: 'instance', operation: 'audit', ...parameters },
		{ credentials: using },
	);
	return (await n8n.run({ name: 'Auditor', ...chain(manualTrigger(), auditing) })).output('Audit');
}

// None of these is ever run.
beforeAll(async () => {
	credentials = await apiCredential(n8n.apiKey);
	await n8n.createCredential('httpHeaderAuth', { name: 'x-key', value: FAKE.slack });
	const handler = await n8n.save({
		name: 'Handler',
		...chain(node('Failed', 'errorTrigger', 1), done()),
	});
	const settings = { errorWorkflow: handler.id };
	const headerParameters = {
		parameters: [{ name: 'Authorization', value: `Bearer ${FAKE.header}` }],
	};
	const request = node('Call', 'httpRequest', 4.2, {
		url: `${n8n.url}/healthz`,
		sendHeaders: true,
		headerParameters,
	});
	const pinned = (json) => ({ ...chain(manualTrigger(), done()), pinData: { Start: [{ json }] } });

	await n8n.publish({ name: 'Sound', ...chain(yearly(), done()), settings });
	await n8n.save({ name: 'Key in a header', ...chain(manualTrigger(), request) });
	await n8n.save({ name: 'Key pinned', ...pinned({ key: FAKE.stripe }) });
	await n8n.save({ name: 'People pinned', ...pinned({ email: ADDRESS }) });
	await n8n.publish({
		name: 'Open webhook',
		...chain(node('Hook', 'webhook', 2, { path: 'open' }), done()),
		settings,
	});
	const formFields = { values: [{ fieldLabel: 'Name' }] };
	await n8n.publish({
		name: 'Open form',
		...chain(
			node(
				'Form',
				'formTrigger',
				2.2,
				{ formTitle: 'Open', formFields },
				{ webhookId: crypto.randomUUID() },
			),
		),
		settings,
	});
	await n8n.publish({ name: 'Unwatched', ...chain(yearly(), done()) });
	await n8n.save({
		name: 'Keeps all',
		...chain(manualTrigger(), done()),
		settings: { saveDataSuccessExecution: 'all' },
	});
	const unmarked = {
		conditions: filter(EQUALS, 'Ada', '{{ $json.name }}'),
	};
	await n8n.save({
		name: 'Fixable',
		...chain(manualTrigger(), node('Check', 'if', 2.2, unmarked)),
	});

	const live = await n8n.publish({
		name: 'Mended in the draft',
		...chain(yearly(), code(`const a = '${FAKE.github}' +;`)),
		settings,
	});
	await n8n.rest('PATCH', `/workflows/${live.id}`, chain(yearly(), code('return [];')));
}, 120_000);

test('finds each planted fault, and no other', async () => {
	const rows = (await audit()).map(({ json }) => json);
	expect(
		rows
			.map(({ workflowName, rule, severity, remedy }) =>
				[workflowName, rule, severity, remedy].join(' | '),
			)
			.sort(),
	).toEqual([
		' | n8n-credentials | info | decision',
		' | unused-credential | low | decision',
		'Fixable | missing-equals | low | automatic',
		'Keeps all | keeps-execution-data | low | decision',
		'Key in a header | hardcoded-secret | critical | elsewhere',
		'Key in a header | n8n-nodes | info | decision',
		'Key pinned | pinned-secret | critical | elsewhere',
		'Mended in the draft | code-syntax | high | decision',
		'Mended in the draft | hardcoded-secret | critical | elsewhere',
		'Mended in the draft | n8n-nodes | info | decision',
		'Open form | open-endpoint | high | decision',
		'Open webhook | open-endpoint | high | decision',
		'People pinned | pinned-personal-data | medium | decision',
		'Unwatched | no-error-handling | medium | decision',
	]);
	expect(rows[0]).toMatchObject({
		workflowName: 'Mended in the draft',
		workflowState: 'published',
		node: 'Code',
	});
	expect(rows.find(({ rule }) => rule === 'unused-credential').message).toContain(
		'"httpHeaderAuth"',
	);
});

test('finds the workflows that nobody has touched, run or called', async () => {
	const rows = (await audit({ options: { abandonedAfterDays: A_MILLISECOND } })).map(
		({ json }) => json,
	);
	const abandoned = rows.filter(
		({ rule, workflowName }) => rule === 'abandoned-workflow' && workflowName !== 'Auditor',
	);
	expect(abandoned.map(({ workflowName }) => workflowName).sort()).toEqual([
		'Fixable',
		'Keeps all',
		'Key in a header',
		'Key pinned',
		'People pinned',
	]);
});

test('has no secret and no personal data in any output', async () => {
	const outputs = [];
	for (const output of ['findings', 'report', 'markdown'])
		outputs.push(JSON.stringify(await audit({ output })));
	const [{ json, binary }] = await audit({
		output: 'dashboard',
		formats: ['html', 'json', 'jsx', 'email'],
	});
	outputs.push(JSON.stringify(json));
	for (const format of ['html', 'json']) outputs.push(String(await n8n.download(binary[format])));

	for (const text of outputs) expect(text).toContain('GitHub token ghp');
	outputs.push(String(await n8n.download(binary.jsx)));
	expect(leaksIn([...outputs, n8n.log()].join())).toEqual([]);
	expect(outputs.join()).not.toContain(ADDRESS);
	expect(json.kpi).toMatchObject({ critical: 3, high: 3, workflows: 9, automatic: 1 });
});

test('reports what the API key may not read as not checked', async () => {
	const narrow = await apiCredential(await n8n.createApiKey(['workflow:list', 'workflow:read']));
	const options = { abandonedAfterDays: A_MILLISECOND };
	const [{ json }] = await audit({ output: 'markdown', options }, narrow);
	expect(json.notChecked.map(({ part }) => part)).toEqual([
		"n8n's own audit",
		'Abandoned workflows',
		'Unused credentials',
	]);
	expect(json.summary.critical).toBe(3);
	expect(json.markdown).toContain('## Not checked');
});

test('has n8n ask about newer releases only on request', async () => {
	const options = { minSeverity: 'high' };
	await audit({ options });
	expect(releaseRequests).toEqual([]);
	const [{ json }] = await audit({
		output: 'report',
		options: { ...options, checkForUpdates: true },
	});
	expect(json.instanceFindings).toMatchObject([
		{ rule: 'n8n-instance', severity: 'high', remedy: 'elsewhere' },
	]);
});

test('the nightly example sends the findings', async () => {
	const { workflow, nodeNamed } = loadExample('nightly-audit', n8n);
	nodeNamed('Audit').credentials = credentials;
	nodeNamed('Send Email').credentials = await smtp.credentialIn(n8n);
	expect(await n8n.run(workflow)).toMatchObject({ status: 'success' });

	const [{ subject, text, html, attachments }] = smtp.mails;
	expect(subject).toContain('Nightly n8n Audit');
	expect(html).toContain('3 critical');
	expect(text).toContain('Key in a header');
	expect(attachments.map(({ filename }) => filename)).toContain('dashboard.html');
	expect(leaksIn([text, html, ...attachments.map(({ content }) => content)].join())).toEqual([]);
});

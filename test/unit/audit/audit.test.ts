import { auditInstance, auditMarkdown, auditRows } from '../../../core/audit';
import { auditDashboard } from '../../../core/audit/dashboard';
import { scrubberFor } from '../../../core/common/secrets';
import { loadCatalog } from '../../../core/workflows/catalog';
import { FAKE, leaksIn } from '../../support/secrets';
import { describeHost, HOST } from '../../support/shared';
import { chain, manualTrigger, node } from '../../support/workflows';
import { daysAgo, instance, NOW, stored } from './instance';

test('a secret is taken out of a text that quotes only part of it', () => {
	const scrub = scrubberFor({ headers: { 'x-api-key': FAKE.header } });
	expect(scrub(`bad value "${FAKE.header.slice(0, 20)}…" in url`)).toBe(
		'bad value "[redacted]…" in url',
	);
	expect(scrub('nothing to hide')).toBe('nothing to hide');
});

describeHost('auditInstance', () => {
	let catalog;
	beforeAll(async () => {
		catalog = await loadCatalog(HOST);
	});
	const audit = (contents, options = {}) =>
		auditInstance(instance(contents).client, { catalog, now: NOW, ...options });
	const found = async (contents, options = {}) =>
		auditRows(await audit(contents, options)).map(
			({ workflowId, rule }) => `${workflowId} ${rule}`,
		);
	const broken = chain(manualTrigger(), node('Odd', 'noSuchNode', 1));
	const leaky = chain(manualTrigger(), node('Odd', 'noOp', 1, {}, { notes: FAKE.github }));

	test('calls a workflow abandoned only when nothing speaks against it', async () => {
		const old = { updatedAt: daysAgo(91) };
		const run = (workflowId, days, status = 'success') => ({
			id: '1',
			workflowId,
			status,
			startedAt: daysAgo(days),
			stoppedAt: status === 'running' ? null : daysAgo(days),
		});
		const caller = chain(
			manualTrigger(),
			node('Call', 'executeWorkflow', 1.2, {
				workflowId: { __rl: true, mode: 'id', value: 'called' },
			}),
		);
		const workflows = [
			stored('forgotten', old),
			stored('silent', { ...old, active: true }),
			stored('edited', { updatedAt: daysAgo(89) }),
			stored('run', old),
			stored('waiting', old),
			stored('running', old),
			stored('called', old),
			stored('on-error', old),
			stored('caller', { ...caller, settings: { errorWorkflow: 'on-error' } }),
			stored('pruned', { ...old, active: true }),
			stored('unsaved', { ...old, active: true, settings: { saveDataSuccessExecution: 'none' } }),
			stored('archived', { ...old, isArchived: true }),
		];
		const executions = [
			run('silent', 100),
			run('run', 3),
			run('waiting', 100, 'waiting'),
			run('running', 100, 'running'),
			run('unsaved', 100, 'error'),
		];
		expect(await found({ workflows, executions })).toEqual([
			'forgotten abandoned-workflow',
			'silent abandoned-workflow',
		]);
	});

	test('judges the published version, but finds secrets wherever they are stored', async () => {
		const publishedAs = (version) => ({
			active: true,
			activeVersion: { ...version, versionId: 'v0' },
		});
		const workflows = [
			stored('draft-broken', { ...broken, ...publishedAs(stored('')) }),
			stored('live-broken', publishedAs(broken)),
			stored('draft-leaks', { ...leaky, ...publishedAs(stored('')) }),
			stored('both-leak', { ...leaky, ...publishedAs(leaky) }),
			stored('archived-broken', { ...broken, isArchived: true }),
			stored('archived-leaks', { ...leaky, isArchived: true }),
		];
		expect(await found({ workflows })).toEqual([
			'archived-leaks hardcoded-secret',
			'both-leak hardcoded-secret',
			'draft-leaks hardcoded-secret',
			'live-broken unknown-type',
		]);
	});

	test('counts a credential as used when only the published version has it', async () => {
		const using = chain(
			node('Start', 'manualTrigger', 1, {}, { credentials: { any: { id: 'live' } } }),
		);
		const location = ['live', 'idle'].map((id) => ({ kind: 'credential', id, name: id }));
		const workflows = [stored('a', { active: true, activeVersion: { ...using, versionId: 'v0' } })];
		const sections = [{ title: 'Credentials not used in any workflow', location }];
		for (const contents of [
			{ audit: { report: { risk: 'credentials', sections } } },
			{ credentials: location, refuse: { audit: 403 } },
		]) {
			const { instanceFindings } = await audit({ workflows, ...contents });
			expect(instanceFindings).toMatchObject([{ message: expect.stringContaining('"idle"') }]);
		}
	});

	test('names what it may not read, and fails on a wrong key', async () => {
		const parts = async (refuse) => (await audit({ refuse })).notChecked.map(({ part }) => part);
		expect(await parts({ audit: 500 })).toEqual(["n8n's own audit"]);
		expect(await parts({ workflows: 403, audit: 403 })).toEqual([
			'Workflows',
			"n8n's own audit",
			'Unused credentials',
		]);
		await expect(parts({ workflows: 401 })).rejects.toMatchObject({ code: 'unauthorized' });
		await expect(parts({ workflows: 404 })).rejects.toMatchObject({ code: 'not_found' });
	});

	test('has n8n look for updates only on request', async () => {
		for (const checkForUpdates of [undefined, true]) {
			const { client, requests } = instance({});
			await auditInstance(client, { catalog, checkForUpdates });
			const { categories } = requests.find(({ path }) => path === 'audit').body.additionalOptions;
			expect(categories.includes('instance')).toBe(checkForUpdates === true);
		}
	});

	test('narrows by tag, severity and rule, and refuses a slip in those', async () => {
		const workflows = [stored('a', { ...broken, tags: [{ name: 'client' }] }), stored('b', leaky)];
		expect(await found({ workflows }, { tags: ['client'] })).toEqual(['a unknown-type']);
		expect(await found({ workflows }, { minSeverity: 'high' })).toEqual(['b hardcoded-secret']);
		expect(
			await found({ workflows }, { disabledRules: ['hardcoded-secret', 'n8n-nodes'] }),
		).toEqual(['a unknown-type']);
		await expect(audit({}, { disabledRules: ['abandoned'] })).rejects.toThrow(
			'no rule "abandoned"',
		);
		await expect(audit({}, { abandonedAfterDays: NaN })).rejects.toThrow('abandoned after');
		await expect(audit({ workflows }, { tags: ['clint'] })).rejects.toThrow(
			'No workflow has the tag "clint"',
		);
	});

	test('keeps a secret out of names and of what other rules quote', async () => {
		const wrong = node(`Call ${FAKE.aws}`, 'httpRequest', 4.2, {
			url: 'http://n8n.invalid',
			method: FAKE.stripe,
		});
		const result = await audit({
			workflows: [stored('a', { name: `Key ${FAKE.slack}`, ...chain(manualTrigger(), wrong) })],
		});
		expect(auditRows(result).map(({ rule }) => rule)).toContain('unknown-option');
		expect(leaksIn([result, auditMarkdown(result), await auditDashboard(result)])).toEqual([]);
	});

	test('writes names as text in Markdown', async () => {
		const result = await audit({ workflows: [stored('a', { ...broken, name: '[x](y)\n# <b>' })] });
		expect(auditMarkdown(result)).toContain(
			'\n## [\\[x\\](y) \\# \\<b\\>](<http://n8n.invalid/workflow/a>) (draft)\n',
		);
	});

	test('counts workflows of one name apart in the dashboard', async () => {
		const workflows = [
			stored('a', { ...leaky, name: 'Total' }),
			stored('b', { ...broken, name: 'Total' }),
			stored('c'),
		];
		const { kpis } = await auditDashboard(await audit({ workflows }));
		expect(Object.fromEntries(kpis.map(({ id, value }) => [id, value]))).toMatchObject({
			findings: 2,
			critical: 1,
			high: 0,
			workflows: 2,
		});
	});

	test('says so when there is nothing to report', async () => {
		const { meta } = await auditDashboard(await audit({ workflows: [stored('a')] }));
		expect(meta).toMatchObject({
			layout: 'empty',
			empty_message: 'The audit checked 1 workflow and found nothing.',
		});
	});
});

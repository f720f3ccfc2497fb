import { activityDashboard, readActivity } from '../../../core/activity';
import { DAY, kpisOf, NOW, run, tableOf, times, useInstance } from './instance';

const instance = useInstance();
const until = new Date(NOW);
const report = async (workflows, runs, options = {}) =>
	activityDashboard(await readActivity(instance.holding(workflows, runs), { until, ...options }));
const failure = (message, node = 'Call API') => ({
	data: {
		resultData: { error: { message, stack: 'at run (/app/x.js:1:1)' }, lastNodeExecuted: node },
	},
});
const pathsAsked = () => instance.server.requests.map(({ path }) => path.replace('/api/v1', ''));

test('statuses become outcomes, and the figures follow from them', async () => {
	const dashboard = await report(
		[{ id: 'wf1', name: 'Orders' }],
		[
			...[1, 2, 3, 4, 5, 6].map((n) => run('wf1', n, 'success', n)),
			run('wf1', 1.1, 'error', 7),
			run('wf1', 1.2, 'crashed', 0, { stoppedAt: null }),
			run('wf1', 1.3, 'running', 0, { stoppedAt: null }),
			run('wf1', 1.4, 'waiting', 900),
			run('wf1', 1.5, 'new', 0, {
				startedAt: null,
				stoppedAt: null,
				createdAt: run('', 1.5).startedAt,
			}),
			run('wf1', 1.6, 'canceled', 900),
			run('wf1', 1.7, 'unknown', 900),
			...[8, 9, 10].map((n) => run('wf1', n)),
			run('wf1', 11, 'error'),
			run('wf1', 15),
		],
	);
	// The durations are 1 to 7 s, so the 95th percentile lies at rank 5.7 from 0.
	expect(Object.entries(kpisOf(dashboard))).toEqual([
		['success_rate', 0.75],
		['runs', 13],
		['failures', 2],
		['average_duration', 4],
		['p95_duration', 6.7],
	]);
	expect(dashboard.kpis.map(({ change }) => change.previous)).toEqual([0.75, 4, 1, 2, 2]);
	expect(dashboard.insights.find(({ kind }) => kind === 'outcomes').figures).toEqual({
		...{ completed: 6, failed: 2, running: 3, cancelled: 1, unknown: 1 },
	});
	expect(JSON.stringify(dashboard)).not.toContain('wf1');
});

test('pages only as far back as the two periods reach', async () => {
	const runs = times(3000, (n) => run('a', (n + 0.5) / 20));
	const dashboard = await report([{ id: 'a' }], runs, { sampleSize: 0 });
	expect(dashboard.kpis[1]).toMatchObject({ value: 140, change: { previous: 140 } });
	expect(pathsAsked()).toEqual(['/workflows', '/executions', '/executions', '/executions']);
});

test('a run that queued for long is found behind older ones', async () => {
	const late = run('a', 1, 'success', 2, { createdAt: run('', 14.5).startedAt });
	const dashboard = await report([{ id: 'a' }], [late, run('a', 14.1), run('a', 14.2)]);
	expect(kpisOf(dashboard).runs).toBe(1);
});

describe('choosing workflows', () => {
	const workflows = [
		{ id: 'a', name: 'Sync', tag: 'acme' },
		{ id: 'b', name: 'Sync' },
		{ id: 'c', name: '__proto__' },
	];
	const runs = [run('a', 1), ...times(2, () => run('b', 2)), ...times(4, () => run('c', 3))];

	test.each([
		[{ tags: ['acme'] }, 1],
		[{ workflows: ['Sync'] }, 3],
		[{ workflows: ['c', 'a', '__proto__'] }, 5],
		[{ days: 1 }, 1],
		[{ ownExecution: { id: '7', workflowId: 'a' } }, 6],
		[{ ownExecution: { id: '7', workflowId: 'elsewhere' } }, 7],
		[{ until: '2026-03-15T08:30', timeZone: 'Europe/Berlin' }, 6],
		[{ until: '2026-03-15T09:30', timeZone: 'Europe/Berlin' }, 7],
	])('%j counts %i runs', async (options, count) => {
		expect(kpisOf(await report(workflows, runs, options)).runs).toBe(count);
	});

	test('namesakes are counted apart', async () => {
		const { rows } = tableOf(await report(workflows, runs), 'Workflows');
		expect(rows.map((row) => row.slice(0, 2))).toEqual([
			['__proto__', 4],
			['Sync (2)', 2],
			['Sync', 1],
		]);
	});

	test.each([
		[{ tags: ['acne'] }, 'no tag "acne" to report on. The nearest are "acme"'],
		[{ workflows: ['Synk'] }, 'no workflow "Synk"'],
		[{ days: 0 }, 'days cannot be 0'],
		[{ until: 'last week' }, 'until cannot be'],
		[{ timeZone: 'Mars' }, 'timeZone cannot be'],
		[{ minutesSaved: -1 }, 'not a valid number of minutes'],
	])('%j is refused', (options, message) =>
		expect(report(workflows, runs, options)).rejects.toThrow(message),
	);
});

test('errors are grouped by cause and nodes ranked, from a bounded sample', async () => {
	const nodes = {
		data: { resultData: { runData: { Loop: [{ executionTime: 500 }, { executionTime: 700 }] } } },
	};
	const dashboard = await report(
		[{ id: 'Busy' }, { id: 'Rare' }],
		[
			...times(30, (n) => run('Busy', 1 + n / 100, 'error', 1, failure(`Order ${n} is missing`))),
			run('Rare', 6, 'error', 1, failure('No answer from https://crm.test/a?key=1', 'CRM')),
			run('Busy', 0.5, 'error', 1, { isPruned: true }),
			...times(9, (n) => run('Rare', 2 + n / 10, 'success', 2, nodes)),
		],
		{ sampleSize: 10 },
	);
	expect(pathsAsked().filter((path) => path.startsWith('/executions/'))).toHaveLength(10);
	expect(tableOf(dashboard, 'Latest Errors')).toMatchObject({
		title: 'Latest Errors by Cause (6 of 32 failures)',
		rows: [
			['Order 0 is missing', 'Busy', 5, '2026-03-15T08:00:00'],
			['No answer from [address]', 'Rare', 1, '2026-03-10T08:00:00'],
		],
	});
	expect(tableOf(dashboard, 'Failing Nodes').rows).toEqual([
		['Call API', 'Busy', 5],
		['CRM', 'Rare', 1],
	]);
	expect(tableOf(dashboard, 'Slowest Nodes').rows).toEqual([['Loop', 'Rare', 1.2]]);
});

describe('figures that cannot be whole', () => {
	const daily = (id, days, status?) => times(days, (n) => run(id, n + 0.5, status));

	test('a workflow that saves no successes is named, and not said to fail always', async () => {
		const quiet = { id: 'Quiet', settings: { saveDataSuccessExecution: 'none' } };
		const { meta, insights, summary } = await report(
			[quiet, { id: 'Loud' }],
			[...daily('Quiet', 14, 'error'), ...daily('Loud', 14)],
		);
		expect(meta.notes[0]).toMatch(
			/^“Quiet” does not save successful runs.*too low.* it is 100%\.$/,
		);
		expect(summary).toContain(meta.notes[0]);
		expect(insights.map(({ kind }) => kind)).toEqual(['most_failures', 'outcomes']);
	});

	test.each([
		[3, 'may cover less than the 7 days'],
		[10, 'not compared with the 7 days before'],
	])('records of %i days are said to be short, and not compared', async (days, effect) => {
		const waiting = run('a', 40, 'waiting');
		const { meta, kpis } = await report([{ id: 'a' }], [...daily('a', days), waiting]);
		expect(meta.notes[0]).toContain(effect);
		expect(kpis.filter(({ change }) => change)).toEqual([]);
	});

	test("n8n's usual 14 days are two whole weeks", async () => {
		const { meta, kpis } = await report([{ id: 'a' }], daily('a', 14));
		expect(meta.notes.join()).not.toContain('prunes');
		expect(kpis[1].change).toMatchObject({ previous: 7, current: 7 });
	});
});

test('time saved needs minutes, counts completed runs in service, and states its assumption', async () => {
	const runs = [
		...times(6, (n) => run('Own', n + 0.5)),
		...times(3, (n) => run('Other', n + 0.5)),
		run('Own', 1, 'error'),
		run('Own', 1, 'success', 1, { mode: 'manual' }),
	];
	const own = { id: 'Own', settings: { timeSavedPerExecution: 15 } };
	expect(kpisOf(await report([{ id: 'Own' }, { id: 'Other' }], runs))).not.toHaveProperty(
		'hours_saved',
	);
	expect(kpisOf(await report([own, { id: 'Other' }], runs)).hours_saved).toBe(1.5);
	const { kpis, meta } = await report([own, { id: 'Other' }], runs, {
		minutesSaved: 10,
		skipManualRuns: true,
	});
	expect(kpis[1].value).toBe(10);
	expect(kpis[5]).toMatchObject({ label: 'Estimated Time Saved', display: '2 h' });
	expect(meta.notes.join()).toContain('15 minutes for “Own” and 10 minutes for the rest');
});

test('no runs give the empty state, which tells of those before', async () => {
	const empty = await report([], []);
	expect(empty.skipped_charts).toEqual([]);
	expect(empty.meta).toMatchObject({
		layout: 'empty',
		empty_message: 'No run is on record for the 7 days to Mar 16, 2026.',
	});
	const { meta } = await report([{ id: 'a' }], [run('a', 9)], { until: new Date(NOW + DAY) });
	expect(meta.empty_message).toContain('after 1 run in the 7 days before');
});

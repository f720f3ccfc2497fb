import fc from 'fast-check';
import { buildDashboard } from '../../../../core/data/dashboard';
import { pack, unpack } from '../../../../core/data/dashboard/explore/pack';
import { viewDashboard } from '../../../../core/data/dashboard/view-stored';
import { profileTable } from '../../../../core/data/profile';
import { card, chart, DAY, dice, measure, planFor, SALES, tableFrom } from './support';

const START = Date.UTC(2024, 0, 10);

function orders(seed, count, { span = 200, hasTime = false, customers = 30 } = {}) {
	const { uniform, normal, pick } = dice(seed);
	const maybe = (value) => (uniform() < 0.04 ? null : value);
	return Array.from({ length: count }, (_, index) => {
		const date =
			START +
			Math.floor(uniform() * span) * DAY +
			(hasTime ? Math.floor(uniform() * 1440) * 6e4 : 0);
		return {
			id: `order-${index}`,
			date: maybe(date),
			closed: maybe(date + Math.ceil(uniform() * 50) * 36e5),
			region: maybe(pick(['North', 'South', '__proto__', 'Other'])),
			store: pick([1, 2, 3]),
			customer: `Customer ${Math.floor(uniform() ** 2 * customers)}`,
			amount: maybe(Math.round(normal() * 5000 + 6000) / 100),
			units: 1 + Math.floor(uniform() * 9),
		};
	});
}

const UNITS = measure('units', 'sum');
const everything = (step) => {
	const x = { column: 'date', step };
	return planFor({
		dimensions: ['region', 'store', 'customer'],
		kpis: [
			card('total', SALES),
			card('growth', SALES, { kind: 'growth' }),
			card('top', SALES, { kind: 'top', dimension: 'customer' }),
			...['average', 'median', 'p95', 'min', 'max', 'latest'].map((how) =>
				card(how, measure('amount', how)),
			),
			card('customers', measure('customer', 'distinct')),
			card('worth', measure('units', 'sum', { times: 'amount' })),
			card('wait', measure('closed', 'average', { since: 'date' })),
			card(
				'share',
				measure(null, 'share', { matching: [{ column: 'units', op: 'gt', value: 6 }] }),
			),
			card(
				'large',
				measure(null, 'count', { where: [{ column: 'amount', op: 'gte', value: 80 }] }),
			),
		],
		charts: [
			chart('line', { x }),
			chart('area_stacked', { x, split: { column: 'region', limit: 3 }, measures: [UNITS] }),
			chart('bar_horizontal', {
				x: { column: 'customer' },
				measures: [measure('amount', 'average')],
			}),
			chart('donut', { x: { column: 'customer' }, measures: [UNITS] }),
			chart('bar_grouped', { x: { column: 'store' }, measures: [SALES, UNITS] }),
			chart('heatmap', { x: { column: 'date', part: 'weekday' }, split: { column: 'region' } }),
			chart('funnel', { measures: [SALES, UNITS] }),
			chart('histogram'),
			chart('scatter', { measures: [UNITS, SALES] }),
		],
	});
};

/** As the page gets it. */
const sent = (dashboard) => JSON.parse(JSON.stringify(dashboard));

function selectionFrom({ dates, filters }, { uniform, pick }) {
	const [first, last] = [pick(dates.periods), pick(dates.periods)].sort((a, b) =>
		a.from.localeCompare(b.from),
	);
	return {
		...(uniform() < 0.6 ? { from: first.from, to: last.to } : {}),
		filters: filters
			.filter(() => uniform() < 0.4)
			.map(({ column, values }) => ({ column, keys: [pick(values).key, pick(values).key] })),
	};
}

const isSelected =
	({ from, to, filters }) =>
	(row) =>
		(!from ||
			(row.date !== null && row.date >= Date.parse(from) && row.date < Date.parse(to) + DAY)) &&
		filters.every(({ column, keys }) => keys.includes(String(row[column] ?? '')));

async function compare(rows, plan, seed, selections) {
	const table = tableFrom(rows);
	const profile = profileTable(table);
	const dashboard = sent(await buildDashboard(table, { plan, profile }));
	const draws = dice(seed);
	const unfollowed = new Set();
	for (let round = 0; round < selections; round++) {
		const selection = selectionFrom(dashboard.explore, draws);
		const view = viewDashboard(dashboard, selection);
		const kept = tableFrom(rows.filter(isSelected(selection)), rows);
		const expected = await buildDashboard(kept, { plan, profile });
		const figures = [...view.kpis, ...view.charts];
		figures.filter((each) => each.whole_table).forEach(({ id }) => unfollowed.add(id));
		const following = (list) => list.filter(({ id }) => !unfollowed.has(id));
		expect(view.row_count).toBe(kept.rowCount);
		expect(following([...view.kpis, ...view.charts, ...view.skipped_charts])).toEqual(
			following([...expected.kpis, ...expected.charts, ...expected.skipped_charts]),
		);
		if (rows.length <= 200) expect(view.details.rows).toEqual(expected.details?.rows ?? []);
	}
	return { dashboard, unfollowed };
}

describe('a filtered view', () => {
	test('equals the dashboard of the same rows filtered beforehand', async () => {
		const scenes = fc.record({
			seed: fc.nat(),
			count: fc.constantFrom(30, 150, 900),
			hasTime: fc.boolean(),
			period: fc.constantFrom(
				[200, 'month'],
				[90, 'week'],
				[20, 'day'],
				[2, 'hour'],
				[300, undefined],
			),
		});
		const holds = async ({ seed, count, hasTime, period: [span, step] }) => {
			const rows = orders(seed, count, { span, hasTime: hasTime || step === 'hour' });
			const { unfollowed } = await compare(rows, everything(step), seed, 4);
			if (step) expect([...unfollowed]).toEqual([]);
		};
		await fc.assert(fc.asyncProperty(scenes, holds), { seed: 5, numRuns: 15, endOnFailure: true });
	});

	test('of a large table stays exact and small, by fewer controls', async () => {
		const rows = orders(1, 25_000, { span: 1000, customers: 4000 });
		const { dashboard, unfollowed } = await compare(rows, everything('quarter'), 2, 3);
		expect(Buffer.byteLength(JSON.stringify(dashboard))).toBeLessThanOrEqual(220_000);
		expect(dashboard.explore.filters.map(({ column }) => column)).not.toContain('customer');
		expect(unfollowed).toContain('scatter');
		expect(unfollowed).not.toContain('total');
	});

	test('refuses a selection that it could only approximate', async () => {
		const rows = orders(1, 100, { span: 900 });
		const dashboard = await buildDashboard(tableFrom(rows), { plan: everything('quarter') });
		expect(() => viewDashboard(dashboard, { from: '2024-03-15', filters: [] })).toThrow(
			/cannot be cut/,
		);
		const filters = [{ column: 'id', keys: ['order-1'] }];
		expect(() => viewDashboard(dashboard, { filters })).toThrow('no filter on "id"');
	});
});

describe('what a dashboard embeds', () => {
	test('holds no row-level text with details off, beyond the top items', async () => {
		const plan = planFor({ dimensions: ['region', 'id'] });
		plan.charts.push(chart('bar_horizontal', { x: { column: 'id' } }));
		const dashboard = await buildDashboard(tableFrom(orders(3, 200)), { plan, detailRows: 0 });
		expect(dashboard.details).toBeNull();
		expect(dashboard.explore.filters.map(({ column }) => column)).toEqual(['region']);
		expect(JSON.stringify(dashboard.explore)).not.toMatch(/order-\d|Customer \d/);
	});

	test('holds nothing of the rows that the plan leaves out', async () => {
		const rows = orders(4, 200).map((row) => ({
			...row,
			customer: `${row.store}:${row.customer}`,
		}));
		const where = [{ column: 'store', op: 'in', value: [1] }];
		const plan = planFor({ dimensions: ['customer'], where });
		const text = JSON.stringify(await buildDashboard(tableFrom(rows), { plan }));
		expect(text).toContain('1:Customer');
		expect(text).not.toMatch(/[23]:Customer/);
	});

	test('keeps every number through packing', () => {
		const lists = fc.oneof(
			fc.array(fc.integer({ min: -1e13, max: 1e13 }).map((cents) => cents / 100)),
			fc.array(fc.nat(2), { maxLength: 200, size: 'max' }),
			fc.array(fc.maxSafeInteger()),
			fc.array(fc.integer({ min: 1 }).map((whole) => whole / 7e3)),
		);
		const holds = (list) => expect([...unpack(sent(pack(list)))]).toEqual(list);
		fc.assert(fc.property(lists, holds), { seed: 1, numRuns: 400 });
	});
});

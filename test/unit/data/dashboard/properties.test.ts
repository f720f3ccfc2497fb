import fc from 'fast-check';
import { buildDashboard } from '../../../../core/data/dashboard';
import { quantiles } from '../../../../core/data/query/engine/quantile';
import { card, chart, dashboardOf, DAY, dice, measure, SALES, tableFrom } from './support';

const row = fc.record({
	date: fc.option(
		fc.nat(400).map((day) => Date.UTC(2024, 0, 1) + day * DAY),
		{ freq: 20 },
	),
	region: fc.option(fc.constantFrom('North', 'South', 'Other', 'constructor')),
	product: fc.nat(40).map((number) => `Product ${number}`),
	amount: fc.option(
		fc.integer({ min: -20_000, max: 1e9 }).map((cents) => cents / 100),
		{ freq: 20 },
	),
	units: fc.nat(5),
});
const tables = fc
	.array(row, { minLength: 1, maxLength: 150, size: 'max' })
	.filter((rows) => rows.some(({ region }) => region));
const options = { seed: 4, numRuns: 30, endOnFailure: true };
const cents = (values) => values.reduce((sum, value) => sum + Math.round((value ?? 0) * 100), 0);

test('breakdowns, bars and stacks add up to the total', async () => {
	const charts = [
		chart('bar_horizontal', { x: { column: 'product', limit: 4 } }),
		chart('heatmap', { x: { column: 'product' }, split: { column: 'region', limit: 2 } }),
	];
	const holds = async (rows) => {
		const dashboard = await dashboardOf(rows, { dimensions: ['region', 'product'], charts });
		const total = cents(rows.map(({ amount }) => amount));
		expect(dashboard.kpis[0].value ?? 0).toBe(total / 100);
		for (const { items } of dashboard.breakdowns) {
			expect(cents(items.map(({ value }) => value))).toBe(total);
			expect(items.reduce((sum, item) => sum + item.rows, 0)).toBe(rows.length);
			const shares = items.map(({ share }) => share).filter((share) => share !== null);
			if (shares.length) expect(shares.reduce((a, b) => a + b)).toBeCloseTo(1, 9);
		}
		for (const { series } of dashboard.charts) {
			expect(cents(series.flatMap(({ values }) => values))).toBe(total);
		}
	};
	await fc.assert(fc.asyncProperty(tables, holds), options);
});

test('the contributions to a change add up to it, for totals and for averages', async () => {
	let drivers = 0;
	const holds = async (rows, main) => {
		const { insights } = await dashboardOf(rows, {
			step: 'quarter',
			dimensions: ['product'],
			main,
		});
		for (const { figures } of insights.filter(({ kind }) => kind === 'driver')) {
			const sum = figures.contributions.reduce((all, each) => all + each.contribution, 0);
			expect(sum).toBeCloseTo(figures.current - figures.previous, 4);
			drivers++;
		}
	};
	const measures = fc.constantFrom(SALES, measure('amount', 'average'), measure(null, 'count'));
	await fc.assert(fc.asyncProperty(tables, measures, holds), options);
	expect(drivers).toBeGreaterThan(10);
});

test('row order changes no figure and no sentence', async () => {
	const written = {
		dimensions: ['region', 'product'],
		kpis: [
			card('top', measure(null, 'count'), { kind: 'top', dimension: 'product' }),
			card('median', measure('amount', 'median')),
			card('latest', measure('amount', 'latest')),
		],
		charts: [chart('scatter', { measures: [measure('units', 'sum'), SALES] }), chart('histogram')],
	};
	const figuresOf = async (rows) =>
		[await buildDashboard(tableFrom(rows)), await dashboardOf(rows, written)].map(
			({ details: _details, explore: _explore, ...figures }) => figures,
		);
	const holds = async (rows, seed) => {
		const { uniform } = dice(seed);
		const shuffled = rows.map((each) => [uniform(), each]).sort(([a], [b]) => a - b);
		expect(await figuresOf(shuffled.map(([, each]) => each))).toEqual(await figuresOf(rows));
	};
	await fc.assert(fc.asyncProperty(tables, fc.nat(), holds), options);
});

test('a dashboard is plain JSON, with no hole in a sentence', async () => {
	const holds = async (rows) => {
		const dashboard = await buildDashboard(tableFrom(rows));
		expect(JSON.parse(JSON.stringify(dashboard))).toEqual(dashboard);
		expect(JSON.stringify({ ...dashboard, explore: null })).not.toMatch(
			/undefined|NaN|Infinity|n8n/,
		);
	};
	await fc.assert(fc.asyncProperty(tables, holds), options);
});

test.each([1, 2, 7, 1001, 100_001])('quantiles of %i values match a full sort', (count) => {
	const { normal } = dice(count);
	for (const draw of [normal, () => Math.round(normal() * 3), () => Math.exp(8 * normal())]) {
		const values = Float64Array.from({ length: count }, draw);
		const sorted = values.toSorted();
		const fractions = [0, 0.25, 0.5, 0.95, 1];
		quantiles(values, fractions).forEach((actual, index) => {
			const position = (count - 1) * fractions[index];
			const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
			expect(actual + 0).toBe(low + (high - low) * (position % 1) + 0);
		});
	}
});

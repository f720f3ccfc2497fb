import { readFileSync } from 'node:fs';
import { buildDashboard } from '../../../../core/data/dashboard';
import { profileTable } from '../../../../core/data/profile';
import { Calculator } from '../../../../core/data/query/calculator';
import { columnMeasure } from '../../../../core/data/query/column-measure';
import { readTable } from '../../../../core/data/table';
import { describeShared, sharedPath } from '../../../support/shared';
import { dice, tableFrom } from '../dashboard/support';

const round = (value, digits) => Number(value.toFixed(digits));
const sum = (rows, of) => rows.reduce((total, row) => total + of(row), 0);
const ratiosIn = (table) =>
	profileTable(table).relations.filter(({ kind }) => kind === 'ratio' || kind === 'weighted');

function campaigns(seed, count = 40) {
	const { uniform } = dice(seed);
	return Array.from({ length: count }, () => {
		const seen = 200 + Math.floor(uniform() ** 3 * 9000);
		const spent = round(20 + uniform() * 900, 2);
		return {
			seen,
			clicked: 1 + Math.floor(uniform() * 150),
			spent,
			earned: round(spent * (0.3 + uniform() * 4), 2),
		};
	});
}

function figureOf(rows, name) {
	const table = tableFrom(rows);
	const profile = profileTable(table);
	const { formula, format } = columnMeasure(profile, name);
	const { aggregation } = profile.column_profile.find((each) => each.name === name);
	return {
		value: new Calculator(table, profile).total(formula),
		format,
		aggregation,
		ratios: ratiosIn(table).length,
	};
}

describe.each([
	['clicked', 'seen', 4, (a, b) => a / b],
	['clicked', 'seen', 2, (a, b) => (100 * a) / b],
	['spent', 'seen', 2, (a, b) => (1000 * a) / b],
	['spent', 'clicked', 2, (a, b) => a / b],
	['earned', 'spent', 2, (a, b) => a / b],
	['earned', 'spent', 3, (a, b) => a / b - 1],
	['spent', 'earned', 1, (a, b) => 100 * (1 - a / b)],
])('%s and %s, to %i decimals (%#)', (top, bottom, digits, ratioOf) => {
	test.each([1, 2, 3])('is found under names that say nothing (seed %i)', (seed) => {
		const all = campaigns(seed);
		const rows = all.map((row) => ({
			wug: row[bottom],
			blick: round(ratioOf(row[top], row[bottom]), digits),
			dax: row[top],
		}));
		const whole = ratioOf(
			sum(all, (row) => row[top]),
			sum(all, (row) => row[bottom]),
		);
		expect(figureOf(rows, 'blick')).toMatchObject({
			value: expect.closeTo(whole, 9),
			aggregation: 'average',
			ratios: 1,
		});
		expect(figureOf(rows, 'wug').aggregation).toBe('sum');
	});
});

test('an amount or a count is never the ratio', () => {
	const rows = campaigns(4).map(({ clicked, spent }) => ({
		Hours: clicked / 4,
		Rate: Math.round(spent),
		Amount: (clicked / 4) * Math.round(spent),
	}));
	expect(ratiosIn(tableFrom(rows))).toEqual([
		{ kind: 'ratio', column: 'Rate', of: ['Amount', 'Hours'] },
	]);
});

test('unrelated columns have no ratio among them', () => {
	for (let seed = 0; seed < 20; seed++) {
		const { uniform } = dice(seed);
		const cell = (at) => round(uniform() * 10 ** (at % 4), at % 3);
		const row = () =>
			Object.fromEntries([...'abcdefghij'].map((name, at) => [`x${name}`, cell(at)]));
		expect(ratiosIn(tableFrom(Array.from({ length: 5 + seed }, row)))).toEqual([]);
	}
});

test('a rate is weighted by the count of which it makes whole numbers', () => {
	const all = campaigns(5);
	const rows = all.map(({ seen, clicked, spent }) => ({
		wug: seen,
		blick: round(clicked / seen, 6),
		dax: spent,
	}));
	expect(figureOf(rows, 'blick').value).toBeCloseTo(
		sum(all, (row) => row.clicked) / sum(all, (row) => row.seen),
		5,
	);
});

test('a return is weighted by what was spent, and a blank one is a return of nothing', () => {
	const rows = [100, 300, 200, 400].map((Spend, at) => ({
		Spend,
		ROAS: [4.5, 1.2, null, 0.5][at],
	}));
	expect(figureOf(rows, 'ROAS').value).toBeCloseTo((450 + 360 + 200) / 1000, 9);
});

test('a pinned aggregation stands', () => {
	const rows = campaigns(1).map(({ seen, clicked }) => ({
		Impressions: seen,
		Clicks: clicked,
		CTR: clicked / seen,
	}));
	const profile = profileTable(tableFrom(rows), {
		aggregations: [{ column: 'CTR', aggregation: 'average' }],
	});
	expect(columnMeasure(profile, 'CTR').formula).toBe('Average([CTR])');
});

describeShared('on public files', () => {
	const dashboardOf = async (file) =>
		buildDashboard(await readTable(readFileSync(sharedPath('owners', file))));

	test('a click-through rate is that of the sums, wherever it is given', async () => {
		const { kpis, charts, summary, insights } = await dashboardOf('search-queries.csv');
		const isRate = ({ label }) => /CTR|click-through/i.test(label);
		const cards = kpis.filter(isRate);
		expect(cards.map(({ display }) => display)).toEqual(['1.07%']);
		const formulas = [...cards, ...charts.flatMap(({ spec }) => spec.measures).filter(isRate)].map(
			({ formula }) => formula,
		);
		expect(new Set(formulas)).toEqual(new Set(['Sum([Clicks]) / Sum([Impressions])']));
		expect([summary, ...insights.map(({ text }) => text)].join()).not.toMatch(
			/(CTR|rate) (at|of|was) (?!1\.07%)/i,
		);
	});

	test('a return on ad spend is weighted by the spending', async () => {
		const { kpis } = await dashboardOf('social-ads.csv');
		expect(kpis.find(({ label }) => /ROAS|return on/i.test(label)).value).toBeCloseTo(2.224, 3);
	});
});

import fc from 'fast-check';
import { ClearsightError } from '../../../../core/common/errors';
import { buildDashboard } from '../../../../core/data/dashboard';
import { viewDashboard } from '../../../../core/data/dashboard/view-stored';
import { profileTable } from '../../../../core/data/profile';
import { parseFormula, printFormula } from '../../../../core/data/query/formula';
import { FUNCTIONS } from '../../../../core/data/query/formula/functions';
import { measureOf } from '../../../../core/data/query/measure';
import { queryTable } from '../../../../core/data/query/table-query';
import { card, chart, dice, planFor, tableFrom } from '../dashboard/support';
import { formulaMaker, randomRows, TODAY } from './naive';

const now = new Date(TODAY);
const monthOf = ({ date }) => `${new Date(date).toISOString().slice(0, 7)}-01`;

function expectFigure(formula, found, wanted) {
	const isSame =
		wanted === null || found === null
			? found === wanted
			: Math.abs(found - wanted) <= 1e-9 * (1 + Math.abs(wanted));
	if (!isSame) expect({ formula, figure: found }).toEqual({ formula, figure: wanted });
}

test.each([1, 2, 3, 4, 5, 6])(
	'random formulas in total, by group and by period (seed %i)',
	(seed) => {
		const random = dice(seed);
		const make = formulaMaker(random);
		const all = randomRows(random, random.pick([12, 60, 150]));
		const table = tableFrom(all);
		const profile = profileTable(table);
		for (let round = 0; round < 80; round++) {
			const [formula, figureOf] = make.figure();
			const [filter, passes] = round % 2 ? make.condition() : [undefined, () => true];
			const rows = all.filter(passes);
			const ask = (...groupBy) =>
				queryTable(table, profile, { measures: [{ formula }], filter, groupBy, now }).rows;

			expectFigure(formula, ask()[0][0], figureOf(rows, rows));
			const groups = ask({ column: 'date', step: 'month' }, { column: 'region' });
			expect(groups).toHaveLength(new Set(rows.map((row) => monthOf(row) + row.region)).size);
			for (const [month, region, found] of groups) {
				const period = rows.filter((row) => monthOf(row) === month);
				expectFigure(
					formula,
					found,
					figureOf(
						period.filter((row) => row.region === region),
						period,
					),
				);
			}
			for (const [status, found] of ask({ column: 'status' })) {
				expectFigure(
					formula,
					found,
					figureOf(
						rows.filter((row) => row.status === status),
						rows,
					),
				);
			}
		}
	},
);

test.each([11, 12, 13, 14, 15, 16, 17, 18])(
	"random formulas on cards and charts, under the page's filters (seed %i)",
	async (seed) => {
		const random = dice(seed);
		const make = formulaMaker(random);
		const all = randomRows(random, 160);
		const figures = Array.from({ length: 8 }, make.figure);
		const measures = figures.map(([formula]) => ({
			formula,
			label: 'Figure',
			format: { kind: 'number' },
			good: 'up',
		}));
		const plan = planFor({
			version: 2,
			dimensions: ['region', 'status'],
			kpis: measures.map((measure, at) => card(`card_${at}`, measure)),
			charts: measures.slice(0, 3).flatMap((measure, at) => [
				{
					...chart('bar_grouped', { measures: [measure], x: { column: 'date', step: 'month' } }),
					id: `months_${at}`,
				},
				{
					...chart('bar_horizontal', { measures: [measure], x: { column: 'status', limit: 3 } }),
					id: `groups_${at}`,
				},
			]),
			measure: measures[0],
		});
		plan.roles.primary_measure = null;
		const dashboard = JSON.parse(
			JSON.stringify(await buildDashboard(tableFrom(all), { plan, now })),
		);

		let checked = 0;
		for (const [selection, passes] of [
			[{}, () => true],
			[
				{ filters: [{ column: 'region', keys: ['North', ''] }] },
				({ region }) => region === 'North' || region === null,
			],
			[
				{
					from: '2025-02-01',
					to: '2025-03-31',
					filters: [{ column: 'status', keys: ['paid', 'Open'] }],
				},
				(row) =>
					['2025-02-01', '2025-03-01'].includes(monthOf(row)) &&
					['paid', 'Open'].includes(row.status),
			],
		]) {
			const rows = all.filter(passes);
			const { kpis, charts } = viewDashboard(dashboard, selection);
			const check = (at, found, own, period) => {
				const [formula, figureOf] = figures[at];
				const wanted = figureOf(own, period);
				// A total of nothing but blanks is shown as a gap.
				if (found !== null || wanted !== 0 || !formula.includes('Sum'))
					expectFigure(formula, found, wanted);
				checked++;
			};
			expect([...kpis, ...charts].filter((each) => each.whole_table)).toEqual([]);
			kpis.forEach(({ value }, at) => check(at, value, rows, rows));
			for (const { id, categories, series } of charts) {
				const isTime = id.startsWith('months');
				const keyOf = isTime ? monthOf : (row) => row.status ?? '';
				categories.forEach(({ key, other }, slot) => {
					const isRest = (row) => !categories.some((each) => each.key === keyOf(row));
					const own = rows.filter((row) => (other ? isRest(row) : keyOf(row) === key));
					check(Number(id.at(-1)), series[0].values[slot], own, isTime ? own : rows);
				});
			}
		}
		expect(checked).toBeGreaterThan(40);
	},
);

test('any text gives a figure or a ClearsightError, and what is printed reads back the same', () => {
	const table = tableFrom(randomRows(dice(1), 8).map((row) => ({ ...row, none: null })));
	const profile = profileTable(table);
	const leaves = fc.constantFrom(
		...[
			'[a]',
			'[b]',
			'[date]',
			'[closed]',
			'[status]',
			'[none]',
			'1',
			'0',
			'0.5',
			'2025',
			'1e308',
			'true',
			'Today()',
		],
		...['"paid"', '""', '"7"', '"2025-02"'],
	);
	const signs = ['+', '-', '*', '/', '=', '!=', '<', '>=', 'and', 'or'];
	const { tree } = fc.letrec((tie) => ({
		tree: fc.oneof(
			{ maxDepth: 3 },
			leaves,
			fc
				.tuple(tie('tree'), fc.constantFrom(...signs), tie('tree'))
				.map((parts) => `(${parts.join(' ')})`),
			fc
				.tuple(
					fc.constantFrom(...Object.keys(FUNCTIONS), 'not', '-'),
					fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
				)
				.map(([name, args]) => `${name}(${args.join(', ')})`),
		),
	}));
	const pieces = fc.oneof(
		leaves,
		fc.constantFrom(...signs, ...'()[]",\\\'', 'Sum(', 'constructor', '__proto__('),
		fc.string({ unit: 'binary', maxLength: 2 }),
	);
	const texts = fc.oneof(
		fc.array(pieces).map((each) => each.join('')),
		tree,
		fc
			.tuple(fc.constantFrom('Sum', 'Max', 'Distinct', 'CountIf'), tree)
			.map(([name, inner]) => `${name}(${inner})`),
	);
	let figures = 0;
	const property = fc.property(texts, (text) => {
		try {
			const printed = printFormula(parseFormula(text));
			expect(printFormula(parseFormula(printed))).toBe(printed);
			const { formula } = measureOf(text, profile, { label: 'Any' });
			const [[figure]] = queryTable(table, profile, { measures: [{ formula }], now }).rows;
			expect(figure === null || typeof figure === 'string' || Number.isFinite(figure)).toBe(true);
			figures++;
		} catch (error) {
			if (!(error instanceof ClearsightError)) throw error;
		}
	});
	fc.assert(property, { seed: 14, numRuns: 4000 });
	expect(figures).toBeGreaterThan(400);
});

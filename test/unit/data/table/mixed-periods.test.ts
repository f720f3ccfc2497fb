import { buildDashboard } from '../../../../core/data/dashboard';
import { profileTable } from '../../../../core/data/profile';
import { dice } from '../dashboard/support';
import { cells, column, lines, read } from './support';

const TABLES = Number(process.env.CHANCE_TABLES ?? 40);
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** By length in months, the label of a year's nth period. */
type Labels = Record<number, (year: number, nth: number) => string>;

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const monthly = (seed: number): number[] => {
	const { uniform } = dice(seed);
	return MONTHS.map(() => 100 + Math.floor(uniform() * 900));
};
const TOTAL = sum([...monthly(2022), ...monthly(2023)]);

function rowsOf(labels: Labels, figure: (values: number[]) => number = sum): string[] {
	return [2022, 2023].flatMap((year) =>
		Object.entries(labels).flatMap(([key, label]) => {
			const length = Number(key);
			return Array.from({ length: 12 / length }, (_, at) => {
				return `${label(year, at + 1)},${figure(monthly(year).slice(at * length, (at + 1) * length))}`;
			});
		}),
	);
}

const QUARTERS: Labels = { 12: (year) => `${year}`, 3: (year, nth) => `Q${nth} ${year}` };
const ALL: Labels = { ...QUARTERS, 1: (year, nth) => `${MONTHS[nth - 1]} ${year}` };
const sales = (rows: string[], options = {}) => read(lines('Period,Sales', ...rows), options);

describe('periods inside other periods', () => {
	test.each<[string, Labels]>([
		['quarters', QUARTERS],
		['quarters and months', ALL],
		['halves', { ...QUARTERS, 6: (year, nth) => `H${nth} ${year}` }],
		[
			'months as first days',
			{ ...QUARTERS, 1: (year, nth) => `${year}-${String(nth).padStart(2, '0')}-01` },
		],
		[
			'years from April',
			{
				12: (year) => `FY${year - 2000}`,
				1: (year, nth) => `${MONTHS[(nth + 2) % 12]} ${nth < 10 ? year - 1 : year}`,
			},
		],
	])('count once, and make a time axis: %s', async (_, labels) => {
		const table = await sales(rowsOf(labels));
		const { kpis, meta } = await buildDashboard(table);
		expect(kpis[0].value).toBe(TOTAL);
		expect(column(table, 'Period').kind).toBe('date');
		expect(meta.notes[0]).toMatch(/^Left out.*also given in shorter ones/);
		expect(profileTable(table).warnings).toContain(meta.notes[0]);
	});

	test('are found beside a column of years', async () => {
		const rows = rowsOf({ 12: (year) => `${year},Full year`, 3: (year, nth) => `${year},Q${nth}` });
		expect(sum(cells(await read(lines('Year,Period,Sales', ...rows)), 'Sales'))).toBe(TOTAL);
	});

	test.each(['NORTH', 'North.', 'Ｎorth'])(
		'count once where one row of a series says %s',
		async (slip) => {
			const rows = ['North', 'South'].flatMap((name) =>
				rowsOf(QUARTERS).map((row) => `${name},${row}`),
			);
			rows[0] = rows[0].replace('North', slip);
			expect(sum(cells(await read(lines('Region,Period,Sales', ...rows)), 'Sales'))).toBe(
				TOTAL * 2,
			);
		},
	);

	test('are judged for each series, whatever a column of frequencies says', async () => {
		const rows = rowsOf(QUARTERS).map((row) => `${row[0] === 'Q' ? 'Quarterly' : 'Annual'},${row}`);
		const all = [
			...['North', 'South'].flatMap((region) => rows.map((row) => `${region},${row}`)),
			...rows.filter((row) => row[0] === 'A').map((row) => `West,${row}`),
		];
		const table = await read(lines('Region,Frequency,Period,Sales', ...all));
		expect(sum(cells(table, 'Sales'))).toBe(TOTAL * 3);
	});

	test('a year is kept in place of the few quarters that are listed', async () => {
		const table = await sales(rowsOf(QUARTERS).filter((row) => !/^Q[1-3] 2022/.test(row)));
		expect(sum(cells(table, 'Sales'))).toBe(TOTAL);
		expect(table.notes.join(' ')).toMatch(/only part of a longer one.*"Q4 2022"/);
	});

	test.each([
		['averages', (values: number[]) => Math.round(sum(values) / values.length)],
		['closing levels', (values: number[]) => values[values.length - 1]],
	])('leave the months alone where they are %s', async (_, figure) => {
		expect(cells(await sales(rowsOf(ALL, figure)), 'Sales')).toEqual([
			...monthly(2022),
			...monthly(2023),
		]);
	});

	test('stay with keepTotalRows', async () => {
		expect((await sales(rowsOf(QUARTERS), { keepTotalRows: true })).rowCount).toBe(10);
	});

	test('are kept with a warning where nothing adds up', async () => {
		const table = await sales(['2022,900', '2023,950', 'Q3 2023,240', 'Q4 2023,260']);
		expect(table.rowCount).toBe(4);
		expect(table.notes).toEqual([expect.stringMatching(/^Sums may count.*"2023"/)]);
	});

	test('a quarter that only precedes the months counts, but not as a month', async () => {
		const table = await sales(['Q4 2022,900', ...MONTHS.map((month) => `${month} 2023,300`)]);
		expect(sum(cells(table, 'Sales'))).toBe(4500);
		expect(cells(table, 'Period')[0]).toBeNull();
		expect(table.notes[0]).toMatch(/different lengths/);
	});
});

test.each([5, 5000])(
	'a list of loosely dated events loses no rows, in figures up to %i',
	async (most) => {
		let losses = 0;
		for (let seed = 0; seed < TABLES; seed++) {
			const { pick, uniform } = dice(seed);
			const [count, isNamed] = [pick([6, 10, 20, 60]), pick([true, false])];
			const rows = Array.from({ length: count }, (_, at) => {
				const period = ALL[pick([12, 3, 3, 1])](pick([2022, 2023]), pick([1, 2, 3, 4]));
				return `${isNamed ? `Grant ${at}` : pick(['North', 'South'])},${period},${Math.ceil(uniform() * most)}`;
			});
			const { notes = [] } = await read(lines('Name,Period,Amount', ...rows));
			if (notes.some((note) => note.startsWith('Left out'))) losses++;
		}
		if (process.env.CHANCE_TABLES) console.info(most, { losses });
		expect(losses).toBe(0);
	},
	600_000,
);

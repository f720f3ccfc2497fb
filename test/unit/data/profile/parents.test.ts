import { buildDashboard } from '../../../../core/data/dashboard';
import { profileTable } from '../../../../core/data/profile';
import { dice, tableFrom } from '../dashboard/support';
import { FIGURES, nameOf, ordinaryTable } from './ordinary';

/** docs/profile.md gives the rates for a larger number. */
const TABLES = Number(process.env.CHANCE_TABLES ?? 40);

type Row = { Year: number; Industry: string; Revenue: number };
interface Shape {
	sizes?: number[];
	years?: number[];
	most?: number;
	seed?: number;
}

const sum = (rows: Row[]): number => rows.reduce((total, { Revenue }) => total + Revenue, 0);
const isSector = ({ Industry }: Row): boolean => Industry.startsWith('Sector');
const leaves = (rows: Row[]): Row[] => rows.filter((row) => !isSector(row));

/** Each sector, followed by its industries. */
function outline({ sizes = [3, 4, 3], years = [2023], most = 9999, seed = 1 }: Shape = {}): Row[] {
	const { uniform } = dice(seed);
	return years.flatMap((Year) =>
		sizes.flatMap((size, sector) => {
			const children = Array.from({ length: size }, (_, at) => ({
				Year,
				Industry: nameOf(at * sizes.length + sector),
				Revenue: Math.ceil(uniform() * most),
			}));
			return [
				{ Year, Industry: `Sector ${'ABCDEFGH'[sector]}`, Revenue: sum(children) },
				...children,
			];
		}),
	);
}

const YEARS = [2021, 2022, 2023];
const byName = (rows: Row[]): Row[] =>
	rows.toSorted((a, b) => a.Industry.localeCompare(b.Industry));
const withTop = (rows: Row[]): Row[] => [
	{ ...rows[0], Industry: 'Sector of sectors', Revenue: sum(leaves(rows)) },
	...rows,
];
const withOthers = (rows: Row[]): Row[] =>
	rows.map((row, at) => (isSector(rows[at + 1] ?? rows[0]) ? { ...row, Industry: 'Other' } : row));
const rounded = (rows: Row[]): Row[] =>
	rows.map((row) => ({ ...row, Revenue: Math.round(row.Revenue / 10) }));

describe('parents among their children', () => {
	test.each([
		['above them', outline()],
		['below them', outline().toReversed()],
		['in alphabetical order', byName(outline({ years: YEARS }))],
		['on two levels', withTop(outline())],
		['with an only child', outline({ sizes: [3, 1, 4, 2] })],
		['with "Other" in each', withOthers(outline({ years: YEARS }))],
		['one, in several years', outline({ sizes: [4], years: YEARS })],
		['in small counts', outline({ most: 20, years: [2020, ...YEARS] })],
		['rounded', rounded(outline({ years: YEARS }))],
	])('are left out, and it is said: %s', async (_, rows) => {
		const table = tableFrom(rows);
		const { kpis, meta } = await buildDashboard(table);
		expect(kpis[0].value).toBe(sum(leaves(rows)));
		expect(meta.notes.join(' ')).toMatch(/left out.*Sector A/);
		expect(profileTable(table).warnings.join(' ')).toMatch(/"Sector A".*sum of other rows/);
	});

	const twoYears = outline({ years: [2022, 2023] });
	test.each([
		['one sum', outline({ sizes: [4], most: 999_999 })],
		['round figures', outline({ most: 9 }).map((row) => ({ ...row, Revenue: row.Revenue * 100 }))],
		['a year with no breakdown', [...twoYears, ...outline({ years: [2021] }).filter(isSector)]],
		['dated entries', outline().map((row, at) => ({ ...row, date: Date.UTC(2023, 0, at + 1) }))],
	])('are kept with a warning: %s', async (_, rows) => {
		const { kpis, meta } = await buildDashboard(tableFrom(rows));
		expect(kpis[0].value).toBe(sum(rows));
		expect(meta.notes[0]).toMatch(/^Sums may count some figures twice: "Sector A"/);
		expect(meta.warnings).toContain(meta.notes[0]);
	});

	test.each([9, 99, 9999])(
		'take no child with them, in figures up to %i',
		(most) => {
			const counts = { leftOut: 0, warned: 0, missed: 0, children: 0 };
			for (let seed = 0; seed < TABLES; seed++) {
				const { pick } = dice(-seed);
				const sizes = Array.from({ length: pick([2, 3, 5, 8]) }, () => pick([2, 3, 4, 6]));
				const rows = outline({ sizes, years: pick([[2023], YEARS]), most, seed });
				const { column_profile: columns, notes } = profileTable(tableFrom(rows));
				const found = columns[1].aggregate_values ?? [];
				if (found.some((value) => !value.startsWith('Sector'))) counts.children++;
				else counts[found.length === sizes.length ? 'leftOut' : notes ? 'warned' : 'missed']++;
			}
			if (process.env.CHANCE_TABLES) console.info(most, counts);
			expect(counts.children).toBe(0);
			expect(counts.missed).toBeLessThanOrEqual(TABLES / 10);
		},
		600_000,
	);
});

test.each(Object.keys(FIGURES))(
	'an ordinary table loses no rows: %s',
	(kind) => {
		const counts = { leftOut: 0, warned: 0 };
		for (let seed = 0; seed < TABLES; seed++) {
			const { column_profile: columns, notes } = profileTable(ordinaryTable(FIGURES[kind], seed));
			if (columns[1].aggregate_values) counts.leftOut++;
			if (notes) counts.warned++;
		}
		if (process.env.CHANCE_TABLES) console.info(kind, counts);
		expect(counts.leftOut).toBe(0);
		expect(counts.warned).toBeLessThanOrEqual(TABLES / 20);
	},
	600_000,
);

test('a place that equals the others in round figures is kept', async () => {
	const rows = [1200, 500, 400, 300].map((Revenue, at) => ({ Region: nameOf(at), Revenue }));
	expect((await buildDashboard(tableFrom(rows))).kpis[0].value).toBe(2400);
});

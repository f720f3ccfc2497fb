import fc from 'fast-check';
import { readTable } from '../../../../core/data/table';
import { cells, described, encoded } from './support';

const two = (number) => String(number).padStart(2, '0');
const grouped = (digits, sign) => digits.replace(/\B(?=(\d{3})+$)/g, sign);
const MONTHS = 'Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez'.split(' ');

const DATE_STYLES = [
	(y, m, d) => `${y}-${two(m)}-${two(d)}`,
	(y, m, d) => `${two(d)}/${two(m)}/${y}`,
	(y, m, d) => `${m}/${d}/${y}`,
	(y, m, d) => `${two(m)}-${two(d)}-${two(y % 100)}`,
	(y, m, d) => `${two(d)}.${two(m)}.${two(y % 100)}`,
	(y, m, d) => `${d}. ${MONTHS[m - 1]} ${y}`,
	(y, m, d) => `${y}${two(m)}${two(d)}`,
];

const style = fc
	.record({
		delimiter: fc.constantFrom(',', ';', '\t', '|'),
		lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
		encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
		marked: fc.boolean(),
		quoteAll: fc.boolean(),
		signs: fc.constantFrom(
			['.', ''],
			['.', ','],
			[',', '.'],
			[',', ' '],
			[',', '\u00a0'],
			['.', "'"],
			[',', ''],
		),
		decimals: fc.constantFrom(0, 2, 3),
		negative: fc.constantFrom('-#', '(#)', '#-'),
		currency: fc.constantFrom('#', '$#', '# €', 'CHF #'),
		date: fc.constantFrom(...DATE_STYLES),
		title: fc.boolean(),
		total: fc.boolean(),
	})
	// Money is not written with three decimals.
	.filter(({ decimals, currency }) => decimals < 3 || currency === '#');

const records = fc.array(
	fc.record({
		name: fc.constantFrom(
			'Müller; Söhne',
			'Café "Noël"',
			'Smith, Jones',
			'two\nlines',
			'Total Energies',
			'a|b',
			'Oslo',
		),
		day: fc.tuple(
			fc.integer({ min: 2019, max: 2025 }),
			fc.integer({ min: 1, max: 12 }),
			fc.integer({ min: 1, max: 28 }),
		),
		units: fc.oneof(
			fc.integer({ min: -9999, max: 99_999 }),
			fc.integer({ min: 1, max: 999_999_999 }),
		),
	}),
	{ minLength: 2, maxLength: 25 },
);

function amount(units, { signs: [decimal, grouping], decimals, negative, currency }) {
	const [whole, fraction] = (Math.abs(units) / 10 ** decimals).toFixed(decimals).split('.');
	const digits = grouped(whole, grouping) + (fraction ? decimal + fraction : '');
	return currency.replace('#', () => (units < 0 ? negative.replace('#', digits) : digits));
}

function written(rows, look) {
	const table = [
		...(look.title ? [['Sales report'], []] : []),
		['Customer', 'Date', 'Amount'],
		...rows.map(({ name, day, units }) => [name, look.date(...day), amount(units, look)]),
		...(look.total
			? [
					[
						'Total',
						'',
						amount(
							rows.reduce((sum, { units }) => sum + units, 0),
							look,
						),
					],
				]
			: []),
	];
	const cell = (text) =>
		look.quoteAll || text.includes(look.delimiter) || /["\n]/.test(text)
			? `"${text.replaceAll('"', '""')}"`
			: text;
	const mark = look.marked && look.encoding.startsWith('utf') ? '\ufeff' : '';
	return encoded(
		mark + table.map((row) => row.map(cell).join(look.delimiter)).join(look.lineEnd),
		look.encoding,
	);
}

test('one table in any style reads back the same, or with a warning that names the ambiguity', async () => {
	let [runs, doubtful] = [0, 0];
	await fc.assert(
		fc.asyncProperty(records, style, async (rows, look) => {
			const bytes = written(rows, look);
			const table = await readTable(bytes);
			const warned = (pattern) => table.warnings.some((warning) => pattern.test(warning));
			runs++;
			if (warned(/ambiguous/)) doubtful++;

			expect(cells(table, 'Customer')).toEqual(rows.map(({ name }) => name));
			if (!warned(/decimal sign is ambiguous.*"Amount"/)) {
				expect(cells(table, 'Amount')).toEqual(
					rows.map(({ units }) => units / 10 ** look.decimals),
				);
			}
			if (!warned(/day and month is ambiguous.*"Date"/)) {
				expect(cells(table, 'Date')).toEqual(rows.map(({ day }) => DATE_STYLES[0](...day)));
			}
			const again = await readTable(bytes, JSON.parse(JSON.stringify(table.reading)));
			expect([described(again), again.reading]).toEqual([described(table), table.reading]);
		}),
		{ seed: 20_241, numRuns: 300 },
	);
	// A reader that always warned would pass the rest.
	expect(doubtful).toBeLessThan(runs * 0.15);
});

import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { CFB } from 'xlsx';
import { profileTable } from '../../../../core/data/profile';
import { readTable, readTables } from '../../../../core/data/table';
import { cells, column, contents, described, lines, names, workbook } from './support';

const read = (sheets, options = {}, type = 'xlsx') => readTable(workbook(sheets, type), options);
const csv = (rows) => Buffer.from(lines(...rows.map((row) => row.join(','))));
const sum = (values) => values.reduce((total, value) => total + value, 0);

const PRODUCTS = [
	['P-1', 'Kettle', 20.5],
	['P-2', 'Toaster', 31],
	['P-3', 'Blender', 47.25],
	['P-4', 'Scales', 12],
];
const HEADER = ['Order', 'Day', 'Product ID', 'Quantity', 'Paid'];
/** Days and months can be told apart in the first order alone, and only its code has a leading zero. */
const orders = fc
	.array(
		fc.tuple(
			fc.integer({ min: 1, max: 12 }),
			fc.integer({ min: 1, max: 9 }),
			fc.integer({ min: 100, max: 99_999 }),
		),
		{ minLength: 24, maxLength: 60 },
	)
	.map((rows) =>
		rows.map(([day, quantity, cents], at) => [
			at === 0 ? '0700' : String(701 + at),
			`${at === 0 ? 25 : day}/${(at % 12) + 1}/2024`,
			PRODUCTS[at % 4][0],
			quantity,
			cents / 100,
		]),
	);
const isoOf = (text) =>
	text
		.split('/')
		.reverse()
		.map((part) => part.padStart(2, '0'))
		.join('-');
const rowsOf = (table, headers = HEADER) =>
	cells(table, 'Order').map((_, row) => headers.map((name) => cells(table, name)[row]));
const expected = (rows) => rows.map(([order, day, ...rest]) => [order, isoOf(day), ...rest]);
const RUNS = { seed: 16, numRuns: 20 };

describe('a table gives the same rows', () => {
	const namings = fc.constantFrom(
		['Jan', 'Feb', 'Mar'],
		['North', 'South', 'West'],
		['Sheet1', 'Sheet2', 'Sheet3'],
		['2022', '2023', '2024'],
	);

	test('split over sheets or files, beside a summary or a copy', () =>
		fc.assert(
			fc.asyncProperty(
				orders,
				namings,
				fc.integer({ min: 3, max: 10 }),
				fc.constantFrom('xlsx', 'ods', 'files'),
				fc.constantFrom('', 'All', 'Big ones'),
				async (rows, titles, cut, type, extra) => {
					const parts = [rows.slice(0, cut), rows.slice(cut, 18), rows.slice(18)];
					const sheets = Object.fromEntries(
						parts.map((part, at) => [titles[at], [HEADER, ...part]]),
					);
					if (extra) sheets[extra] = [HEADER, ...(extra === 'All' ? rows : [rows[0], rows[1]])];
					const files = Object.entries(sheets).map(([name, each]) => ({
						fileName: `${name}.csv`,
						bytes: csv(each),
					}));
					const again = (options) =>
						type === 'files' ? readTables(files, options) : read(sheets, options, type);
					const table = await again({});
					expect(rowsOf(table)).toEqual(expected(rows));
					const sources = parts.flatMap((part, at) =>
						part.map(() => titles[at] + (type === 'files' ? '.csv' : '')),
					);
					expect(cells(table, type === 'files' ? 'File' : 'Sheet')).toEqual(sources);
					expect(described(await again(JSON.parse(JSON.stringify(table.reading))))).toEqual(
						described(table),
					);
				},
			),
			RUNS,
		));

	test('with columns moved to a lookup sheet', () =>
		fc.assert(
			fc.asyncProperty(
				orders,
				fc.constantFrom('Product ID', 'ID', 'Article'),
				fc.boolean(),
				async (rows, key, isFirst) => {
					const products = [[key, 'Title', 'Price'], ...PRODUCTS.toReversed()];
					const sheets = { Orders: [HEADER, ...rows], Products: products };
					const table = await read(isFirst ? { Products: products, ...sheets } : sheets);
					expect(rowsOf(table, [...HEADER, 'Title', 'Price'])).toEqual(
						expected(rows).map((row, at) => [...row, ...PRODUCTS[at % 4].slice(1)]),
					);
				},
			),
			RUNS,
		));
});

test('unrelated sheets are neither appended nor joined', () => {
	const numbered = (header, make) => (amounts) => [
		header,
		...amounts.map((amount, at) => make(at + 1, amount)),
	];
	const others = {
		Staff: numbered(['ID', 'Name', 'Salary'], (id, amount) => [id, `Person ${id}`, amount]),
		Rooms: numbered(['No', 'Floor', 'Quantity'], (id, amount) => [id, `F${id % 3}`, amount]),
		Bands: numbered(['Quantity', 'Label'], (id) => [id, `Band ${id}`]),
		Returns: numbered(['ID', 'Region', 'Quantity', 'Amount'], (id, amount) => [
			id,
			'East',
			1,
			amount,
		]),
		Readings: numbered(['ID', 'Region', 'Pressure', 'Depth'], (id, amount) => [
			id,
			`R${id % 4}`,
			amount,
			id,
		]),
	};
	const amounts = (minLength, maxLength) =>
		fc.array(fc.integer({ min: 1, max: 5000 }), { minLength, maxLength });
	return fc.assert(
		fc.asyncProperty(
			amounts(25, 40),
			amounts(9, 25),
			fc.subarray(Object.keys(others), { minLength: 1 }),
			async (sales, theirs, chosen) => {
				const rows = sales.map((amount, at) => [at + 1, `R${at % 4}`, (amount % 9) + 1, amount]);
				const byRegion = [0, 1, 2, 3].map((region) => [
					`R${region}`,
					sum(sales.filter((_, at) => at % 4 === region)),
				]);
				const file = workbook({
					Sales: [['ID', 'Region', 'Quantity', 'Amount'], ...rows],
					Regions: [['Region', 'Sold'], ...byRegion],
					...Object.fromEntries(chosen.map((name) => [name, others[name](theirs)])),
				});
				const table = await readTable(file);
				expect(names(table)).toEqual(['ID', 'Region', 'Quantity', 'Amount']);
				expect(cells(table, 'Amount')).toEqual(sales);
			},
		),
		{ ...RUNS, numRuns: 40 },
	);
});

describe('sheets with the same columns', () => {
	const costs = (...amounts) => [
		['Item', 'Cost'],
		...amounts.map((amount, at) => [['Rent', 'Food', 'Fuel', 'Fees', 'Tax'][at], amount]),
	];

	test("equal months all count, in the calendar's order, and the year's sheet dates them", async () => {
		const table = await read({
			2025: costs(300, 60),
			Mar: costs(100, 20),
			Feb: costs(100, 20),
			Jan: costs(100, 20),
		});
		expect(cells(table, 'Month').filter((_, at) => at % 2)).toEqual([
			'2025-01-01',
			'2025-02-01',
			'2025-03-01',
		]);
		expect(table.warnings).toContain('"2025" adds up the others, and is left out.');
	});

	test.each([
		['a draft', { Costs: costs(10, 20, 30), 'Costs v2': costs(11, 25, 31) }],
		['a template', { Costs: costs(10, 20, 30), Template: costs(1, 1, 1) }],
		['a hidden sheet', { Costs: costs(10, 20, 30), More: { rows: costs(7, 8, 9), hidden: true } }],
	])('%s is not added', async (_, sheets) => {
		expect(cells(await read(sheets), 'Cost')).toEqual([10, 20, 30]);
	});

	test('nor is a copy with its words tidied', async () => {
		const people = (word) => [
			['ID', 'Status', 'Income'],
			...[51, 17, 93, 28, 64].map((id) => [id, word, id * 100]),
		];
		expect((await read({ Buyers: people('M'), Prepared: people('Married') })).rowCount).toBe(5);
	});

	test('each choice can be overruled', async () => {
		const sheets = { North: costs(1, 2), South: costs(4, 8), Summary: costs(5, 10) };
		const costsWith = async (options) => cells(await read(sheets, options), 'Cost');
		expect(await costsWith({})).toEqual([1, 2, 4, 8]);
		expect(await costsWith({ sheet: 'South' })).toEqual([4, 8]);
		expect(await costsWith({ combineSheets: false })).toEqual([1, 2]);
		expect(await costsWith({ sheets: ['South', 3] })).toEqual([4, 8, 5, 10]);
		await expect(costsWith({ sheets: ['East'] })).rejects.toMatchObject({
			code: 'sheet_not_found',
		});
	});

	test('currencies stay apart, and spellings become one', async () => {
		const table = await read({
			US: costs('$5', '$6'),
			DE: [
				['Item', 'Cost'],
				['RENT', '7 €'],
				['Gas', '9 €'],
			],
		});
		expect(cells(table, column(table, 'Cost').currencyColumn)).toEqual(['$', '$', 'EUR', 'EUR']);
		expect(cells(table, 'Item')).toEqual(['Rent', 'Food', 'Rent', 'Gas']);
	});

	test('figures that only their sheets name are not added together', async () => {
		const grid = (first) => [
			['Shop', 2021, 2022, 2023, 2024],
			['A', first, first + 2, first + 5, first + 9],
			['B', first * 2, first * 4, first * 7, first * 8],
		];
		const table = await read({ Revenue: grid(900), Headcount: grid(1) });
		expect(names(table)).toEqual(['Shop', 'Year', 'Revenue', 'Headcount']);
		expect([cells(table, 'Revenue')[0], cells(table, 'Headcount')[0]]).toEqual([900, 1]);
	});
});

describe('lookups', () => {
	const sheets = {
		Products: [
			['ID', 'Name', 'Profit', 'Maker ID'],
			...Array.from({ length: 20 }, (_, at) => [
				at + 1,
				`Thing ${at + 1}`,
				3.5 * (20 - at),
				7 + (at % 2),
			]),
		],
		Sales: [
			['Day', 'Product ID', 'Units'],
			...[1, 2, 2, 3, 99].map((id, at) => [`2024-01-0${at + 1}`, id, 10 - at]),
		],
		Makers: [
			['Maker ID', 'Land'],
			[7, 'Peru'],
			[8, 'Chad'],
		],
	};

	test('one leads to another, a missing key is counted, and no figure is summed twice', async () => {
		const table = await read(sheets);
		expect(contents(table)).toMatchObject({
			'Products Name': ['Thing 1', 'Thing 2', 'Thing 2', 'Thing 3', null],
			Land: ['Peru', 'Chad', 'Chad', 'Peru', null],
		});
		expect(table.warnings).toContainEqual(
			expect.stringMatching(/In 1 row, "Product ID" has no match.*"99"/),
		);
		expect(profileTable(table).column_profile.find(({ name }) => name === 'Profit')).toMatchObject({
			aggregation: 'average',
			joined_on: 'Product ID',
		});
	});

	test('can be overruled', async () => {
		const namesWith = async (options) => names(await read(sheets, options)).slice(3);
		expect(await namesWith({ lookups: false })).toEqual([]);
		expect(await namesWith({ sheet: 'Sales' })).toEqual([]);
		expect(await namesWith({ sheet: 'Sales', lookups: true })).toContain('Land');
		expect(await namesWith({ lookups: ['Products'] })).toEqual([
			'Products Name',
			'Profit',
			'Maker ID',
		]);
		await expect(namesWith({ sheet: 'Sales', lookups: ['Makers'] })).rejects.toMatchObject({
			code: 'invalid_option',
		});
	});

	test('a key with two different rows is none', async () => {
		const table = await read({
			Sales: sheets.Sales,
			Prices: [
				['Product ID', 'Price'],
				[1, 5],
				[2, 6],
				[2, 7],
				[3, 8],
			],
		});
		expect(names(table)).toEqual(sheets.Sales[0]);
	});
});

describe('two sides', () => {
	test('receipts and payments', async () => {
		const table = await read({
			Payments: [
				['Date', 'Payee', 'Paid'],
				['2024-01-03', 'Rail', 40],
				['2024-01-09', 'Shop', 15],
			],
			Receipts: [
				['Date', 'Payer', 'Received'],
				['2024-01-05', 'Acme', 90],
			],
		});
		expect(contents(table)).toMatchObject({
			Amount: [90, 40, 15],
			Sheet: ['Receipts', 'Payments', 'Payments'],
		});
		expect(table.reading.combined.sides).toEqual({ in: 'Receipts', out: 'Payments' });
	});

	test('a budget by month, and the entries so far', async () => {
		const table = await read({
			Actual: [
				['Date', 'Category', 'Amount'],
				['2024-01-03', 'food', 30],
				['2024-01-20', 'food', 25],
				['2024-02-01', 'Rent', 500],
				['2024-02-09', 'Vet', 80],
			],
			Budget: [
				['Line', 'Jan', 'Feb', 'Mar', 'Apr'],
				['Food', 50, 51, 52, 53],
				['Rent', 490, 490, 490, 490],
			],
		});
		expect(contents(table)).toMatchObject({
			Budget: [50, 51, 52, 53, 490, 490, 490, 490, null],
			Actual: [55, 0, null, null, 0, 500, null, null, 80],
		});
		expect(cells(table, 'Month')[1]).toBe('2024-02-01');
		expect(table.reading.combined.compared).toEqual({ plan: 'Budget', actual: 'Actual' });
	});
});

describe('files', () => {
	const days = (from, to) =>
		csv([
			['Day', 'Shop', 'Sales'],
			...Array.from({ length: to - from + 1 }, (_, at) => [
				`2024-03-${10 + from + at}`,
				'A',
				(from + at) * 7,
			]),
		]);
	const zip = (files) => {
		const archive = CFB.utils.cfb_new();
		for (const [path, bytes] of Object.entries(files)) CFB.utils.cfb_add(archive, path, bytes);
		return Buffer.from(CFB.write(archive, { type: 'buffer', fileType: 'zip', compression: true }));
	};

	test('that overlap are said to', async () => {
		const table = await readTables([
			{ fileName: 'export.csv', bytes: days(1, 6) },
			{ fileName: 'Export.csv', bytes: gzipSync(days(5, 9)) },
		]);
		expect(table.rowCount).toBe(11);
		expect(table.notes).toEqual([expect.stringMatching(/^2 rows may be counted twice/)]);
	});

	test('in a ZIP or a gzip are opened', async () => {
		const march = workbook({
			Data: [
				['Day', 'Shop', 'Sales'],
				['2024-03-30', 'B', 1],
			],
		});
		const table = await readTable(
			zip({
				'x/a.csv': days(1, 2),
				'x/b.xlsx': march,
				'README.txt': days(7, 9),
				'logo.png': days(7, 9),
			}),
		);
		expect(contents(table)).toMatchObject({
			Sales: [7, 14, 1],
			File: ['a.csv', 'a.csv', 'b.xlsx'],
		});
		for (const packed of [zip({ 'a.csv': days(1, 2) }), gzipSync(days(1, 2))])
			expect(contents(await readTable(packed))).toEqual(contents(await readTable(days(1, 2))));
	});

	test.each([
		['a cut gzip', () => readTable(gzipSync(days(1, 9)).subarray(0, 40)), /cut off/],
		['a ZIP with no table', () => readTable(zip({ 'a.png': days(1, 2) })), /no CSV/],
		[
			'a ZIP in a ZIP',
			() => readTable(zip({ 'a.csv': zip({ 'b.csv': days(1, 2) }) })),
			/inside an archive/,
		],
		['no files', () => readTables([]), /no files/],
		[
			'a PDF among them',
			() =>
				readTables([{ bytes: days(1, 2) }, { fileName: 'b.csv', bytes: Buffer.from('%PDF-1.7') }]),
			/"b.csv".*PDF/,
		],
	])('%s is refused', async (_, attempt, message) => {
		await expect(attempt()).rejects.toThrow(message);
	});
});

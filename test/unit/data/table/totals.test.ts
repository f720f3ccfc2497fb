import { cells, contents, lines, read } from './support';

const SHOPS = ['Ann,10', 'Bob,20', 'Cy,35'];

describe('left out', () => {
	test.each([
		'Total',
		'GRAND TOTAL:',
		'Summe',
		'Total général',
		'Totaal',
		'Итого',
		'合計',
		'Total sales',
		'All',
		'',
	])('a last row called "%s"', async (label) => {
		const table = await read(lines('Name,Amount', ...SHOPS, `${label},65`));
		expect(cells(table, 'Amount')).toEqual([10, 20, 35]);
		expect(table.warnings).toEqual(['1 total row left out: 5.']);
	});

	test('a first row', async () => {
		expect(cells(await read(lines('Name,Amount', 'Total,65', ...SHOPS)), 'Amount')).toEqual([
			10, 20, 35,
		]);
	});

	test('one with an average in it, under dates and over a footnote', async () => {
		const table = await read(
			lines(
				'Date;Price;Sales',
				'13.01.2024;2,00;1.000,50',
				'14.01.2024;4,00;2.000,25',
				'',
				'Gesamt;3,00;3.000,75',
				'',
				'Quelle: Kasse',
			),
		);
		expect(contents(table)).toEqual({
			Date: ['2024-01-13', '2024-01-14'],
			Price: [2, 4],
			Sales: [1000.5, 2000.25],
		});
	});

	test('one of rounded figures, and the average under it', async () => {
		const table = await read(
			lines('Name,Amount', 'Ann,1000', 'Bob,2000', 'Cy,3500', 'Total,6501', 'Average,2167'),
		);
		expect(cells(table, 'Amount')).toEqual([1000, 2000, 3500]);
	});

	test('one that no longer adds up, with a word about that', async () => {
		const table = await read(
			lines('Date,Name,Amount', '2024-01-05,Ann,10', '2024-01-06,Bob,20', 'Total,,99'),
		);
		expect(cells(table, 'Amount')).toEqual([10, 20]);
		expect(table.warnings).toEqual([expect.stringMatching(/add up to something else: 4/)]);
	});

	test("a pivot table's subtotals, with its labels filled in", async () => {
		const table = await read(
			lines(
				'Region,Shop,Sales',
				'East,A,10',
				',B,20',
				'East Total,,30',
				'West,C,7',
				'West Total,,7',
				'Grand Total,,37',
			),
		);
		expect(contents(table)).toEqual({
			Region: ['East', 'East', 'West'],
			Shop: ['A', 'B', 'C'],
			Sales: [10, 20, 7],
		});
		expect(table.warnings[0]).toBe('3 total and subtotal rows left out: 4, 6, 7.');
	});

	test("a compact pivot table's group rows", async () => {
		const table = await read(
			lines(
				'Row Labels,Sum of Sales',
				'East,30',
				'A,10',
				'B,20',
				'West,7',
				'C,7',
				'Grand Total,37',
			),
		);
		expect(contents(table)).toEqual({
			'Row Labels': ['A', 'B', 'C'],
			'Sum of Sales': [10, 20, 7],
			Section: ['East', 'East', 'West'],
		});
	});

	test("an accounting report's headings and totals", async () => {
		const table = await read(
			lines(
				',Date,Memo,Amount',
				'Acme,,,',
				',2024-01-05,a,10',
				',2024-01-06,b,20',
				'Total for Acme,,,$30.00',
				'Bolt,,,',
				',2024-01-07,c,5',
				'Total for Bolt,,,$5.00',
				'TOTAL,,,$35.00',
				'',
				'Monday 8 January - Accrual Basis,,,',
			),
		);
		expect(contents(table)).toMatchObject({
			Amount: [10, 20, 5],
			Section: ['Acme', 'Acme', 'Bolt'],
		});
	});

	test("an advertising report's several totals", async () => {
		const table = await read(
			lines(
				'Status,Campaign,Cost',
				'On,A,100',
				'Off,B,20',
				'Total: Campaigns,--,120',
				'Total: Account,--,150',
			),
		);
		expect(cells(table, 'Cost')).toEqual([100, 20]);
	});

	test('the sections of a budget', async () => {
		const table = await read(
			lines(
				'Line,Amount',
				'Staff,',
				'Wages,10',
				'Pensions,20',
				'Total staff,30',
				'Office,',
				'Rent,5',
				'Power,3',
				'Total office,8',
				'Total costs,38',
			),
		);
		expect(contents(table)).toEqual({
			Line: ['Wages', 'Pensions', 'Rent', 'Power'],
			Amount: [10, 20, 5, 3],
			Section: ['Staff', 'Staff', 'Office', 'Office'],
		});
	});

	test('"Total" as a category of statistics', async () => {
		const table = await read(
			lines(
				'Sex,Land,People',
				'Total,AT,30',
				'Total,BE,12',
				'Men,AT,10',
				'Men,BE,5',
				'Women,AT,20',
				'Women,BE,7',
			),
		);
		expect(cells(table, 'People')).toEqual([10, 5, 20, 7]);
	});
});

describe('kept', () => {
	test.each([
		['a customer called Total Energies', ['Name,Amount', ...SHOPS, 'Total Energies,70']],
		[
			'one that happens to equal the two before it',
			['Name,City,Amount', 'Ann,Oslo,10', 'Bob,Rome,20', 'Total Energies,Paris,30', 'Cy,Bern,5'],
		],
		[
			'one at the end, in a row as complete as the rest',
			[
				'Date,Name,Amount',
				'2024-01-05,Ann,10',
				'2024-01-06,Bob,20',
				'2024-01-07,Total Energies,30',
			],
		],
		['a record with no name', ['Name,Amount', ...SHOPS, ',40']],
		['someone called Max', ['Name,Amount', ...SHOPS, 'Max,35']],
	])('%s', async (_, rows) => {
		const table = await read(lines(...rows));
		expect([table.rowCount, table.warnings]).toEqual([rows.length - 1, []]);
	});

	test('a "Total" that does not add up, with a warning', async () => {
		const table = await read(lines('Name,Amount', 'Shell,10', 'Total,12', 'BP,35'));
		expect(table.rowCount).toBe(3);
		expect(table.warnings).toEqual([expect.stringMatching(/"Total" is kept as data.*row 3/)]);
	});

	test('rows that add up by chance among many like them', async () => {
		let seed = 1;
		const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
		const products = ['', 'Colgate Total', 'Colgate', 'Total Repair', 'Soap', 'Tea', 'Rice'];
		const rows = Array.from({ length: 3000 }, () => `${products[below(7)]},${1 + below(4)}`);
		const table = await read(lines('Product,Units', ...rows));
		expect([table.rowCount, table.warnings]).toEqual([3000, []]);
	});

	test('a record beside the total of a pivot table', async () => {
		const table = await read(
			lines('Name,Amount,,Team,Sum', 'Ann,10,,Red,30', 'Bob,20,,Blue,35', 'Cy,35,,Grand Total,65'),
		);
		expect(cells(table, 'Amount')).toEqual([10, 20, 35]);
	});

	test('on request', async () => {
		expect(
			(await read(lines('Name,Amount', ...SHOPS, 'Total,65'), { keepTotalRows: true })).rowCount,
		).toBe(4);
	});
});

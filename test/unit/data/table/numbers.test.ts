import { cells, column, lines, read, readColumn } from './support';

describe('numbers that read one way only', () => {
	test.each([
		[
			['529,00', '1.234,56', '1.234'],
			[529, 1234.56, 1234],
		],
		[
			['1,234', '1,234.5', '5,29,550.00'],
			[1234, 1234.5, 529550],
		],
		[
			['1 234,5', '12\u00a0345', '1\u202f234\u202f567'],
			[1234.5, 12345, 1234567],
		],
		[
			["1'234.50", '12’345', "1'000.–"],
			[1234.5, 12345, 1000],
		],
		[
			['(1,200.50)', '300.25-', '−4', '+5', "'-6"],
			[-1200.5, -300.25, -4, 5, -6],
		],
		[
			['1.5E+3', '2e-2', '.5'],
			[1500, 0.02, 0.5],
		],
		[
			['10', ' ', '30', ''],
			[10, null, 30, null],
		],
		[
			['1,250', '870', '12,300'],
			[1250, 870, 12300],
		],
		[
			['0.125', '1.250', '2.375'],
			[0.125, 1.25, 2.375],
		],
		[
			['１，２３４．５', '12.5 p', '7*'],
			[1234.5, 12.5, 7],
		],
		[
			['000123.45', '000007.00'],
			[123.45, 7],
		],
		[
			['$1.2M', '$950K', '$12'],
			[1_200_000, 950_000, 12],
		],
	])('%j', async (written, meant) => {
		expect(await readColumn('Figure', written)).toMatchObject({
			kind: 'number',
			cells: meant,
			warnings: [],
		});
	});

	test.each([
		['$(4,533.75)', -4533.75, '$'],
		['-$5.10', -5.1, '$'],
		['-1.234,56\u00a0€', -1234.56, 'EUR'],
		['R$ 1.234,56', 1234.56, 'BRL'],
		['Rs.1,23,456', 123456, 'Rs'],
		['CHF 12.50', 12.5, 'CHF'],
		['12,50 zł', 12.5, 'PLN'],
		['99.00 USD', 99, 'USD'],
		['kr. 45,-', 45, 'kr'],
		['12,000円', 12000, 'JPY'],
	])('%s', async (written, value, currency) => {
		expect(await readColumn('Figure', [written])).toMatchObject({
			cells: [value],
			currency,
			warnings: [],
		});
	});

	test('percentages are fractions', async () => {
		expect(await readColumn('Rate', ['12,5 %', '-7%', '0'])).toMatchObject({
			unit: 'percent',
			cells: [0.125, -0.07, 0],
		});
	});

	test('several currencies get a column of their own', async () => {
		const {
			table,
			currencyColumn,
			cells: amounts,
		} = await readColumn('Price', ['€5', '$7', 'USD 8', '9']);
		expect(amounts).toEqual([5, 7, 8, 9]);
		expect(cells(table, currencyColumn)).toEqual(['EUR', 'USD', 'USD', null]);
	});
});

describe('decisions that are reported', () => {
	test.each([
		[['1.234', '2.345'], [1.234, 2.345], /ambiguous.*"1.234" was read as 1.234/],
		[['1,234', '2,345'], [1234, 2345], /ambiguous.*"1,234" was read as 1234/],
		[['1.250', '870', '12.300'], [1250, 870, 12300], /ambiguous/],
		[['1.5', '2.5', '3,5'], [1.5, 2.5, 3.5], /two styles.*row 4/],
		[['$5.00', ' $-   ', '-'], [5, 0, 0], /dash.*2 cells.*rows 3, 4/],
		[['1', '2', '3', '4', 'Closed'], [1, 2, 3, 4, null], /"Closed".*row 6/],
		[['1', 'N/A', 'None', 'NULL', '..'], [1, null, null, null, null], /4 cells/],
		[['1', '#DIV/0!', '3'], [1, null, 3], /errors.*row 3/],
		[['10.00 CR', '4.00 DR'], [10, -4], /marked DR/],
		[['12%', '15', '9%'], [0.12, 0.15, 0.09], /no percent sign/],
		[
			['21.5', '-999', '19.0', '23.5', '-999', '20'],
			[21.5, null, 19, 23.5, null, 20],
			/-999.*rows 3, 6/,
		],
	])('%j', async (written, meant, warning) => {
		expect(await readColumn('Figure', written)).toMatchObject({
			cells: meant,
			warnings: [expect.stringMatching(warning)],
		});
	});

	test('a code that is missing in one column is missing in its neighbours', async () => {
		const rows = [
			'10,900,5',
			'-200,-200,-200',
			'12,1500,300',
			'11,20,80',
			'14,700,9',
			'-200,-200,-200',
			'13,400,60',
		];
		const table = await read(lines('T,NO2(GT),NO', ...rows));
		for (const name of ['T', 'NO2(GT)', 'NO'])
			expect(cells(table, name).filter((cell) => cell === null)).toHaveLength(2);
		expect(table.warnings).toEqual([expect.stringMatching(/-200.*6 cells/)]);
	});

	test('other columns settle an open decimal sign', async () => {
		const table = await read(lines('Menge;Preis', '1.234;2,50', '2.345;3,75'));
		expect(cells(table, 'Menge')).toEqual([1234, 2345]);
		expect(table.warnings).toEqual([]);
	});

	test('the last of 100,000 values decides the decimal sign of all', async () => {
		const values = Array.from(
			{ length: 100_000 },
			(_, row) => `${(row % 900) + 1}.${100 + (Math.floor(row / 900) % 900)}`,
		);
		const { cells: amounts, warnings } = await readColumn('Figure', [...values, '7,5']);
		expect([amounts[0], amounts.at(-1), warnings]).toEqual([1100, 7.5, []]);
	});
});

describe('what stays as it is', () => {
	test.each([
		['Zip', ['01960', '10001', '94107']],
		['Order', ['1234567890123456789', '1234567890123456788']],
		['Mobile', ['+4915112345678', '+4915187654321']],
		['Invoice', ['536365', '536366', '536367', '536368', '536369', 'C536379']],
		['Children', ['0', '1', '2', '3+', '0', '0', '1', '1', '2', '0', '3+']],
		['Room', ['R101', 'R102']],
		['Band', ['None', 'Low', 'High']],
		['Region', ['NA', 'EU', 'APAC']],
		['Age', ['18-29', '30-44', '> 60']],
		['Version', ['1.2.10', '1.3.11']],
	])('%s', async (name, written) => {
		expect(await readColumn(name, written)).toMatchObject({
			kind: 'text',
			cells: written,
			warnings: [],
		});
	});

	test.each([
		['Price', [19, 29, 999, 49, 999, 39]],
		['Amount', [200, -200, 210, 190, -200, 205, -200]],
		['Reading', [-999, -850, 400, 1200, -999, 30]],
		['Amount', [99, 99, -99, 29, 49, -99, 19]],
	])('real figures in %s: %j', async (name, values) => {
		expect(await readColumn(name, values)).toMatchObject({ cells: values, warnings: [] });
	});
});

describe('overrides', () => {
	test('the decimal sign, for the file and for a column', async () => {
		const table = await read(lines('a\tb', '1.234\t1.234'), {
			decimal: ',',
			columns: [{ name: 'b', decimal: '.' }],
		});
		expect([cells(table, 'a'), cells(table, 'b'), table.warnings]).toEqual([[1234], [1.234], []]);
	});

	test('the kind of a column', async () => {
		const table = await read(lines('a,b', '007,1', 'x,2'), {
			columns: [
				{ name: 'a', kind: 'number' },
				{ name: 'b', kind: 'text' },
			],
		});
		expect([cells(table, 'a'), cells(table, 'b'), column(table, 'a').invalidCount]).toEqual([
			[7, null],
			['1', '2'],
			1,
		]);
	});

	test('what is missing', async () => {
		const values = ['21', '-999', '19', '23', '-999', '20', '-1'];
		const { cells: figures } = await readColumn('Figure', values, {
			keepValues: ['-999'],
			missingValues: ['-1'],
		});
		expect(figures).toEqual([21, -999, 19, 23, -999, 20, null]);
		expect((await readColumn('Kind', ['N/A', 'x'], { keepValues: ['n/a'] })).cells).toEqual([
			'N/A',
			'x',
		]);
	});
});

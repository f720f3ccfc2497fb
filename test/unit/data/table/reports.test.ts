import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { profileTable } from '../../../../core/data/profile';
import { readTable } from '../../../../core/data/table';
import { describeShared, sharedPath } from '../../../support/shared';
import { cells, column, contents, described, lines, names, read } from './support';

const stated = ({ results }) =>
	Object.fromEntries(
		results.filter(({ period }) => !period).map(({ label, value }) => [label, value]),
	);

describe('a statement', () => {
	const statement = (total = 870) =>
		lines(
			'Corner Shop,,',
			'INCOME,,',
			'Goods,900,',
			'Less: returns,100,',
			'Net sales,,800',
			'Delivery,,70',
			`Total income,,${total}`,
			'COSTS,,',
			'Premises,,',
			'Rent,,200',
			'Power,,45',
			'Total premises,,245',
			'Bank fees,,15',
			'Total costs,,260',
			`Profit before tax,,${total - 260}`,
			'Tax,,110',
			`Net profit,,${total - 370}`,
		);

	test('gives its details as rows, and its results as stated', async () => {
		const table = await read(statement());
		expect(contents(table)).toEqual({
			Line: ['Goods', 'Less: returns', 'Delivery', 'Rent', 'Power', 'Bank fees', 'Tax'],
			Amount: [900, -100, 70, 200, 45, 15, 110],
			Section: ['INCOME', 'INCOME', 'INCOME', 'COSTS', 'COSTS', 'COSTS', 'Tax'],
			Subsection: ['INCOME', 'INCOME', 'INCOME', 'Premises', 'Premises', 'COSTS', 'Tax'],
		});
		expect(stated(profileTable(table))).toMatchObject({
			'Net sales': 800,
			'Total costs': 260,
			'Net profit': 500,
		});
		expect(table.notes).toBeUndefined();
		expect(described(await read(statement(), table.reading))).toEqual(described(table));
	});

	test('says where a total differs from its lines', async () => {
		expect((await read(statement(890))).notes).toEqual([
			'The report does not add up: "Total income" is given as 890, but its lines come to 870.',
		]);
	});

	test('is a list on request', async () => {
		expect((await read(statement(), { keepTotalRows: true })).results).toBeUndefined();
	});

	test('by month has results for each, and for all where they add', async () => {
		const table = await read(
			lines(
				'Budget 2025,,,',
				',Jan,Feb,Mar',
				'Pay,90,90,95',
				'Gifts,5,0,7',
				'Total income,95,90,102',
				'Rent,40,40,40',
				'Food,21,18,30',
				'Total spending,61,58,70',
				'Left over,34,32,32',
				'Saved,36%,36%,31%',
				'Cumulative,34,66,98',
			),
		);
		expect(stated(table)).toEqual({ 'Total income': 287, 'Total spending': 189, 'Left over': 98 });
		expect(table.results).toContainEqual({
			label: 'Cumulative',
			value: 66,
			column: 'Value',
			period: '2025-02-01',
		});
		expect(new Set(cells(table, 'Section'))).toEqual(new Set(['income', 'spending']));
	});

	test.each([
		[
			'under one another, in other columns',
			[
				'Income,,Plan,Actual',
				'Pay,,50,52',
				'Tips,,5,3',
				'Total,,55,55',
				'',
				'Home,Plan,Actual,',
				'Rent,20,20,',
				'Food,9,11,',
				'Total,29,31,',
			],
		],
		[
			'side by side',
			[
				'Income,Plan,Actual,,Home,Plan,Actual',
				'Pay,50,52,,Rent,20,20',
				'Tips,5,3,,Food,9,11',
				'Total,55,55,,Total,29,31',
			],
		],
	])('in blocks %s', async (_, rows) => {
		expect(contents(await read(lines(...rows)))).toEqual({
			Line: ['Pay', 'Tips', 'Rent', 'Food'],
			Plan: [50, 5, 20, 9],
			Actual: [52, 3, 20, 11],
			Section: ['Income', 'Income', 'Home', 'Home'],
		});
	});

	test('loses no detail that adds up others by chance', () => {
		const words = ['Savings', 'Net fees', 'Other income', 'Rent', 'Operating leases', 'Food'];
		const amounts = fc.array(
			fc.integer({ min: 1, max: 6 }).map((each) => each * 50),
			{ minLength: 2, maxLength: 9 },
		);
		const block = (name, values) => [
			`${name},`,
			...values.map((value, at) => `${words[at % 6]} ${at},${value}`),
			`Total ${name},${values.reduce((a, b) => a + b)}`,
		];
		return fc.assert(
			fc.asyncProperty(amounts, amounts, async (one, other) => {
				const table = await read(
					lines('Line,Amount', ...block('Home', one), ...block('Work', other)),
				);
				expect(cells(table, 'Amount')).toEqual([...one, ...other]);
			}),
			{ seed: 16, numRuns: 150 },
		);
	});

	test('is not seen in a long list of names and amounts', () =>
		fc.assert(
			fc.asyncProperty(
				fc.array(fc.integer({ min: 1001, max: 9999 }), { minLength: 200, maxLength: 300 }),
				async (amounts) => {
					const rows = amounts.map(
						(amount, at) => `${['Net Works', 'Oak', 'Balance Gym'][at % 3]} ${at},${amount}`,
					);
					expect(cells(await read(lines('Customer,Sales', ...rows)), 'Sales')).toEqual(amounts);
				},
			),
			{ seed: 16, numRuns: 10 },
		));
});

test('a ledger grouped by account', async () => {
	const table = await read(
		lines(
			',,Date,Text,Debit,Credit,Balance',
			'100,Bank,,,,,500',
			',,2024-01-02,Sale,70,0,570',
			',,2024-01-05,Rent,0,40,530',
			',,,,70,40,',
			'150,Van,,,,,900',
			'400,Sales,,,,,0',
			',,2024-01-02,Sale,0,70,70',
			',,,Tip,0,2,72',
		),
	);
	expect(contents(table)).toMatchObject({
		Credit: [0, 40, 70, 2],
		Section: ['100 Bank', '100 Bank', '400 Sales', '400 Sales'],
	});
});

test('a journal with a heading for each entry', async () => {
	const table = await read(
		lines(
			'Date,Entry,Account,Debit,Credit',
			'2024-01-02,J1,,,',
			',,Bank,70,0',
			',,Sales,0,70',
			'2024-01-05,J2,,,',
			',,Rent,40,0',
			',,Bank,0,40',
			',,,110,110',
		),
	);
	expect(contents(table)).toMatchObject({ Entry: ['J1', 'J1', 'J2', 'J2'], Debit: [70, 0, 40, 0] });
});

describe('metrics down', () => {
	const sheet = lines('Name,2023,2024', 'Revenue,$900,"$1,200"', 'Orders,30,48', 'Churn,4%,3%');

	test('each has its own unit', async () => {
		const table = await read(sheet);
		expect(contents(table)).toEqual({
			Year: ['2023-01-01', '2024-01-01'],
			Revenue: [900, 1200],
			Orders: [30, 48],
			Churn: [0.04, 0.03],
		});
		expect([column(table, 'Revenue').currency, column(table, 'Churn').unit]).toEqual([
			'$',
			'percent',
		]);
	});

	test('with a column of units', async () => {
		const table = await read(lines('KPI,Unit,Jan 2024,Feb 2024', 'Output,t,12,14', 'Scrap,%,3,2'));
		expect(names(table)).toEqual(['Month', 'Output (t)', 'Scrap (%)']);
	});

	test('regions are no metrics, and either can be overruled', async () => {
		const regions = lines('Name,2023,2024', 'North,5,6', 'South,7,8');
		expect(names(await read(regions))).toEqual(['Name', '2023', '2024']);
		expect(names(await read(regions, { transpose: true }))).toEqual(['Year', 'North', 'South']);
		expect(names(await read(sheet, { transpose: false }))).toEqual(['Name', '2023', '2024']);
	});
});

describe('periods across', () => {
	const numbered = (prefix, count) => Array.from({ length: count }, (_, at) => prefix + (at + 1));
	const figures = (count) => Array.from({ length: count }, (_, at) => 20 + 3 * at);

	test.each([
		['M0', 'Month', '2024-02-01'],
		['Wk ', 'Week', '2024-01-08'],
		['P', 'Period', 'P2'],
	])('%s1 beside a year', async (prefix, name, second) => {
		const table = await read(lines(`Shop,Year,${numbered(prefix, 6)}`, `A,2024,${figures(6)}`));
		expect([cells(table, name)[1], cells(table, 'Value')]).toEqual([second, figures(6)]);
	});

	test.each([
		['machines', numbered('M', 4)],
		['questions', numbered('P', 20)],
		['holes', numbered('', 30)],
	])('%s are none', async (_, headers) => {
		expect(names(await read(lines(`Who,${headers}`, `A,${figures(headers.length)}`)))).toEqual([
			'Who',
			...headers,
		]);
	});

	test('days with marks', async () => {
		const marks = (sick) => numbered('', 30).map((day) => (day === sick ? 'S' : 'P'));
		const table = await read(
			lines(
				'Attendance April 2024',
				`Name,${numbered('', 30)}`,
				`Al,${marks('3')}`,
				`Bo,${marks('')}`,
			),
		);
		expect(table.rowCount).toBe(60);
		expect(cells(table, 'Date')[cells(table, 'Status').indexOf('S')]).toBe('2024-04-03');
	});
});

test.each([
	['statistics', ['', 'Max,,40', 'Min,,10', 'Average,,25', 'Total,,100']],
	['prepared rows', ['2024-01-05,,0', '2024-01-06,,0', '2024-01-07,,0']],
])('%s at the end are no records', async (_, tail) => {
	const rows = [10, 20, 30, 40].map((amount, at) => `2024-01-0${at + 1},Shop ${at},${amount}`);
	expect(cells(await read(lines('Day,Shop,Sales', ...rows, ...tail)), 'Sales')).toEqual([
		10, 20, 30, 40,
	]);
});

test('a table goes on after a page break', async () => {
	const table = await read(
		lines(
			'Name,City,Sales',
			'Al,Oslo,10',
			'Bo,Rome,25',
			'Carried forward,,35',
			'Page 1 of 2,,',
			'',
			'Sales (continued),,',
			'Name,City,Sales',
			'Brought forward,,35',
			'Cy,Bern,7',
			'Di,Graz,9',
			'Total,,51',
		),
	);
	expect(cells(table, 'Sales')).toEqual([10, 25, 7, 9]);
});

test('a side calculation is no part of the rows, but scattered remarks are', async () => {
	const rows = (side) =>
		Array.from({ length: 9 }, (_, at) => `Shop ${at},${at + 5},,${side[at] ?? ''}`);
	expect(names(await read(lines('Shop,Sales,,,', ...rows(['Best,13', 'Rate,0.2']))))).toEqual([
		'Shop',
		'Sales',
	]);
	expect(
		names(await read(lines('Shop,Sales,,Remark', ...rows({ 1: 'late', 6: 'new' })))),
	).toContain('Remark');
});

describeShared('workbooks that people keep', () => {
	const total =
		(name, where = () => true, times?) =>
		(rows) =>
			rows.filter(where).reduce((sum, row) => sum + row[name] * (times ? row[times] : 1), 0);

	test.each([
		['monthly-sheets-zh', 'Revenue', total('销售量/每日', undefined, '价格/件')],
		['orders-lookups', 'Sales', total('Quantity', undefined, 'Unit Price')],
		['cashflow-pt', 'Payments', total('Valor', (row) => row.Sheet === 'RegistroSaídas')],
		['budget-actual-id', 'Spending', total('Actual', (row) => row.Section === 'Pengeluaran')],
		[
			'budget-actual-id',
			'Spending against budget',
			total('Budget', (row) => row.Section === 'Pengeluaran' && row.Actual !== null),
		],
		['income-statement', 'Expenses', total('Amount', (row) => row.Section === 'EXPENSE')],
		['family-budget', 'Spent', total('Actual', (row) => row.Section === 'Expenses')],
		['ledger-by-account', 'Debits and credits', total('Debits')],
		[
			'kpi-transposed',
			'Operating income 2023',
			total('Operating income', (row) => row.Date === '2023-12-31'),
		],
		['payroll-weeks', 'January pay', total('Total pay')],
		['attendance', 'Employees', (rows) => new Set(rows.map((row) => row.Name)).size],
	])('%s: %s', async (name, what, figure) => {
		const owners = JSON.parse(readFileSync(sharedPath('owners/owners.json'), 'utf8'));
		const { owner } = owners.find(({ file }) => file === `${name}.xlsx`);
		const table = await readTable(readFileSync(sharedPath('owners', `${name}.xlsx`)));
		const columns = Object.entries<unknown[]>(contents(table));
		const rows = columns[0][1].map((_, row) =>
			Object.fromEntries(columns.map(([key, values]) => [key, values[row]])),
		);
		expect(figure(rows)).toBeCloseTo(owner.find((each) => each.what === what).value, 2);
	});
});

import { cells, column, contents, lines, names, read, readColumn } from './support';

describe('rows that are not records', () => {
	test('a total with no label is found beside a column of durations', async () => {
		const table = await read(
			lines(
				'Channel,Visits,Stay',
				'Ads,"1,200",00:02:11',
				'Mail,640,00:01:40',
				'Web,80,00:03:00',
				',"1,920",00:02:03',
			),
		);
		expect(cells(table, 'Visits')).toEqual([1200, 640, 80]);
	});

	test('the results of a statement go with its totals, but an account of that name stays', async () => {
		const table = await read(
			lines(
				'Account,Amount',
				'Income,',
				'Goods,700',
				'Net fees,300',
				'Total Income,1000',
				'Purchases,',
				'Stock,350',
				'Freight,50',
				'Total Purchases,400',
				'Gross Profit,600',
				'Overheads,',
				'Rent,120',
				'Operating leases,30',
				'Total Overheads,150',
				'Net Income,450',
			),
		);
		expect(cells(table, 'Amount')).toEqual([700, 300, 350, 50, 120, 30]);
	});

	test("a timesheet's total is proved by its hours", async () => {
		const table = await read(lines('Name,Hours', 'Al,8:00', 'Bo,7:30', 'Cy,9:15', 'Total,24:45'));
		expect(cells(table, 'Name')).toEqual(['Al', 'Bo', 'Cy']);
	});

	test('a header that is repeated under other names starts sections', async () => {
		const table = await read(
			lines('Income,Plan,Actual', 'Pay,9,8', 'Gifts,1,2', '', 'Home,Plan,Actual', 'Rent,5,5'),
		);
		expect(cells(table, 'Section')).toEqual(['Income', 'Income', 'Home']);
	});

	test('opening and closing balances are no entries', async () => {
		const rows = [
			'Date,Text,Amount',
			'2024-03-01,Opening balance,1000',
			'2024-03-02,Pay,250',
			'2024-03-09,Rent,-800',
		];
		const table = await read(lines(...rows, '2024-03-31,Closing balance,450'));
		expect(cells(table, 'Amount')).toEqual([250, -800]);
		expect(table.warnings).toEqual(['2 balance rows left out: 2, 5.']);
		expect((await read(lines(...rows))).rowCount).toBe(3);
	});
});

describe('cells in the wrong place', () => {
	const expected = { Day: ['2024-01-02', '2024-01-03'], Name: ['Ng, Al', 'Bo'], Paid: [10.5, 20] };

	test.each([
		['all quoted whole', '"Day,Name,Paid"', '"2024-01-02,""Ng, Al"",10.5"', '"2024-01-03,Bo,20"'],
		[
			'quoted whole where they hold quotes',
			'Day,Name,Paid',
			'"2024-01-02,""Ng, Al"",10.5"',
			'2024-01-03,Bo,20',
		],
		[
			'lined up with spaces',
			'Day         Name    Paid',
			'2024-01-02  Ng, Al  10.5',
			'2024-01-03  Bo        20',
		],
	])('lines that are %s', async (_, ...rows) => {
		expect(contents(await read(lines(...rows)))).toEqual(expected);
	});

	test('one column of names with commas stays one', async () => {
		expect(names(await read(lines('"Last, First"', '"Ng, Al"', '"Li, Bo"')))).toEqual([
			'Last, First',
		]);
	});

	test('row names have no heading', async () => {
		const table = await read(lines('"shop","sales"', '"1","A",5.5', '"2","B",7', '"3","C",9'));
		expect(contents(table)).toMatchObject({ shop: ['A', 'B', 'C'], sales: [5.5, 7, 9] });
	});
});

test.each([
	[
		['1.2K', '950', '3.4M', '12K'],
		[1200, 950, 3_400_000, 12_000],
	],
	[
		['12 kg', '7.5 kg', '3'],
		[12, 7.5, 3],
	],
	[
		['$50/hr', '$62.50/hr'],
		[50, 62.5],
	],
	[
		['12 kg', '7 lb'],
		['12 kg', '7 lb'],
	],
	[
		['2B', '14K', '7M'],
		['2B', '14K', '7M'],
	],
	[
		['330 ml', '500 ml', '330 ml', '330 ml'],
		['330 ml', '500 ml', '330 ml', '330 ml'],
	],
	[
		['0', '0', '0', '0', '0', 'a', 'b'],
		['0', '0', '0', '0', '0', 'a', 'b'],
	],
])('%j is read as %j', async (written, values) => {
	expect((await readColumn('X', written)).cells).toEqual(values);
});

test('a unit is kept with its column', async () => {
	expect(column(await read(lines('Parcel,Load', 'A,12 kg', 'B,7 kg')), 'Load').suffix).toBe('kg');
});

test.each([
	['20240315T134500', '2024-03-15T13:45:00'],
	['20240315134500', '2024-03-15T13:45:00'],
	['15-MAR-24 01.45.00.000000 PM', '2024-03-15T13:45:00'],
	['2024-03-15-13.45.00.000000', '2024-03-15T13:45:00'],
	['2024/3/15 下午 1:45:00', '2024-03-15T13:45:00'],
	['2024. 3. 15. 오후 1:45:00', '2024-03-15T13:45:00'],
	['2024年3月15日(金)', '2024-03-15'],
	['2024-03-11 - 2024-03-17', '2024-03-11'],
	['03.2024', '2024-03-01'],
])('%s is a date', async (written, date) => {
	expect((await readColumn('Date', [written])).cells).toEqual([date]);
});

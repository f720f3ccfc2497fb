import { readTable } from '../../../../core/data/table';
import { cells, contents, lines, names, read, workbook } from './support';

const BODY = ['2024-01-05,Ann,10', '2024-01-06,Bob,20', '2024-01-07,Cy,35'];
const HEADER = 'Date,Name,Amount';
const TABLE = {
	Date: ['2024-01-05', '2024-01-06', '2024-01-07'],
	Name: ['Ann', 'Bob', 'Cy'],
	Amount: [10, 20, 35],
};

describe('around the table', () => {
	test.each([
		['a title', ['Sales report,,', HEADER, ...BODY], /header is row 2/],
		[
			'names and values',
			['Account,12345', 'From,2024-01-01', 'Balance,99.50', HEADER, ...BODY],
			/header is row 4/,
		],
		[
			'comments',
			['# Report, all users', '# 20240101-20240131', '', HEADER, ...BODY],
			/header is row 4/,
		],
		[
			'a summary as wide as the table',
			['From,Owner,Balance', '2024-01-01,Ann,5', '', HEADER, ...BODY],
			/header is row 4/,
		],
		['a row of units', [HEADER, ',,(EUR)', ...BODY], /extra header row left out: 2/],
		['a bare unit', [HEADER, ',,kg', ...BODY], /extra header row left out: 2/],
		['a second header', [HEADER, 'Datum,Kunde,Betrag', ...BODY], /extra header row left out: 2/],
		['a ruled line', [HEADER, '----,----,------', ...BODY], /extra header row left out: 2/],
		[
			'a repeated header',
			[HEADER, BODY[0], HEADER, ...BODY.slice(1)],
			/repeated header row left out: 3/,
		],
		[
			'footnotes',
			[HEADER, ...BODY, '', 'Source: ledger', '* provisional,,'],
			/2 footer rows left out: 6, 7/,
		],
		[
			'more notes than records',
			[HEADER, ...BODY, '', 'My report', 'Confidential', 'By Ann', 'Acme'],
			/4 footer rows/,
		],
		['a footnote with no gap', [HEADER, ...BODY, '(3 rows affected)'], /footer row left out: 5/],
		['a closing balance', [HEADER, ...BODY, '', 'Closing balance,,1065'], /footer row left out: 6/],
		[
			'another table',
			[HEADER, ...BODY, '', 'Team,Target', 'Red,5', 'Blue,6'],
			/Another table starts at row 6/,
		],
	])('%s', async (_, rows, warning) => {
		const table = await read(lines(...rows));
		expect(contents(table)).toEqual(TABLE);
		expect(table.warnings).toEqual([expect.stringMatching(warning)]);
	});

	test('a preamble as narrow as the table', async () => {
		const table = await read(
			lines('Report,Sales', 'Owner,Ann', '', 'Name,Amount', 'Ann,10', 'Bob,20'),
		);
		expect(contents(table)).toEqual({ Name: ['Ann', 'Bob'], Amount: [10, 20] });
	});

	test('a title over a table of words', async () => {
		const table = await read(lines('Staff list', 'Name,Team,City', 'Ann,Red,Oslo', 'Bob,Red,Rome'));
		expect(cells(table, 'Name')).toEqual(['Ann', 'Bob']);
	});

	test.each([
		[
			'a record with no figures at the end',
			['Name,Units,Amount', 'Ann,1,10', 'Bob,2,20', 'Cy,,'],
			3,
		],
		[
			'a record with no figures at the start',
			['Name,Units,Amount', 'Cy,,', 'Ann,1,10', 'Bob,2,20'],
			3,
		],
		[
			'a word for a figure in the first row',
			['Name,Amount', 'Cy,pending', 'Ann,10', 'Bob,20', 'Di,5'],
			4,
		],
		[
			'words for figures in the first row',
			[
				'Name,Team,Units,Amount',
				'Cy,Red,ERROR,UNKNOWN',
				'Ann,Red,1,10',
				'Bob,Red,2,20',
				'Di,Red,3,5',
			],
			4,
		],
		[
			'a word for a figure after a blank row',
			['Name,Amount', 'Ann,10', '', 'Cy,pending', 'Bob,20', 'Di,5'],
			4,
		],
		[
			'the further lines of an order at the end',
			[
				'Order,Email,City,Status,Item,Price',
				'#1,a@b.c,Oslo,paid,Tea,5',
				'#2,d@e.f,Rome,paid,Tea,5',
				'#2,,,,Cup,7',
			],
			3,
		],
		[
			'a sparse record after a blank row',
			['Date,A,B,C,Amount', '2024-01-01,a,b,c,1', '2024-01-02,a,b,c,2', '', '2024-01-03,,,,7'],
			3,
		],
	])('%s is data', async (_, rows, count) => {
		const table = await read(lines(...rows));
		expect([names(table), table.rowCount]).toEqual([rows[0].split(','), count]);
	});

	test('the header row and the notes can be overridden', async () => {
		const text = lines('a,b,c', HEADER, ...BODY, 'Source: ledger');
		expect(contents(await read(text, { headerRow: 2 }))).toEqual(TABLE);
		expect((await read(text, { headerRow: 0, keepNoteRows: true })).rowCount).toBe(6);
	});
});

describe('names', () => {
	test('no header', async () => {
		const table = await read(lines(...BODY));
		expect([names(table), table.rowCount]).toEqual([['Column 1', 'Column 2', 'Column 3'], 3]);
		expect(table.warnings).toEqual([expect.stringContaining('no header')]);
	});

	test('blank, repeated and awkward names', async () => {
		const table = await read(lines(',a, a ,__proto__,constructor', '0,1,2,3,x', '1,4,5,6,y'));
		expect(names(table)).toEqual(['Column 1', 'a', 'a (2)', '__proto__', 'constructor']);
		expect(cells(table, '__proto__')).toEqual([3, 6]);
	});

	test('an index with no name, and numbered weeks', async () => {
		expect(names(await read(lines(',Name,Team', '0,Ann,Red', '1,Bob,Red')))).toEqual([
			'Column 1',
			'Name',
			'Team',
		]);
		expect(names(await read(lines('Shop,1,2,3,4', 'A,7,5,6,9')))).toEqual([
			'Shop',
			'1',
			'2',
			'3',
			'4',
		]);
	});

	test('a title over no header reads the same a second time', async () => {
		const text = lines('Sales', ...BODY);
		const table = await read(text);
		expect([table.rowCount, (await read(text, table.reading)).rowCount]).toEqual([3, 3]);
	});

	test('years as names', async () => {
		expect(names(await read(lines('Region,2023,2024', 'East,1,2', 'West,3,4')))).toEqual([
			'Region',
			'2023',
			'2024',
		]);
	});

	test('too few names', async () => {
		const { warnings } = await read(lines('a,b', 'x,1,2', 'y,3,4'));
		expect(warnings).toEqual([expect.stringContaining('more values than the header has names')]);
	});

	test('a header alone', async () => {
		expect(contents(await read('a,b\n'))).toEqual({ a: [], b: [] });
	});

	test('two header rows with merged groups, over merged labels', async () => {
		const rows = [
			['Region', 'Shop', 'Plan', null, 'Actual'],
			[null, null, 'Units', 'Sales', 'Units', 'Sales'],
			['East', 'A', 1, 10, 2, 20],
			[null, 'B', 3, null, 4, 40],
			['West', 'C', 5, 50, 6, 60],
		];
		const merges = ['A1:A2', 'B1:B2', 'C1:D1', 'E1:F1', 'A3:A4', 'D3:D4'];
		expect(contents(await readTable(workbook({ Data: { rows, merges } })))).toEqual({
			Region: ['East', 'East', 'West'],
			Shop: ['A', 'B', 'C'],
			'Plan Units': [1, 3, 5],
			'Plan Sales': [10, null, 50],
			'Actual Units': [2, 4, 6],
			'Actual Sales': [20, 40, 60],
		});
	});

	test("a survey tool's questions over their options", async () => {
		const table = await read(
			lines(
				'Id,Uses,,Rating',
				',Email,Chat,Response',
				'11,Email,,4',
				'12,,Chat,5',
				'13,Email,Chat,3',
			),
		);
		expect([names(table), table.rowCount]).toEqual([
			['Id', 'Uses Email', 'Uses Chat', 'Rating'],
			3,
		]);
	});
});

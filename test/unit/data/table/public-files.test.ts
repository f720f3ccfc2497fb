import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { sumOf } from '../../../../core/common/sum';
import { readTable } from '../../../../core/data/table';
import { Job } from '../../../../core/data/table/job';
import { openSource } from '../../../../core/data/table/sources';
import { describeShared, sharedPath } from '../../../support/shared';
import { cells, column, contents, described, names } from './support';

const bytesOf = (...path) => readFileSync(sharedPath(...path));
const present = existsSync(sharedPath());

describeShared('public business tables', () => {
	const expected = present ? JSON.parse(bytesOf('tables/expected.json').toString()) : [{}];

	test.each(expected)('$file', async ({ file, rows, sums, dateRange, wide }) => {
		const table = await readTable(bytesOf('tables', file));
		const sum = (name) => sumOf(column(table, name).values);
		if (wide) expect(sum(names(table).at(-1))).toBeCloseTo(wide.total, 2);
		else {
			expect(table.rowCount).toBe(rows);
			for (const [name, total] of Object.entries(sums)) expect(sum(name)).toBeCloseTo(total, 2);
		}
		if (dateRange) {
			const days = cells(table, dateRange.column).filter(Boolean).sort();
			expect([days[0], days.at(-1)]).toEqual([dateRange.min, dateRange.max]);
		}
		expect(described(await readTable(bytesOf('tables', file), table.reading))).toEqual(
			described(table),
		);
	});
});

describeShared('csv-spectrum, before typing', () => {
	test.each(present ? readdirSync(sharedPath('formats/csv-spectrum/csvs')) : [''])(
		'%s',
		async (file) => {
			const grid = await openSource(bytesOf('formats/csv-spectrum/csvs', file), new Job({}));
			const [header, ...rows] = Array.from({ length: grid.rowCount }, (_, row) => grid.texts(row));
			const records = rows.map((row) =>
				Object.fromEntries(header.map((name, at) => [name, row[at]])),
			);
			expect(records).toEqual(
				JSON.parse(bytesOf('formats/csv-spectrum/json', file.replace('.csv', '.json')).toString()),
			);
		},
	);
});

describeShared('tricky workbooks', () => {
	const open = (file) => readTable(bytesOf('formats/workbooks', file));
	const TWO_DAYS = [
		['2021-01-01', '2021-01-02', '255:10:10'],
		[15, 16, 17],
	];
	const text = expect.any(String);

	test.each([
		['date_1904.xlsx', TWO_DAYS],
		['date.xlsb', TWO_DAYS],
		['dates-1904.xls', Array(5).fill(['2000-01-01'])],
		['date_iso.xlsx', [['2021-01-01', '2021-01-01T10:10:10', '10:10:10', text, text, text]]],
		[
			'date.ods',
			[
				['2021-01-01', '2021-01-01T10:10:10', '10:10:10', '10:10:10.123456'],
				[15, 16, 17, 18],
			],
		],
		[
			'shared_formula_simple.xlsx',
			[
				[1, 2, 3],
				[2, 4, 6],
			],
		],
		['errors.xlsx', [Array(7).fill(null)]],
		[
			'any_sheets.xlsx',
			[
				[1, 3, 5],
				[2, 4, 6],
			],
		],
	])('%s', async (file, columns) => {
		const table = await open(file);
		expect(names(table).map((name) => cells(table, name))).toEqual(columns);
	});

	test.each([
		[
			'merge_cells.xlsx',
			{ 'Row Merge': ['Column Merge'], 'Row Merge (2)': ['Chunk Merged'], 'Not Merged': [null] },
		],
		[
			'header-row.xlsx',
			{ Columns: ['put data here'], 'Column A': [1], 'Column B': [2], 'Column C': [3] },
		],
		['empty-sheets.xlsx', { var1: [], var2: [] }],
		[
			'inlineStr.xlsx',
			{
				NN: [1],
				Hierarchy: ['+'],
				'Outline Number': ['1.'],
				ID: ['RQ11610'],
				Name: ['requirement'],
				Type: ['Textual Requirement'],
				Description: ['test'],
			},
		],
		[
			'names-need-repair-xlsx.xlsx',
			{ 'a b': [1, 2], 'a b (2)': ['a', 'b'], 'Column 3': ['one', 'two'], 'c%&$': [1.1, 2.2] },
		],
	])('%s', async (file, columns) => {
		expect(contents(await open(file))).toEqual(columns);
	});

	test('pass_protected.xlsx', async () => {
		await expect(open('pass_protected.xlsx')).rejects.toThrow('password-protected');
	});
});

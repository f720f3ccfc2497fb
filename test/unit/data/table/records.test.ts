import { readTable } from '../../../../core/data/table';
import { cells, contents, described, read } from './support';

const ROWS = [
	{ name: 'Ann', amount: 10 },
	{ name: 'Bob', amount: 20 },
];
const TABLE = { name: ['Ann', 'Bob'], amount: [10, 20] };

describe('items', () => {
	test.each([
		['none', [], {}],
		['one', [{ name: 'Ann', amount: 10 }], { name: ['Ann'], amount: [10] }],
		["n8n's wrappers", ROWS.map((json) => ({ json, pairedItem: { item: 0 } })), TABLE],
		["an API's answer", [{ count: 2, data: ROWS }], TABLE],
		[
			'nested objects, lists and keys that only some have',
			[
				{ a: { b: 1 }, tags: ['x', 'y'] },
				{ a: null, c: true },
			],
			{ 'a.b': [1, null], tags: ['x, y', null], c: [null, 'true'] },
		],
		[
			'values that JSON changes',
			[{ at: new Date(0), gone: undefined, n: NaN, k: 1 }],
			{ at: ['1970-01-01'], n: [null], k: [1] },
		],
		[
			'Postgres',
			[{ id: '9007199254740993', total: '1234.50', at: '2024-01-15T09:30:00.000Z' }],
			{ id: ['9007199254740993'], total: [1234.5], at: ['2024-01-15T09:30:00'] },
		],
		[
			'Extract From File',
			[{ '\ufeffDate': 45292, Salary: 45292 }],
			{ Date: ['2024-01-01'], Salary: [45292] },
		],
		[
			'Extract From File, under a title',
			[
				{ Sales: 'name', __EMPTY: 'amount' },
				{ Sales: 'Ann', __EMPTY: 10 },
				{ Sales: 'Bob', __EMPTY: 20 },
			],
			TABLE,
		],
		[
			'Extract From File, as lists',
			[{ row: ['name', 'amount'] }, { row: ['Ann', 10] }, { row: ['Bob', 20] }],
			TABLE,
		],
		[
			'Google Sheets',
			[
				{ row_number: 2, name: 'Ann', amount: 10 },
				{ row_number: 3, name: '', amount: '' },
				{ row_number: 4, name: 'Bob', amount: 20 },
				{ row_number: 5, name: 'Total', amount: 30 },
			],
			{ row_number: [2, 4], ...TABLE },
		],
	])('%s', async (_, items, expected) => {
		const table = await readTable(items);
		expect(contents(table)).toEqual(expected);
		const packed = items.map((item) => `${JSON.stringify(item)}\n`).join('');
		expect(described(await read(packed, { fileName: 'items.jsonl' }))).toEqual(described(table));
		expect(described(await read(JSON.stringify(items)))).toEqual(described(table));
	});

	test('__proto__ is just a key', async () => {
		const table = await readTable(
			JSON.parse('[{"__proto__": {"x": 1}, "constructor": 2}, {"__proto__": {"x": 3}}]'),
		);
		expect([cells(table, '__proto__.x'), cells(table, 'constructor')]).toEqual([
			[1, 3],
			[2, null],
		]);
	});

	test("warnings use the sheet's own row numbers", async () => {
		const items = [...ROWS, { name: 'Total', amount: 30 }].map((row, at) => ({
			row_number: at + 7,
			...row,
		}));
		expect((await readTable(items)).warnings).toEqual(['1 total row left out: 9.']);
	});
});

describe('JSON files', () => {
	test.each([
		['indented', JSON.stringify(ROWS, null, 2)],
		['wrapped and indented', JSON.stringify({ result: { orders: ROWS } }, null, 2)],
		['lists under a header', '[["name","amount"],["Ann",10],["Bob",20]]'],
		['a list a line', '["name","amount"]\n["Ann",10]\n["Bob",20]\n'],
		[
			'columns and data',
			'{"columns":["name","amount"],"index":[0,1],"data":[["Ann",10],["Bob",20]]}',
		],
		['a list for each column', JSON.stringify(TABLE)],
		['in a code fence', `\`\`\`json\n${JSON.stringify(ROWS)}\n\`\`\``],
		['with a byte-order mark', `\ufeff${JSON.stringify(ROWS)}`],
	])('%s', async (_, text) => {
		expect(contents(await read(text))).toEqual(TABLE);
	});

	test('a 19-digit id keeps its digits, and brackets in texts are text', async () => {
		const table = await read(
			'[{"id": 1234567890123456789, "note": "}] \\" 1234567890123456789\\\\"}]',
		);
		expect(contents(table)).toEqual({
			id: ['1234567890123456789'],
			note: ['}] " 1234567890123456789\\'],
		});
	});

	test("Python's NaN is missing", async () => {
		expect(contents(await read('[{"a": NaN}, {"a": 1}]'))).toEqual({ a: [null, 1] });
	});

	test('a CSV file may start with a bracket', async () => {
		expect(contents(await read('[name],[amount]\nAnn,10\n'))).toEqual({
			'[name]': ['Ann'],
			'[amount]': [10],
		});
	});
});

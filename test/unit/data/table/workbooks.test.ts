import { CFB } from 'xlsx';
import { readTable } from '../../../../core/data/table';
import { cells, column, contents, workbook } from './support';

const SMALL = [
	['name', 'amount'],
	['Ann', 10],
	['Bob', 20],
];
const styled = (v, z) => ({ t: 'n', v, z });

describe.each(['xlsx', 'xlsm', 'xlsb', 'xls', 'ods'])('%s', (bookType) => {
	test('cells keep the meaning of their formats, whatever the file is called', async () => {
		const rows = [
			['Day', 'Share', 'Name', 'Paid'],
			[styled(45292, 'yyyy\\-mm\\-dd'), styled(0.125, '0.0%'), 'R&D <Zoë>', true],
		];
		const table = await readTable(workbook({ Data: rows }, bookType), { fileName: 'data.csv' });
		expect(contents(table)).toEqual({
			Day: ['2024-01-01'],
			Share: [0.125],
			Name: ['R&D <Zoë>'],
			Paid: ['true'],
		});
	});

	test('the sheet with the data is chosen, and the others are listed', async () => {
		const file = workbook({ Cover: [['Report']], Data: SMALL, Empty: [] }, bookType);
		const table = await readTable(file);
		expect(table.reading).toMatchObject({ sheet: 'Data', otherSheets: ['Cover', 'Empty'] });
		expect(cells(table, 'amount')).toEqual([10, 20]);
	});

	test('cut off', async () => {
		const file = workbook({ Data: SMALL }, bookType);
		await expect(readTable(file.subarray(0, file.length / 2))).rejects.toMatchObject({
			code: 'damaged_file',
		});
	});
});

test.each(['html', 'xlml'])('%s saved under the name of a workbook', async (bookType) => {
	expect(contents(await readTable(workbook({ Data: SMALL }, bookType)))).toEqual({
		name: ['Ann', 'Bob'],
		amount: [10, 20],
	});
});

test('currencies, percentages and padded codes come from the format', async () => {
	const rows = [
		['Zip', 'Share', 'Net', 'Fee'],
		[
			styled(1960, '00000'),
			styled(0.5, '0%'),
			styled(5, '#,##0.00\\ [$€-407]'),
			styled(2, '_("$"* #,##0_)'),
		],
	];
	const table = await readTable(workbook({ Data: rows }));
	expect([
		cells(table, 'Zip'),
		column(table, 'Net').currency,
		column(table, 'Fee').currency,
	]).toEqual([['01960'], 'EUR', '$']);
	expect(column(table, 'Share').unit).toBe('percent');
});

test('a sheet is found by name before position, and a hidden one only when asked for', async () => {
	const file = workbook({
		Raw: { rows: [...SMALL, ...SMALL, ...SMALL], hidden: true },
		Data: SMALL,
		'Sheet 3': SMALL,
		' 1': SMALL,
	});
	const chosen = async (sheet) => (await readTable(file, { sheet })).reading.sheet;
	expect(await Promise.all([undefined, 'raw', '3', 3, '1', 1].map(chosen))).toEqual([
		'Data',
		'Raw',
		'Sheet 3',
		'Sheet 3',
		' 1',
		'Raw',
	]);
	await expect(chosen('Sales')).rejects.toMatchObject({
		code: 'sheet_not_found',
		message: expect.stringContaining('"Data"'),
	});
});

function withPart(bookType, path, xml) {
	const zip = CFB.read(workbook({ Data: SMALL }, bookType), { type: 'buffer' });
	CFB.utils.cfb_add(zip, path, Buffer.from(xml));
	return Buffer.from(CFB.write(zip, { type: 'buffer', fileType: 'zip', compression: true }));
}

test('XML as other programs write it: prefixes, no references, guides and unsaved formulas', async () => {
	const text = (inner) => `<x:c t="inlineStr"><x:is>${inner}</x:is></x:c>`;
	const rows = [
		text('<x:r><x:t>na</x:t></x:r><x:r><x:t>me</x:t></x:r>') + text('<x:t>n</x:t>'),
		`${text('<x:t>東京</x:t><x:rPh><x:t>トウキョウ</x:t></x:rPh>')}<x:c><x:v>1</x:v></x:c>`,
		`${text('<x:t><![CDATA[a & b]]></x:t>')}<x:c><x:f>B2*2</x:f></x:c>`,
	];
	const table = await readTable(
		withPart(
			'xlsx',
			'/xl/worksheets/sheet1.xml',
			`<x:worksheet><x:sheetData>${rows.map((row) => `<x:row>${row}</x:row>`).join('\n')}</x:sheetData></x:worksheet>`,
		),
	);
	expect(contents(table)).toEqual({ name: ['東京', 'a & b'], n: [1, null] });
	expect(table.warnings).toEqual([expect.stringMatching(/no saved result.*row 3/)]);
});

test.each([
	[4_000_000_000, 'too_large'],
	[100, 'damaged_file'],
])('a sheet that claims to unpack to %d bytes', async (size, code) => {
	const file = workbook({ Data: SMALL });
	const directoryEntry = file.lastIndexOf('xl/worksheets/sheet1.xml') - 46;
	file.writeUInt32LE(size, directoryEntry + 24);
	await expect(readTable(file)).rejects.toMatchObject({ code });
});

describe('OpenDocument', () => {
	const row = (content, repeats = 1) =>
		`<table:table-row table:number-rows-repeated="${repeats}">${content}</table:table-row>`;
	const word = (text) =>
		`<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
	const sheet = (...rows) =>
		withPart(
			'ods',
			'/content.xml',
			`<table:table table:name="Data">${rows.join('')}</table:table>`,
		);

	test('repeated rows, units and comments', async () => {
		const record =
			'<table:table-cell><office:annotation><text:p>why?</text:p></office:annotation><text:p>A<text:s/>B</text:p></table:table-cell>' +
			'<table:table-cell office:value-type="percentage" office:value="0.5"/>' +
			'<table:table-cell office:value-type="currency" office:currency="EUR" office:value="7"/>';
		const blank = '<table:table-cell table:number-columns-repeated="16384"/>';
		const table = await readTable(
			sheet(
				row(['Name', 'Share', 'Fee'].map(word).join('')),
				row(record, 2),
				row(blank, 1_048_000),
			),
		);
		expect(contents(table)).toEqual({ Name: ['A B', 'A B'], Share: [0.5, 0.5], Fee: [7, 7] });
		expect([column(table, 'Share').unit, column(table, 'Fee').currency]).toEqual([
			'percent',
			'EUR',
		]);
	});

	test('a few bytes that stand for a billion cells', async () => {
		await expect(readTable(sheet(row(word('x'), 1e9)))).rejects.toMatchObject({
			code: 'too_large',
		});
	});
});

test('an empty workbook', async () => {
	await expect(readTable(workbook({ Data: [] }))).rejects.toThrow('The sheet "Data" is empty.');
});

import { CFB, utils, write } from 'xlsx';
import { readTable } from '../../../../core/data/table';
import { cells, column, readColumn, workbook } from './support';

/** A zipped workbook with its parts rewritten, for what SheetJS does not write. */
function edited(file, edits) {
	const zip = CFB.read(file, { type: 'buffer' });
	for (const [path, edit] of Object.entries<(xml: string) => string>(edits)) {
		const part = CFB.find(zip, `/${path}`);
		CFB.utils.cfb_add(zip, `/${path}`, Buffer.from(edit(Buffer.from(part.content).toString())));
	}
	return CFB.write(zip, { type: 'buffer', fileType: 'zip' });
}

function withStyle(value, styles) {
	const file = workbook({
		Data: [
			['Name', 'X'],
			['Kim', value],
		],
	});
	return edited(file, {
		'xl/styles.xml': () => `<styleSheet>${styles}</styleSheet>`,
		'xl/worksheets/sheet1.xml': (xml) => xml.replace('<c r="B2"', '<c r="B2" s="1"'),
	});
}
const using = (id) => `<cellXfs><xf numFmtId="0"/><xf numFmtId="${id}"/></cellXfs>`;

describe('number formats', () => {
	test.each([71, 72, 73, 74, 77, 81])('the Thai format %i is a date', async (id) => {
		expect(cells(await readTable(withStyle(45_691, using(id))), 'X')).toEqual(['2025-02-03']);
	});

	test.each([
		[67, 'percent'],
		[75, 'time_of_day'],
		[79, 'duration'],
	])('the Thai format %i is a %s', async (id, unit) => {
		expect(column(await readTable(withStyle(0.5, using(id))), 'X').unit).toBe(unit);
	});

	test('a format in Thai letters is a date', async () => {
		const own = '<numFmts><numFmt numFmtId="170" formatCode="ว/ด/ปปปป"/></numFmts>';
		expect(cells(await readTable(withStyle(45_691, own + using(170))), 'X')).toEqual([
			'2025-02-03',
		]);
	});

	test("a conditional format's number is not the cell's", async () => {
		const conditional = '<dxfs><dxf><numFmt numFmtId="14" formatCode="0%"/></dxf></dxfs>';
		const file = withStyle(45_691, `<numFmts count="0" />${using(14)}${conditional}`);
		expect(cells(await readTable(file), 'X')).toEqual(['2025-02-03']);
	});
});

describe('formulas', () => {
	const withResults = (...results) =>
		workbook({
			Data: [
				['Name', 'Beds', 'Cost'],
				...results.map((v, at) => [`W${at}`, at, { t: 'n', v, f: 'B2*9' }]),
			],
		});
	const calculated = (file, tag) =>
		edited(file, { 'xl/workbook.xml': (xml) => xml.replace('</sheets>', `</sheets>${tag}`) });

	test.each(['', '<calcPr fullCalcOnLoad="1"/>'])(
		'that a script saved with 0 are missing (%s)',
		async (tag) => {
			const table = await readTable(calculated(withResults(0, 0, 0), tag));
			expect([cells(table, 'Beds'), cells(table, 'Cost')]).toEqual([
				[0, 1, 2],
				[null, null, null],
			]);
			expect(table.notes).toEqual([expect.stringContaining('no saved result')]);
		},
	);

	test('that were calculated may give 0', async () => {
		expect(cells(await readTable(withResults(0, 9, 0)), 'Cost')).toEqual([0, 9, 0]);
		const saved = calculated(withResults(0, 0), '<calcPr calcId="191029"/>');
		expect(cells(await readTable(saved), 'Cost')).toEqual([0, 0]);
	});
});

test('ODS gives padded codes, negative durations, and warns of formulas with no result', async () => {
	const cell = (attributes, text = '') =>
		`<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
	const row = (...inside) => `<table:table-row>${inside.join('')}</table:table-row>`;
	const record = (code, time, last) =>
		row(
			cell(`office:value-type="float" office:value="${+code}"`, code),
			cell(`office:value-type="time" office:time-value="${time}"`),
			last,
		);
	const rows = [
		row(...['Shop', 'Flexi', 'Fee'].map((name) => cell('', name))),
		record('0042', 'PT01H00M00S', cell('office:value-type="float" office:value="5"', '5')),
		record('1300', '-PT00H30M00S', '<table:table-cell table:formula="of:=1+1"/>'),
	];
	const content = () => `<table:table table:name="S">${rows.join('')}</table:table>`;
	const table = await readTable(edited(workbook({ S: [[1]] }, 'ods'), { 'content.xml': content }));
	expect([cells(table, 'Shop'), cells(table, 'Flexi')]).toEqual([
		['0042', '1300'],
		[3600, -1800],
	]);
	expect(table.warnings).toEqual([
		expect.stringContaining('no saved result count as missing: row 3'),
	]);
});

test.each(['xlsx', 'xlsb', 'xlml'] as const)(
	'hidden rows count, and %s says what the sheet shows',
	async (bookType) => {
		const sheet = utils.aoa_to_sheet([
			['Ward', 'Cost'],
			['East', 1000],
			['West', 250],
			['Annex', 7],
		]);
		sheet['!rows'] = [{}, {}, { hidden: true }];
		const table = await readTable(write(utils.book_new(sheet, 'S'), { type: 'buffer', bookType }));
		expect(cells(table, 'Cost')).toEqual([1000, 250, 7]);
		expect(table.warnings).toEqual([
			expect.stringContaining('only 2, with 1,007 of the 1,257 in "Cost"'),
		]);
	},
);

test.each(['45,691', '45.691', '45 691'])(
	'the day number %s is a date only where the header names one',
	async (text) => {
		expect((await readColumn('Date', [text, text])).cells).toEqual(['2025-02-03', '2025-02-03']);
		expect((await readColumn('Paid', [text, text])).kind).toBe('number');
	},
);

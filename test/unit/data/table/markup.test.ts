import { readTable } from '../../../../core/data/table';
import { cells, column, contents, encoded, read, workbook } from './support';

describe('HTML', () => {
	test('character references are read, and closing tags are optional', async () => {
		const table = await read(
			'<TABLE><tr><th>Name<th>Fee<tr><td>Ren&eacute;e &amp; <b>S&#248;n<td>&pound;1,000.50' +
				'<tr><td>Kim\n  Lee<script>"<td>"</script><td>&minus;&#xA3;4&nbsp;',
		);
		expect(contents(table)).toEqual({ Name: ['Renée & Søn', 'Kim Lee'], Fee: [1000.5, -4] });
	});

	test('spans keep cells under their headings, and a table of one row in a cell is its text', async () => {
		const table = await read(
			'<table><tr><td><table><tr><th>Site<th>Ward<th>Beds<tr><td rowspan=2>York<td>A<br>B<td>1' +
				'<tr><td><table><tr><td>C<td>D</table><td>2<tr><td colspan="2">Hull<td>4</table></table>',
		);
		expect(contents(table)).toEqual({
			Site: ['York', 'York', 'Hull'],
			Ward: ['A\nB', 'C D', null],
			Beds: [1, 2, 4],
		});
	});

	test('tags, references and letters may lie across chunks', async () => {
		const row = (at) => `<tr class="r"><td>é&euro;${at % 7}<!-- x --></td><td>${at}</td></tr>`;
		const rows = Array.from({ length: 40_000 }, (_, at) => row(at));
		const table = await read(`<table><tr><th>Name<th>Count${rows.join('')}</table>`);
		expect(cells(table, 'Name')).toEqual(rows.map((_, at) => `é€${at % 7}`));
		expect(cells(table, 'Count')).toEqual(rows.map((_, at) => at));
	});

	test('a declared character set is used', async () => {
		const page = '<meta charset="windows-1250"><table><tr><td>Name<td>Fee<tr><td>Łoś<td>5';
		expect(cells(await readTable(encoded(page, 'windows-1250')), 'Name')).toEqual(['Łoś']);
	});
});

describe("Excel 2003's XML", () => {
	const data = (type, text, more = '') =>
		`<Cell${more}><Data ss:Type="${type}">${text}</Data></Cell>`;
	const header = ['Day', 'Note', 'Share', 'Worked'].map((name) => data('String', name)).join('');
	const book = `<?xml version="1.0"?><Workbook xmlns:ss="x"><Styles>
		<Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
		<Style ss:ID="h"><NumberFormat ss:Format="[h]:mm"/></Style></Styles>
		<Worksheet ss:Name="Hours"><Table><Column ss:Index="3" ss:StyleID="p"/><Row>${header}</Row>
		<Row>${data('DateTime', '2025-02-03T00:00:00.000')}<Cell><Comment><Data>No</Data></Comment></Cell>
		${data('Number', '0.25')}${data('DateTime', '1900-01-01T02:00:00.000', ' ss:StyleID="h"')}</Row>
		<Row>${data('DateTime', '2025-02-04T00:00:00')}${data('Number', '0.5', ' ss:Index="3"')}</Row>
		</Table></Worksheet></Workbook>`;

	test('gives dates, formats and skipped cells, without comments', async () => {
		const table = await read(book);
		expect(contents(table)).toEqual({
			Day: ['2025-02-03', '2025-02-04'],
			Note: [null, null],
			Share: [0.25, 0.5],
			Worked: [26 * 3600, null],
		});
		expect([table.reading.sheet, column(table, 'Share').unit]).toEqual(['Hours', 'percent']);
	});

	test('is refused when cut off', async () => {
		await expect(read(book.slice(0, -60))).rejects.toMatchObject({ code: 'damaged_file' });
	});
});

test('a flat OpenDocument file', async () => {
	const file = workbook(
		{
			Data: [
				['Name', 'Fee'],
				['Kim', 5],
			],
		},
		'fods',
	);
	expect(contents(await readTable(file))).toEqual({ Name: ['Kim'], Fee: [5] });
});

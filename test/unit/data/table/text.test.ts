import { Readable } from 'node:stream';
import { readTable } from '../../../../core/data/table';
import { cells, contents, described, encoded, lines, names, read } from './support';

const PLAIN = { name: ['Ann', 'Bob'], amount: [10, 20] };

describe('dialects', () => {
	test.each([
		['a byte-order mark', '\ufeffname,amount\nAnn,10\nBob,20'],
		['a byte-order mark before a quote', '\ufeff"name","amount"\n"Ann","10"\n"Bob","20"'],
		['semicolons', 'name;amount\nAnn;10\nBob;20\n'],
		['tabs', 'name\tamount\nAnn\t10\nBob\t20\n'],
		['pipes', 'name | amount\nAnn | 10\nBob | 20\n'],
		['a sep= line', 'sep=^\r\nname^amount\r\nAnn^10\r\nBob^20\r\n'],
		['carriage returns', 'name,amount\rAnn,10\rBob,20\r'],
		['doubled carriage returns', 'name,amount\r\r\nAnn,10\r\r\nBob,20\r\r\n'],
		['blank lines and columns', '\n,,,\n,name,,amount\n,Ann,,10\n\n,Bob,,20\n,,,\n'],
		['a separator at each line end', 'name,amount,\nAnn,10,\nBob,20,\n'],
		['padding around quotes', 'name, "amount"\n "Ann" , "10"\n\u00a0Bob\u00a0, 20\n'],
		['an end-of-file mark', 'name,amount\nAnn,10\nBob,20\n\x1a'],
		['cells guarded for Excel', 'name,amount\n="Ann",="10"\n="Bob",="20"\n'],
	])('%s', async (_, text) => {
		const table = await read(text);
		expect(contents(table)).toEqual(PLAIN);
		expect(table.warnings).toEqual([]);
	});

	test.each([
		['12" pipe', '12" pipe'],
		['"12"" pipe"', '12" pipe'],
		['"12" pipe"', '12" pipe'],
		['"Big" pipe', '"Big" pipe'],
		['"a \\"big\\", long pipe"', 'a "big", long pipe'],
		['"C:\\pipes\\"', 'C:\\pipes\\'],
		['"one,\r\ntwo"', 'one,\r\ntwo'],
	])('the cell %s', async (written, meant) => {
		const table = await read(lines('item,amount', 'bolt,1', `${written},2`, '"nut",3'));
		expect(contents(table)).toEqual({ item: ['bolt', meant, 'nut'], amount: [1, 2, 3] });
	});

	test('a quote that is never closed does not swallow the rows after it', async () => {
		const table = await read(lines('item,amount', '"bolt,1', 'nut,2', '"washer",3'));
		expect(cells(table, 'amount')).toEqual([1, 2, 3]);
		expect(table.warnings).toEqual([expect.stringMatching(/never closed.*row 2\./)]);
	});

	test('an unquoted separator in a text does not shift the amounts', async () => {
		const table = await read(
			lines(
				'id,customer,city,amount',
				'1,Acme,Oslo,10',
				'2,Bolt, Inc,Oslo,20',
				'3,Cole,Rome,30',
				'4,Dean',
			),
		);
		expect(cells(table, 'customer')).toEqual(['Acme', 'Bolt, Inc', 'Cole', 'Dean']);
		expect(cells(table, 'amount')).toEqual([10, 20, 30, null]);
		expect(table.warnings).toEqual([expect.stringContaining('row 3')]);
	});

	test('nor does one before a blank last cell, or one in an amount', async () => {
		const table = await read(
			lines(
				'name,amount,note',
				'Acme,10.00,',
				'Bolt, Inc,20.00,',
				'Cole,1,030.00,',
				'Dean,5.00,late',
			),
		);
		expect(contents(table)).toMatchObject({
			amount: [10, 20, 1030, 5],
			note: [null, null, null, 'late'],
		});
	});

	test('an extra field is kept and reported', async () => {
		const table = await read(lines('name,amount', 'Ann,10', 'Bob,20,late', 'Cy,30'));
		expect(contents(table)).toMatchObject({
			amount: [10, 20, 30],
			'Column 3': [null, 'late', null],
		});
		expect(table.warnings).toEqual([expect.stringMatching(/more values than headings in row 3/)]);
	});

	test.each([
		['decimal commas and no header', 'a;1,5;2,5\nb;3,5;4,5\n', ';'],
		['lists of tags', 'name,tags\nAnn,a;b;c\nBob,d;e;f\n', ','],
		['a title with commas', 'Sales, by region, 2024\nname;amount\nAnn;1,5\nBob;2,5\n', ';'],
		['spaces', 'name units amount\nAnn 1 10\nBob 2 20\n', ' '],
	])('the separator of %s', async (_, text, delimiter) => {
		expect((await read(text)).reading.delimiter).toBe(delimiter);
	});

	test('the commas of a single column are part of its values', async () => {
		expect(contents(await read('Betrag\n1,50\n2,25\n'))).toEqual({ Betrag: [1.5, 2.25] });
		expect(cells(await read('name\nDoe, Ann\nBob\nCy\nDi\n'), 'name')).toEqual([
			'Doe, Ann',
			'Bob',
			'Cy',
			'Di',
		]);
	});

	test('a stream gives the same table wherever its chunks are cut', async () => {
		const rows = Array.from({ length: 4000 }, (_, row) => `"Zoë ""${row}""\r\nx",${row}.5\r\n`);
		const bytes = Buffer.from(`name,amount\r\n${rows.join('')}`);
		const chunks = Array.from({ length: Math.ceil(bytes.length / 7) }, (_, at) =>
			bytes.subarray(at * 7, at * 7 + 7),
		);
		const table = await readTable(Readable.from(chunks));
		expect(described(table)).toEqual(described(await readTable(bytes)));
		expect(cells(table, 'name')[3999]).toBe('Zoë "3999"\r\nx');
	});
});

describe('encodings', () => {
	test.each([
		['utf-16le', 'Größe', 'Köln'],
		['utf-16be', '商品', '東京'],
		['windows-1252', 'Région', 'Crème brûlée 5 €'],
		['windows-1252', 'City', 'São Paulo – Ålesund’s Müller'],
		['windows-1250', 'Miejscowość', 'Łódź Świętokrzyska'],
		['windows-1250', 'Město', 'Příbram České Budějovice'],
		['windows-1251', 'Город', 'Москва'],
		['windows-1253', 'Πόλη', 'Θεσσαλονίκη και Αθήνα'],
		['windows-1254', 'Şehir', 'İstanbul Muğla Diyarbakır'],
		['windows-1255', 'עיר', 'ירושלים תל אביב רמת גן'],
		['windows-1256', 'المدينة', 'القاهرة الرياض'],
		['shift_jis', '店舗', 'オンライン表示'],
		['gbk', '销售地区', '上海市浦东新区'],
		['big5', '銷售地區', '台北市信義區'],
		['euc-kr', '지역', '서울특별시 강남구'],
	])('%s: %s', async (encoding, header, value) => {
		const table = await readTable(
			encoded(lines(`${header},amount`, `${value},10`, 'x,20'), encoding),
		);
		expect(contents(table)).toEqual({ [header]: [value, 'x'], amount: [10, 20] });
		expect(table.reading.encoding).toBe(encoding);
	});

	test('a Japanese character that ends in the byte of the separator', async () => {
		const table = await readTable(
			encoded(lines('商品|売上', 'ポイント|10', '飲料|20'), 'shift_jis'),
		);
		expect(contents(table)).toEqual({ 商品: ['ポイント', '飲料'], 売上: [10, 20] });
	});

	test('the first accent may be on the last line of a long file', async () => {
		const table = await readTable(
			encoded(`city,n\n${'Oslo,1\n'.repeat(70_000)}Zürich,2\n`, 'windows-1252'),
		);
		expect(cells(table, 'city').at(-1)).toBe('Zürich');
	});

	test('files joined from UTF-8 and a code page', async () => {
		const table = await readTable(
			Buffer.concat([Buffer.from('city,n\nKöln,1\n'), encoded('Zürich,2\n', 'windows-1252')]),
		);
		expect(cells(table, 'city')).toEqual(['Köln', 'Zürich']);
		expect(table.warnings).toEqual([expect.stringContaining('windows-1252')]);
	});

	test('an accent written as two characters makes the same label', async () => {
		expect(cells(await read('city,n\nKo\u0308ln,1\nKöln,2\n'), 'city')).toEqual(['Köln', 'Köln']);
	});

	test('a chosen encoding is used', async () => {
		const table = await readTable(encoded('né,n\nà,1\n', 'windows-1252'), { encoding: 'cp1251' });
		expect(names(table)).toEqual(['nй', 'n']);
	});
});

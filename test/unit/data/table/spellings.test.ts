import { cells, lines, read } from './support';

const tableOf = (header, values, options = {}) =>
	read(lines(`${header},Amount`, ...values.map((value, row) => `${value},${row + 10}`)), options);

test.each([
	['Web Shop', 'web shop'],
	['Web Shop', 'Web\u00a0Shop'],
	['Web Shop', 'Web  Shop'],
	['Web Shop', 'Webshop'],
	['Shop', 'Ｓｈｏｐ'],
	['PayPal', 'Paypal'],
	['NY', 'ny'],
	['Acme Inc', 'Acme Inc.'],
	['kim2@example.com', 'Kim2@example.com'],
])('%j takes in the rarer %j, even where that comes first', async (usual, odd) => {
	const table = await tableOf('Channel', [odd, usual, usual]);
	expect(cells(table, 'Channel')).toEqual([usual, usual, usual]);
	expect(table.warnings).toEqual([
		expect.stringMatching(/letter case or spacing.*1 cell of "Channel" \(row 2\)/),
	]);
});

test('a tie goes to the spelling with a capital, whatever the order', async () => {
	for (const values of [
		['NORTH', 'north', 'North'],
		['North', 'NORTH', 'north'],
	])
		expect(cells(await tableOf('Region', values), 'Region')).toEqual(['North', 'North', 'North']);
});

test.each([
	['Channel', 'Web Shop', 'Web Shops'],
	['Owner', '00550000001aBcD', '00550000001aBcd'],
	['Coupon code', 'SPRING', 'spring'],
	['Page', '/Docs', '/docs'],
	['Keyword', 'first aid', 'firstaid'],
	['Grade', 'A', 'a'],
	['Scale', 'mW', 'MW'],
	['Unit', 'Mb', 'MB'],
	['Bin', 'Row 1 23', 'Row 12 3'],
])('%s: %j and %j stay apart', async (header, usual, odd) => {
	const table = await tableOf(header, [usual, usual, odd]);
	expect([cells(table, header), table.warnings]).toEqual([[usual, usual, odd], []]);
});

test('yes and no are merged without a word', async () => {
	const table = await tableOf('Paid', ['Yes', 'Yes', 'yes', 'No']);
	expect([cells(table, 'Paid'), table.warnings]).toEqual([['Yes', 'Yes', 'Yes', 'No'], []]);
});

test('merging can be overruled, and the reading keeps that', async () => {
	const table = await tableOf('Channel', ['Shop', 'Shop', 'shop'], { keepSpellings: true });
	expect(cells(table, 'Channel')).toEqual(['Shop', 'Shop', 'shop']);
	expect(table.reading.keepSpellings).toBe(true);
});

import { readTable } from '../../../../core/data/table';

async function warningsFor(usual, odd) {
	const values = [...Array(7).fill(usual), odd];
	const csv = `Channel,Amount\n${values.map((value, row) => `${value},${row + 10}\n`).join('')}`;
	return (await readTable(Buffer.from(csv))).warnings;
}

test.each([
	['Web Shop', 'web shop'],
	['Web Shop', 'Web\u00a0Shop'],
	['Web Shop', 'Web  Shop'],
	['Shop', 'Ｓｈｏｐ'],
])('%j and %j split a category, which is warned of', async (usual, odd) => {
	expect(await warningsFor(usual, odd)).toEqual([
		expect.stringMatching(/letter case or spacing.*1 cell of "Channel" \(row 9\)/),
	]);
});

test.each([
	['Web Shop', 'Web Shops'],
	['Yes', 'yes'],
	['TRUE', 'true'],
])('%j and %j give no warning', async (usual, odd) => {
	expect(await warningsFor(usual, odd)).toEqual([]);
});

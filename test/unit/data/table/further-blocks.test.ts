import { cells, lines, names, read } from './support';

const days = (count, line) =>
	Array.from(
		{ length: count },
		(_, at) => `2025-03-${String(at + 1).padStart(2, '0')},${line(at)}`,
	);

describe('a further table', () => {
	const visits = ['Day,Clinic,Fee', ...days(12, (at) => `Ward ${at % 3},${40 + at}`)];

	test('does not lead for being wider than a longer one', async () => {
		const credits = ['Day,Clinic,Cause,Signed,Credit', ...days(2, () => 'Ward 1,Late,Kim,5')];
		const table = await read(lines('Visits', ...visits, '', 'Credits', ...credits));
		expect([names(table), table.rowCount]).toEqual([['Day', 'Clinic', 'Fee'], 12]);
	});

	test.each([
		['narrower', ['Day,Fee', '2025-04-01,7', '2025-04-02,8']],
		['of other columns', ['Nurse,Shifts', 'Kim,7', 'Lou,8']],
		['in another order', ['Fee,Day,Clinic', '7,2025-04-01,Ward 1', '8,2025-04-02,Ward 2']],
	])('with no blank line before it is left out: %s', async (_, second) => {
		const table = await read(lines(...visits, ...second));
		expect(table.rowCount).toBe(12);
		expect(table.warnings).toEqual(['Another table starts at row 14. Its 3 rows are left out.']);
	});

	test('is not started by a record with words for its figures', async () => {
		const table = await read(lines(...visits, 'pending,Ward 1,open', ...visits.slice(1, 4)));
		expect(table.rowCount).toBe(16);
	});
});

describe('rows that restate a figure', () => {
	const sites = ['Site,Staff,Cost', 'Leeds,30,900', 'York,12,410', 'Hull,8,190'];

	test.each([
		[
			'a block with its own total',
			['', 'Of which:', 'Day,41,1200', 'Night,9,300', 'Total,50,1500'],
		],
		['some parts', ['Davon:', 'Teilzeit,11,200', 'Befristet,4,90']],
		['another division', ['', 'By shift', 'Day,41,1200', 'Night,9,300']],
	])('are left out after a total: %s', async (_, block) => {
		const table = await read(lines(...sites, 'Total,50,1500', ...block));
		expect(cells(table, 'Staff')).toEqual([30, 12, 8]);
		expect(table.warnings).toContainEqual(expect.stringContaining('"of which" rows left out'));
	});

	test('are left out under a record, so that the total adds up', async () => {
		const text = lines(...sites.toSpliced(2, 0, 'of which agency,6,250'), 'Total,50,1500');
		const table = await read(text);
		expect(cells(table, 'Site')).toEqual(['Leeds', 'York', 'Hull']);
		expect(table.warnings[1]).toBe('1 total row left out: 6.');
		expect((await read(text, { keepTotalRows: true })).rowCount).toBe(5);
	});

	test('are not people called Davon, or more than the row above', async () => {
		expect((await read(lines(...sites, 'Davon Hill,1,20', 'of which x,70,9000'))).rowCount).toBe(5);
	});
});

test('a doubled separator is dropped, though the last column is empty', async () => {
	const rows = days(9, (at) => `${at === 4 ? ',' : ''}${10 + at}.50,${at % 2 ? 'Cash' : 'Card'},`);
	const table = await read(lines('Day,Fee,Method,Remark', ...rows));
	expect([cells(table, 'Fee')[4], cells(table, 'Method')[4]]).toEqual([14.5, 'Card']);
	expect(table.warnings).toEqual([expect.stringMatching(/doubled separator.* row 6/)]);
});

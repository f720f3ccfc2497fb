import { cells, lines, read, readColumn } from './support';

describe('formats', () => {
	test.each([
		['2024-03-15', '2024-03-15'],
		['2024/3/5', '2024-03-05'],
		['15.03.24', '2024-03-15'],
		['5. 3. 2024', '2024-03-05'],
		['3/15/2024 1:05 PM', '2024-03-15T13:05:00'],
		['15/03/2024 12:30:00 a.m.', '2024-03-15T00:30:00'],
		['15.03.2024, 09:30 Uhr', '2024-03-15T09:30:00'],
		['2024-03-15 10:00:00.000', '2024-03-15T10:00:00'],
		['2024-03-15 10:00:00 -0500', '2024-03-15T15:00:00'],
		['2024-03-15 10:00:00+01', '2024-03-15T09:00:00'],
		['Mar 15, 2024 10:00:00 AM PDT', '2024-03-15T10:00:00'],
		['Fri Mar 15 2024 12:30:00 GMT-0800 (PST)', '2024-03-15T20:30:00'],
		['Fri Mar 15 12:30:00 +0000 2024', '2024-03-15T12:30:00'],
		['Friday, March 15th, 2024', '2024-03-15'],
		['15-MAR-24', '2024-03-15'],
		['15MAR2024', '2024-03-15'],
		['15. März 2024', '2024-03-15'],
		['1er août 2024', '2024-08-01'],
		['15 févr. 2024', '2024-02-15'],
		['15 de enero de 2024', '2024-01-15'],
		['15 ottobre 2024', '2024-10-15'],
		['15 mrt 2024', '2024-03-15'],
		['15 października 2024', '2024-10-15'],
		['2024年3月15日', '2024-03-15'],
		['2024-03', '2024-03-01'],
		['03/2024', '2024-03-01'],
		['2024M03', '2024-03-01'],
		['Mar-24', '2024-03-01'],
		['Q3 2024', '2024-07-01'],
		['2024-Q2', '2024-04-01'],
		['2021-W01', '2021-01-04'],
		['/Date(1710496800000)/', '2024-03-15T10:00:00'],
	])('%s', async (written, meant) => {
		expect(await readColumn('X', [written], { timeZone: 'UTC' })).toMatchObject({
			kind: 'date',
			cells: [meant],
			warnings: [],
		});
	});

	test.each([
		['Order Date', '45292', '2024-01-01'],
		['Payment date', '45292.5', '2024-01-01T12:00:00'],
		['created', '1710496800', '2024-03-15T10:00:00'],
		['updatedAt', '1710496800000', '2024-03-15T10:00:00'],
		['DateKey', '20240315', '2024-03-15'],
		['Period', '202403', '2024-03-01'],
	])('the number in %s, %s', async (name, written, meant) => {
		expect((await readColumn(name, [written])).cells).toEqual([meant]);
	});

	test.each(['Salary', 'Amount due', 'Sales to date', 'time_ms', 'Candidates', 'Customer'])(
		'45292 in %s stays a number',
		async (name) => {
			expect((await readColumn(name, ['45292', '45300'])).cells).toEqual([45292, 45300]);
		},
	);

	test.each([
		[['2010-11', '2011-12']],
		[['Jan 01', 'Jan 02', 'Jan 03', 'Jan 04', 'Jan 05', 'Jan 06']],
		[['May', 'June']],
	])('%j are not dates', async (written) => {
		expect((await readColumn('When', written)).cells).toEqual(written);
	});

	test('short years keep together across the century', async () => {
		expect((await readColumn('X', ['13/01/48', '13/01/75', '13/01/99', '13/01/03'])).cells).toEqual(
			['1948-01-13', '1975-01-13', '1999-01-13', '2003-01-13'],
		);
		expect((await readColumn('X', ['13/01/24', '13/01/54'])).cells).toEqual([
			'2024-01-13',
			'2054-01-13',
		]);
	});

	test('stand-ins and impossible days are missing', async () => {
		const days = ['2024-01-01', '2024-01-02', '2024-01-03', '2024-01-04'];
		const result = await readColumn('X', [...days, '00-00-0000', '9999-12-31', '2023-02-29']);
		expect(result).toMatchObject({ cells: [...days, null, null, null], invalidCount: 1 });
	});
});

describe('the order of day and month', () => {
	test.each([
		[['01/02/2024', '13/02/2024'], '2024-02-01', false],
		[['01/02/2024', '02/13/2024'], '2024-01-02', false],
		[['01/02/2023', '01/03/2023', '01/02/2024'], '2023-02-01', false],
		[['02/01/2023', '03/01/2023', '02/01/2024'], '2023-02-01', false],
		[['01/03/2024', '02/03/2024', '03/03/2024'], '2024-03-01', true],
		[['03/04/2024'], '2024-03-04', true],
		[['24-03-07', '24-03-08', '24-03-09'], '2024-03-07', true],
		[['05/06/2024', '13/06/2024', '14/06/2024', '06/15/2024'], '2024-06-05', true],
	])('%j', async (written, first, warned) => {
		const { cells: dates, warnings } = await readColumn('X', written);
		expect([dates[0], warnings.length > 0]).toEqual([first, warned]);
		expect(dates).not.toContain(null);
	});

	test('the last of many rows decides', async () => {
		const { cells: dates, warnings } = await readColumn('X', [
			...Array(50_000).fill('03/04/2024'),
			'25/04/2024',
		]);
		expect([dates[0], warnings]).toEqual(['2024-04-03', []]);
	});

	test('another column decides', async () => {
		const table = await read(lines('ordered,shipped', '03/04/2024,25/04/2024'));
		expect([cells(table, 'ordered'), table.warnings]).toEqual([['2024-04-03'], []]);
	});

	test('the user decides', async () => {
		expect(await readColumn('X', ['03/04/2024'], { dateOrder: 'dmy' })).toMatchObject({
			cells: ['2024-04-03'],
			warnings: [],
		});
	});

	test('dates that a spreadsheet half converted are put right', async () => {
		// 45294 is 3 January 2024, made from "01/03/2024" by a spreadsheet set to month first.
		const converted = ['45294', '45325', '45354', '45385', '45415'];
		const { cells: dates } = await readColumn('Date', [
			...converted,
			...[13, 14, 15, 16, 17].map((day) => `${day}/03/2024`),
		]);
		expect(dates).toEqual(
			[1, 2, 3, 4, 5, 13, 14, 15, 16, 17].map((day) => `2024-03-${String(day).padStart(2, '0')}`),
		);
	});
});

describe('zones', () => {
	test('times with an offset move to the chosen zone, across a change of clocks', async () => {
		const written = [
			'2024-03-31T00:30:00Z',
			'2024-03-31T01:30:00Z',
			'2024-12-31T18:30:00-05:00',
			'2024-06-01 10:00',
		];
		const { cells: times } = await readColumn('X', written, { timeZone: 'Europe/Berlin' });
		expect(times).toEqual([
			'2024-03-31T01:30:00',
			'2024-03-31T03:30:00',
			'2025-01-01T00:30:00',
			'2024-06-01T10:00:00',
		]);
	});

	test("a database's dates stay on their day", async () => {
		const result = await readColumn('X', ['2024-01-15T00:00:00.000Z'], {
			timeZone: 'America/New_York',
		});
		expect(result).toMatchObject({ cells: ['2024-01-15'], hasTime: false });
	});
});

test.each([
	['Time', ['09:15', '18:00:30'], 'time_of_day', [33_300, 64_830]],
	['Start time', ['0.385416666666667', '0.75'], 'time_of_day', [33_300, 64_800]],
	['Opens', ['9:15 AM', '1:00 PM'], 'time_of_day', [33_300, 46_800]],
	['X', ['255:10:10', '0:00:05'], 'duration', [918_610, 5]],
	['Talk time', ['00:02:23', '00:04:02'], 'duration', [143, 242]],
	['Hours worked', ['7:30', '8:15'], 'duration', [27_000, 29_700]],
	['Call duration', ['7:30', '8:15'], 'duration', [450, 495]],
	['X', ['1h 30m', '45m', 'PT2M5S', '2 days 01:00:00'], 'duration', [5400, 2700, 125, 176_400]],
])('%s: %j is a %s', async (name, written, unit, seconds) => {
	expect(await readColumn(name, written)).toMatchObject({ unit, cells: seconds });
});

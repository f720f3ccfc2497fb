import { cells, column, contents, lines, names, read } from './support';

describe('periods as columns', () => {
	test.each([
		['2021,2022,2023,2024', 'Year', '2021-01-01', '2024-01-01'],
		['2021 [YR2021],2022 [YR2022],2023 [YR2023],2024 [YR2024]', 'Year', '2021-01-01', '2024-01-01'],
		['FY21,FY22,FY23,FY24', 'Year', '2021-01-01', '2024-01-01'],
		['Nov-23,Dec-23,Jan-24,Feb-24', 'Month', '2023-11-01', '2024-02-01'],
		['2024-01,2024-02,2024-03,2024-04', 'Month', '2024-01-01', '2024-04-01'],
		['01.01.2024,01.02.2024,01.03.2024,01.04.2024', 'Month', '2024-01-01', '2024-04-01'],
		['Q1 2024,Q2 2024,Q3 2024,Q4 2024', 'Quarter', '2024-01-01', '2024-10-01'],
		['1/22/20,1/23/20,1/24/20,1/25/20', 'Date', '2020-01-22', '2020-01-25'],
		['Januar,Februar,März,April', 'Month', 'Januar', 'April'],
	])('%s', async (periods, name, first, last) => {
		const table = await read(lines(`Shop,${periods},Total`, 'A,10,20,30,40,100', 'B,5,,,8,13'));
		expect(names(table)).toEqual(['Shop', name, 'Value']);
		expect(contents(table)).toMatchObject({
			Shop: ['A', 'A', 'A', 'A', 'B', 'B'],
			Value: [10, 20, 30, 40, 5, 8],
		});
		expect(cells(table, name).slice(4)).toEqual([first, last]);
	});

	test('bare months take the year of the title, of a column or of an option', async () => {
		const rows = ['Shop,Jan,Feb,Mar,Apr', 'A,1,2,3,4'];
		expect(cells(await read(lines('Budget 2025', ...rows)), 'Month')[1]).toBe('2025-02-01');
		expect(cells(await read(lines(...rows), { periodYear: 2019 }), 'Month')[1]).toBe('2019-02-01');
		const table = await read(lines('Year,Jan,Feb,Mar,Apr', '2023,1,2,3,4', '2024,5,6,7,8'));
		expect(cells(table, 'Month').slice(3, 5)).toEqual(['2023-04-01', '2024-01-01']);
	});

	test('quarters beside months are left out, and other figures are not multiplied', async () => {
		const table = await read(
			lines('Key,Target,Jan 2024,Feb 2024,Mar 2024,Q1 2024,Apr 2024', '7,50,1,2,3,6,4'),
		);
		expect(contents(table)).toMatchObject({
			Key: [7, 7, 7, 7],
			Target: [50, null, null, null],
			Value: [1, 2, 3, 4],
		});
		expect(names(table)).toEqual(['Key', 'Target', 'Month', 'Value']);
	});

	test('a period with no figures at all', async () => {
		const table = await read(lines('Land,2019,2020,2021,2022', 'A,1,2,..,4', 'B,..,..,..,5'));
		expect(cells(table, 'Value')).toEqual([1, 2, 4, 5]);
	});

	test('each measure gets a column', async () => {
		const header = [2021, 2022, 2023, 2024].flatMap((year) => [`Plan ${year}`, `Actual ${year}`]);
		const table = await read(lines(`Shop,${header}`, 'A,1,2,3,4,5,6,7,8'));
		expect(contents(table)).toMatchObject({ Plan: [1, 3, 5, 7], Actual: [2, 4, 6, 8] });
	});

	test.each([
		['three years', 'Shop,2022,2023,2024', 'A,10,20,30', {}],
		['survey questions', 'Who,Q1,Q2,Q3,Q4', 'A,1,5,3,2', {}],
		['on request', 'Shop,2021,2022,2023,2024', 'A,10,20,30,40', { unpivot: false }],
	])('left as they are: %s', async (_, header, row, options) => {
		expect(names(await read(lines(header, row), options))).toEqual(header.split(','));
	});
});

describe('a date in parts', () => {
	test.each([
		['Month,Day,Year', '3,15,2024', '2024-03-15'],
		[
			'arrival_date_year,arrival_date_month,arrival_date_day_of_month',
			'2024,March,15',
			'2024-03-15',
		],
		['Jahr,Monat', '2024,03', '2024-03-01'],
		['Year,Quarter', '2024,Q2', '2024-04-01'],
	])('%s', async (header, row, date) => {
		const table = await read(lines(`${header},Sales`, `${row},5`));
		expect(cells(table, 'Date')).toEqual([date]);
		expect(column(table, 'Date').derivedFrom.toSorted()).toEqual(header.split(',').toSorted());
	});

	test.each([
		['Day,Month,Year', '2024-03-15,3,2024'],
		['Year built,Month sold', '1990,3'],
	])('none is added to %s', async (header, row) => {
		expect(names(await read(lines(header, row)))).toEqual(header.split(','));
	});
});

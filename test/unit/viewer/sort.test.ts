import { sortedRows } from '../../../viewer/sort';

function sorted(values, kind, order, locale = 'en') {
	const table = { columns: [{ format: { kind } }], rows: values.map((value) => [value]) };
	return sortedRows(table, { column: 0, order }, locale).flat();
}

describe('sorting a table', () => {
	test('orders figures by value, with text and then empty cells last either way', () => {
		const values = [10, null, -2, 'n/a', 9];
		expect(sorted(values, 'number', 'ascending')).toEqual([-2, 9, 10, 'n/a', null]);
		expect(sorted(values, 'number', 'descending')).toEqual([10, 9, -2, 'n/a', null]);
	});

	test('orders text as the locale does, and the numbers in it by value', () => {
		const values = ['Zone 10', 'Ära', 'Zone 9', 'bar'];
		expect(sorted(values, 'text', 'ascending', 'de')).toEqual(['Ära', 'bar', 'Zone 9', 'Zone 10']);
		expect(sorted(values, 'text', 'ascending', 'sv')).toEqual(['bar', 'Zone 9', 'Zone 10', 'Ära']);
	});

	test('orders dates in time', () => {
		const inOrder = ['2024-12-31', '2025-01-02', '2025-01-02T08:00:00', '2025-04-01'];
		expect(sorted([...inOrder].reverse(), 'date', 'ascending')).toEqual(inOrder);
	});
});

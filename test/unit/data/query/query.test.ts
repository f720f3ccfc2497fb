import { queryTable } from '../../../../core/data/query/table-query';
import { profileTable } from '../../../../core/data/profile';
import { tableFrom } from '../dashboard/support';

const table = tableFrom([
	{ date: '2025-01-31T23:30', closed: '2025-02-01T00:30', region: 'North', amount: 0.1 },
	{ date: '2025-01-06T09:00', closed: '2025-01-06T12:00', region: 'North', amount: 0.2 },
	{ date: '2025-02-03T09:00', closed: null, region: 'South', amount: -0.3 },
	{ date: '2025-02-28T09:00', closed: '2025-01-01T00:00', region: 'South', amount: 10 },
	{ date: '2025-02-28T09:00', closed: null, region: null, amount: 5 },
	{ date: null, closed: null, region: 'East', amount: null },
]);
const query = (request) => queryTable(table, profileTable(table), request);
const SUM = { column: 'amount', aggregation: 'sum' };

test('groups by period and value, in natural order, with exact decimals', () => {
	const groupBy = [{ column: 'date', step: 'month' }, { column: 'region' }];
	expect(query({ groupBy, measures: [SUM] })).toEqual({
		columns: ['month(date)', 'region', 'sum(amount)'],
		rows: [
			['2025-01-01', 'North', 0.3],
			['2025-02-01', 'South', 9.7],
			['2025-02-01', null, 5],
			[null, 'East', 0],
		],
		total_groups: 4,
		matched_rows: 6,
	});
	expect(
		query({ where: [{ column: 'amount', op: 'lt', value: 1 }], measures: [SUM] }).rows,
	).toEqual([[0]]);
});

test('sorts and limits', () => {
	const sort = [{ by: 'amount', direction: 'desc' }];
	const result = query({ groupBy: [{ column: 'region' }], measures: [SUM], sort, limit: 2 });
	expect([result.rows, result.total_groups]).toEqual([
		[
			['South', 9.7],
			[null, 5],
		],
		4,
	]);
	const weekdays = query({ groupBy: [{ column: 'date', part: 'weekday' }] }).rows;
	expect(weekdays).toEqual([
		['Monday', 2],
		['Friday', 3],
		[null, 1],
	]);
});

test.each([
	[{ column: 'amount', aggregation: 'count' }, 5],
	[{ column: 'amount', aggregation: 'average' }, 3],
	[{ column: 'amount', aggregation: 'median' }, 0.2],
	[{ column: 'amount', aggregation: 'p95' }, 9],
	[{ column: 'amount', aggregation: 'min' }, -0.3],
	[{ column: 'amount', aggregation: 'latest' }, 15],
	[{ column: 'region', aggregation: 'distinct' }, 3],
	[{ column: 'date', aggregation: 'max' }, '2025-02-28T09:00:00'],
	[{ column: 'closed', since: 'date', aggregation: 'average' }, 7200],
	[
		{
			column: 'region',
			aggregation: 'share',
			matching: [{ column: 'region', op: 'in', value: ['North'] }],
		},
		0.4,
	],
])('%j is %s', (measure, expected) => {
	expect(query({ measures: [measure] }).rows).toEqual([[expected]]);
});

test.each([
	[{ column: 'date', op: 'lte', value: '2025-01-31' }, 2],
	[{ column: 'date', op: 'gt', value: '2025-01-31' }, 3],
	[{ column: 'date', op: 'in', value: ['2025-02'] }, 3],
	[{ column: 'region', op: 'not_in', value: ['North'] }, 4],
	[{ column: 'region', op: 'contains', value: 'OUT' }, 2],
	[{ column: 'amount', op: 'missing' }, 1],
	[{ column: 'amount', op: 'gte', value: '5' }, 2],
])('%j keeps %i rows', (condition, count) => {
	expect(query({ where: [condition] }).rows).toEqual([[count]]);
});

test.each([
	[{ groupBy: [{ column: 'regoin' }] }, 'no column "regoin"', '"region"'],
	[{ groupBy: [{ column: 'region', step: 'month' }] }, 'does not hold dates', 'date, closed'],
	[{ measures: [{ column: 'region', aggregation: 'sum' }] }, 'holds text', 'count'],
	[{ where: [{ column: 'date', op: 'gt', value: '2025-02-30' }] }, 'not a date', '2025-03-31'],
	[{ sort: [{ by: 'profit' }] }, 'no column "profit"', 'count'],
])('refuses %j', (request, message, advice) => {
	expect(() => query(request)).toThrow(
		expect.objectContaining({
			message: expect.stringContaining(message),
			advice: expect.stringContaining(advice),
		}),
	);
});

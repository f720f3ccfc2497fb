import { profileTable } from '../../../../core/data/profile';
import { generate, generated, seeded, tableFrom } from '../../../support/shapes';

const last = (table) => profileTable(table).column_profile.at(-1);

describe('values come before headers', () => {
	test.each([
		['a product', 'Qty = int 2 9; Rate = dec 5 90; Price = times 1 2', 'money', 'sum'],
		['a running total', 'When = date; Amount = dec -90 99; Zzz = running 2', 'level', 'latest'],
		['a sum of amounts', 'Fee = dec 5 9; Cost = dec 5 9; Zzz = plus 1 2', 'money', 'sum'],
		['a row counter', 'Zzz = seq 0', 'identifier', 'count'],
		['long serial numbers', 'Zzz = serial 7000000000', 'identifier', 'count'],
		['unique amounts', 'Amount = serial 100000', 'money', 'sum'],
		['years', 'Zzz = int 1995 2020', 'date_part', 'none'],
		['zeros and ones', 'Zzz = int 0 1', 'flag', 'share'],
		['an amount over a span of days', 'Sales last 30 days = cash 900', 'money', 'sum'],
		['time that is spent', 'Time Spent = cash 90', 'duration', 'average'],
		['text ids', 'Zzz = key', 'identifier', 'count'],
	])('%s', (_, columns, semantic, aggregation) => {
		expect(last(generated(200, columns))).toMatchObject({ semantic, aggregation });
	});

	test('the factor that is not the quantity is a price for each', () => {
		const profile = profileTable(
			generated(200, 'Qty = int 2 9; Cost = dec 5 90; Total = times 1 2'),
		);
		expect(profile.column_profile[1]).toMatchObject({
			aggregation: 'average',
			note: 'It is Total divided by Qty.',
		});
		expect(profile.relations).toContainEqual({
			kind: 'product',
			column: 'Total',
			of: ['Qty', 'Cost'],
		});
	});

	test('cases so far take the latest, and new cases add up', () => {
		const entries = generate(240, 'Date = daily 3; Country = cycle 3; New cases = count 400');
		const totals = [];
		for (const [row, cases] of entries[2][1].entries()) totals.push((totals[row - 3] ?? 0) + cases);
		const { column_profile: columns } = profileTable(tableFrom([...entries, ['Cases', totals]]));
		expect(columns.slice(2).map(({ aggregation }) => aggregation)).toEqual(['sum', 'latest']);
	});

	test('takings and counts that merely grow still add up', () => {
		const random = seeded(3);
		const days = generate(90, 'Date = daily');
		const growing = days[0][1].map((_, day) => 500 + day * 20 + Math.floor(random() * 15));
		expect(last(tableFrom([...days, ['Revenue', growing]])).aggregation).toBe('sum');
		expect(last(tableFrom([...days, ['Orders', growing]])).aggregation).toBe('sum');
	});

	test('unrelated numbers are found in no formula', () => {
		const columns =
			'a = int 1 9; b = int 1 60; c = count 900; d = cash 500; e = dec 0 1; f = int 1 5000';
		for (let seed = 1; seed <= 40; seed++) {
			const { relations } = profileTable(generated(8 * seed, columns, seed));
			expect(relations.filter(({ kind }) => kind !== 'correlation')).toEqual([]);
		}
	});
});

test.each([
	['call_duration_ms = int 900 9000', 'Call Duration', { kind: 'duration', scale: 0.001 }],
	['Wait (min) = int 2 90', 'Wait', { kind: 'duration', scale: 60 }],
	['temp_min = dec 2 9', 'Temperature Min', { kind: 'number' }],
	['Hours Worked = int 2 9', 'Hours Worked', { kind: 'number' }],
	['Spend [USD] = cash 900', 'Spend', { kind: 'money', currency: 'USD' }],
	['Sales (USD millions) = cash 900', 'Sales (USD Millions)', { kind: 'money', currency: 'USD' }],
	['weight_kg = dec 2 90', 'Weight', { kind: 'number', unit: 'kg' }],
	['discount_rate = dec 0 0.4', 'Discount Rate', { kind: 'percent' }],
	['Margin % = dec 5 40', 'Margin %', { kind: 'percent', scale: 0.01 }],
	['Exchange Rate = dec 0.7 0.9', 'Exchange Rate', { kind: 'number' }],
	['Tax 5% = cash 40', 'Tax 5%', { kind: 'money' }],
	['QUANTITYORDERED = int 2 90', 'Quantity Ordered', { kind: 'number' }],
	['customer.firstName = name', 'Customer First Name', { kind: 'text' }],
	['Année de vente = int 2001 2020', 'Année de vente', { kind: 'text' }],
	['constructor = cat 4', 'Constructor', { kind: 'text' }],
])('%s is written as %s', (column, label, format) => {
	const profile = last(generated(60, column));
	expect([profile.label, profile.format]).toEqual([label, format]);
});

test.each([
	[['Mon', 'Wed', 'Thur', 'Sun']],
	[['janvier', 'Février', 'août', 'décembre']],
	[['Low', 'Medium', 'High', 'Critical', 'Unknown']],
	[['Under 18', '18-29', '30-44', '45-60', '> 60']],
	[['$0 - $24,999', '$25,000 - $99,999', '$100,000 - $149,999', '$150,000+']],
	[['Week 2', 'Week 9', 'Week 10']],
	[['Lead', 'Qualified', 'Proposal', 'Closed Won', 'Closed Lost']],
])('%j keep their order', (order) => {
	const cells = Array(5).fill(order.toSorted()).flat();
	expect(last(tableFrom([['Zzz', cells]])).order).toEqual(order);
});

test.each([
	['Zzz', ['Yes', 'yes', 'No', 'NO'], ['Yes', 'yes']],
	['Zzz', ['Oui', 'Non'], ['Oui']],
	['Zzz', ['M', 'F'], undefined],
	['Zzz', ['Yes', 'No', 'Maybe'], undefined],
	['Region', ['N', 'S'], undefined],
])('in %s, of %j, yes is %j', (name, values, yes) => {
	expect(last(tableFrom([[name, [...values, ...values]]])).true_values).toEqual(yes);
});

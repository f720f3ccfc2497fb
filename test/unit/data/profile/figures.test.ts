import fc from 'fast-check';
import { Sums, sumOf } from '../../../../core/common/sum';
import { profileTable } from '../../../../core/data/profile';
import { dateColumn, numberColumn, tableOf, textColumn } from '../../../../core/data/table/build';

const profileOf = (...columns) => profileTable(tableOf(columns)).column_profile;

describe('figures', () => {
	test('a number column, with gaps that do not count as zero', () => {
		const [column] = profileOf(numberColumn('Sales', [2, 4, null, 4, 4, 5, 5, null, 7, 9]));
		expect(column).toMatchObject({
			min: 2,
			max: 9,
			sum: 40,
			mean: 5,
			cardinality: 5,
			null_pct: 20,
		});
		expect(column.std).toBeCloseTo(Math.sqrt(32 / 7), 12);
		expect(column.sample).toEqual([2, 4, 5, 7, 9]);
	});

	test('sums of cents are those of whole-number arithmetic', () => {
		const cents = fc.array(fc.integer({ min: 0, max: 1e11 }), { minLength: 1, maxLength: 300 });
		fc.assert(
			fc.property(cents, (values) => {
				const amounts = values.map((value) => value / 100);
				const exact = values.reduce((total, value) => total + value) / 100;
				const sums = new Sums(2);
				for (const amount of amounts) sums.add(1, amount);
				expect([sumOf(amounts), sums.get(1), sums.get(0)]).toEqual([exact, exact, 0]);
			}),
			{ seed: 1 },
		);
		expect(sumOf([1e16, 1, 1, -1e16])).toBe(2);
	});

	test('cardinality is exact for any numbers', () => {
		const value = fc.oneof(
			fc.integer({ min: -300, max: 300 }),
			fc.integer({ min: -300, max: 300 }).map((cents) => cents / 100),
			fc.double({ noNaN: true, min: -1e18, max: 1e18 }),
		);
		const kinds = [
			value,
			fc.integer({ min: -9, max: 400 }).map((cents) => cents / 100),
			fc.nat(900),
		];
		fc.assert(
			fc.property(fc.oneof(...kinds.map((kind) => fc.array(kind, { size: 'large' }))), (values) => {
				expect(profileOf(numberColumn('x', values))[0].cardinality).toBe(new Set(values).size);
			}),
			{ seed: 2, numRuns: 200 },
		);
	});

	test.each([
		['hour', ['2024-03-01T09:30', '2024-03-01T17:00', '2024-03-04T08:00']],
		['day', ['2024-03-01', '2024-03-02', '2024-03-09']],
		['week', ['2024-03-04', '2024-03-11', '2024-04-01']],
		['month', ['2024-01-31', '2024-02-29', '2024-04-30']],
		['quarter', ['2023-10-01', '2024-01-01', '2024-07-01']],
		['year', ['1968-12-31', '1969-12-31', '1971-12-31']],
	])('dates that differ by the %s', (granularity, dates) => {
		const [column] = profileOf(dateColumn('When', dates.toReversed()));
		const seconds = granularity === 'hour' ? ':00' : '';
		expect(column).toMatchObject({
			granularity,
			cardinality: 3,
			date_min: dates[0] + seconds,
			date_max: dates[2] + seconds,
		});
	});

	test('empty columns of every kind, and a table with no rows', () => {
		const columns = [
			numberColumn('a', [null]),
			dateColumn('b', [null]),
			textColumn('__proto__', [null]),
		];
		for (const column of profileOf(...columns)) {
			expect(column).toMatchObject({ semantic: 'empty', aggregation: 'none', null_pct: 100 });
			expect(JSON.parse(JSON.stringify(column))).toEqual(column);
		}
		expect(profileOf(numberColumn('a', []))[0]).toMatchObject({ cardinality: 0, null_pct: 0 });
	});
});

describe('currencies', () => {
	const amounts = [10, 20, 300, 4, 5];
	const codes = ['EUR', 'EUR', 'JPY', 'EUR', null];

	test.each(['Currency', 'Währung', 'Unit'])('a column %s keeps the amounts apart', (name) => {
		const profile = profileTable(
			tableOf([
				numberColumn('Amount', amounts),
				textColumn(name, codes),
				numberColumn('Qty', amounts),
			]),
		);
		const [amount, , quantity] = profile.column_profile;
		expect(amount.sum_by_currency).toEqual([
			{ currency: 'EUR', sum: 34, rows: 3 },
			{ currency: '', sum: 5, rows: 1 },
			{ currency: 'JPY', sum: 300, rows: 1 },
		]);
		expect([amount.sum, amount.mean, amount.std]).toEqual([undefined, undefined, undefined]);
		expect(quantity.sum).toBe(339);
		expect(profile.warnings).toEqual([
			expect.stringMatching(/"Amount".*EUR: 3 rows.*JPY: 1 row\b/),
		]);
	});

	test('so do signs in the cells, whatever the header', () => {
		const signs = { ...textColumn('x currency', codes), derivedFrom: ['x'] };
		const [column] = profileOf(
			{ ...numberColumn('x', amounts), currencyColumn: signs.name },
			signs,
		);
		expect(column).toMatchObject({ semantic: 'money', currency_column: 'x currency' });
		expect(column.sum).toBeUndefined();
	});

	test('each amount goes with its own currency column, and a converted one adds up', () => {
		const [, , source, target, converted] = profileOf(
			textColumn('Source Currency', codes),
			textColumn('Target Currency', Array(5).fill('gbp')),
			numberColumn('Source Amount', amounts),
			numberColumn('Target Amount', amounts),
			numberColumn('Amount (USD)', amounts),
		);
		expect(source.currency_column).toBe('Source Currency');
		expect(target).toMatchObject({ sum: 339, format: { kind: 'money', currency: 'GBP' } });
		expect(converted).toMatchObject({ sum: 339, format: { kind: 'money', currency: 'USD' } });
	});
});

describe('pinned aggregations', () => {
	const table = tableOf([numberColumn('Store', [1, 2, 1, 2]), textColumn('Region', [...'abab'])]);
	const pin = (column, aggregation) =>
		profileTable(table, { aggregations: [{ column, aggregation }] });

	test('a code can be made a quantity', () => {
		expect(profileTable(table).column_profile[0].semantic).toBe('code');
		expect(pin('Store', 'sum').column_profile[0]).toMatchObject({
			inferred_type: 'numeric',
			aggregation: 'sum',
			format: { kind: 'number' },
		});
	});

	test.each([
		['Stor', 'sum', /"Stor".*nearest are "Store"/],
		['Region', 'sum', /does not hold numbers/],
		['Store', 'share', /not a yes\/no column/],
		['Store', 'mean', /no such aggregation/],
	])('%s by %s is refused', (column, aggregation, message) => {
		expect(() => pin(column, aggregation)).toThrow(message);
	});
});

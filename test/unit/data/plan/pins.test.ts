import { generated, tableFrom } from '../../../support/shapes';
import { labels, ORDERS, orders, planOf, titles } from './support';

describe('pins and goals', () => {
	test('pinned roles are kept, and an ignored column is in nothing', async () => {
		const roles = { primary_measure: 'Profit', primary_date: 'Shipped', dimensions: ['Product'] };
		const plan = await planOf(orders, { roles: { ...roles, ignore: ['Sales'] } });
		expect(plan.roles).toMatchObject({ ...roles, ignore: ['Sales', 'Country'] });
		expect(JSON.stringify([plan.kpis, plan.charts])).not.toContain('Sales');
	});

	test('null counts rows and drops the date; undefined pins nothing', async () => {
		const plan = await planOf(orders, { roles: { primary_measure: null, primary_date: null } });
		expect(labels(plan)[0]).toBe('Orders');
		expect(JSON.stringify(plan)).not.toContain('Order Date');
		expect(await planOf(orders, { roles: { primary_measure: undefined } })).toEqual(
			await planOf(orders),
		);
	});

	test('a pinned aggregation changes the headline', async () => {
		const aggregations = [{ column: 'Sales', aggregation: 'average' }];
		expect(labels(await planOf(orders, { aggregations }))[0]).toBe('Average Sales');
	});

	test.each([
		[{ primary_measure: 'Sale' }, /"Sale", named as the primary measure.*nearest are "Sales"/],
		[{ dimensions: ['Regio'] }, /nearest are "Region"/],
		[{ primary_date: 'Region' }, /does not hold dates/],
		[{ primary_measure: 'Region' }, /does not hold numbers/],
		[{ dimensions: 'Region' }, /not a list/],
		[{ measure: 'Sales' }, /no role "measure"/],
		[{ dimensions: ['Region'], ignore: ['Region'] }, /also to be ignored/],
		[{ dimensions: orders.columns.slice(0, 6).map(({ name }) => name) }, /at most 5/],
	])('%j is refused', async (roles, message) => {
		await expect(planOf(orders, { roles })).rejects.toThrow(message);
	});

	test('pins do not stop an empty table from giving its empty state', async () => {
		const options = {
			roles: { primary_measure: 'Sales', primary_date: 'Order Date', dimensions: ['Region'] },
		};
		for (const table of [tableFrom([]), generated(0, ORDERS)]) {
			expect((await planOf(table, options)).charts).toEqual([]);
		}
	});

	test.each([
		['weekly profit by product', ['Profit by Week', 'Profit by Product']],
		[
			'Average revenue for each of our products',
			['Average Sales by Month', 'Average Sales by Product'],
		],
		['how many orders per region?', ['Orders by Month', 'Orders by Region']],
	])('the goal "%s" leads', async (goal, leading) => {
		expect(titles(await planOf(orders, { goal })).slice(0, 2)).toEqual(leading);
	});

	test('a goal that the rules cannot use is said to be so', async () => {
		expect((await planOf(orders, { goal: 'impress everyone' })).warning).toMatch(/names no column/);
	});
});

test('a figure still gives its column and aggregation, and an edit of them is not ignored', async () => {
	const plan = await planOf(orders);
	expect(plan.measure).toMatchObject({ column: 'Sales', aggregation: 'sum' });
	const edited = { ...plan, measure: { ...plan.measure, column: 'Profit' } };
	await expect(planOf(orders, { plan: edited })).rejects.toThrow(
		'a measure with a formula takes no',
	);
});

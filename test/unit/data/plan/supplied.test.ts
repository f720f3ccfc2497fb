import { generated } from '../../../support/shapes';
import { measuresIn, ORDERS, orders, planOf } from './support';

const chart = (type, spec) => ({ charts: [{ type, spec }] });

test('a short plan keeps its charts, and the rules add the rest', async () => {
	const plan = await planOf(orders, {
		plan: {
			title: 'Margins',
			roles: { primary_measure: 'Profit' },
			charts: [
				{ type: 'line' },
				{ type: 'donut', title: 'Mine', spec: { x: 'Region', measures: [null] } },
				{
					type: 'bar_horizontal',
					spec: { x: { column: 'Product', limit: 5 }, measures: ['Unit Price'] },
				},
			],
		},
	});
	expect(plan.title).toBe('Margins');
	expect(plan.kpis[0].label).toBe('Total Profit');
	expect(plan.charts.map(({ title, spec }) => [title, spec.x])).toEqual([
		['Profit by Month', { column: 'Order Date', step: 'month' }],
		['Mine', { column: 'Region', limit: 6 }],
		['Average Unit Price by Product', { column: 'Product', limit: 5 }],
	]);
});

test('KPIs of its own', async () => {
	const matching = [{ column: 'Sales', op: 'gt', value: 100 }];
	const { kpis } = await planOf(orders, {
		plan: {
			kpis: [
				{ measure: { matching }, label: 'Large Orders' },
				{ measure: { column: 'Shipped', since: 'Order Date', aggregation: 'median' } },
				{ kind: 'top', dimension: 'Product' },
			],
		},
	});
	expect(kpis).toMatchObject([
		{
			label: 'Large Orders',
			measure: { formula: 'Share([Sales] > 100)', format: { kind: 'percent' } },
		},
		{ label: 'Median Time from Order Date to Shipped', measure: { format: { kind: 'duration' } } },
		{ label: 'Top Product', measure: { formula: 'Sum([Sales])' } },
	]);
});

test('a whole plan keeps its shape on other data, on little and on none, and asks no model', async () => {
	const plan = await planOf(orders);
	const model = { name: 'unused', complete: jest.fn() };
	for (const rows of [3000, 3, 0]) {
		const table = generated(rows, ORDERS.replace('date 360', 'date 20'), 9);
		const { kpis, charts } = await planOf(table, { plan, model });
		expect({ kpis, charts }).toEqual({ kpis: plan.kpis, charts: plan.charts });
	}
	expect(model.complete).not.toHaveBeenCalled();
});

test('a plan from before the table had several currencies is held to one, and says so', async () => {
	const table = generated(400, `${ORDERS}; Currency = of EUR/EUR/USD`);
	const plan = await planOf(table, { plan: await planOf(orders) });
	for (const { where } of measuresIn(plan).filter(({ column }) => column === 'Sales')) {
		expect(where).toBe('[Currency] = "EUR"');
	}
	expect(plan.kpis[0].label).toBe('Sales in EUR');
	expect(plan.charts[0].title).toMatch(/in EUR/);
	expect(plan.warning).toMatch(/leave out the rows in USD/);
});

test.each([
	['{"charts": [', /not JSON/],
	['[]', /not a JSON object/],
	[{ version: 3 }, /version 3/],
	[{ chart: [] }, /Unrecognized key.*chart/],
	[chart('pie', {}), /charts\[0\]\.type: .*'donut'/],
	[
		chart('donut', { x: 'Regoin' }),
		/"Regoin", named in the plan's charts\[0\].*nearest are "Region"/,
	],
	[chart('donut', {}), /needs "x"/],
	[chart('donut', { x: { column: 'Product', limit: 9 } }), /at most 6 slices/],
	[chart('line', { x: 'Region' }), /"Region" does not hold dates/],
	[chart('scatter', { measures: ['Sales'] }), /takes 2 measures, not 1/],
	[chart('histogram', { measures: [null] }), /needs columns of numbers/],
	[chart('line', { measures: [{ column: 'Region', aggregation: 'sum' }] }), /"sum" needs numbers/],
	[{ charts: [{ type: 'line', id: '../up' }] }, /charts\[0\]\.id/],
	[{ where: [{ column: 'Sales', op: 'gt' }] }, /needs a value/],
	[{ where: [{ column: 'Order Date', op: 'gt', value: 'May' }] }, /needs a date/],
	[{ where: [{ column: 'Sales', op: 'contains', value: '1' }] }, /needs a column of text/],
	[{ measure: { column: 'Sales', aggregation: 'share' } }, /a share needs "matching"/],
	[{ measure: 'Sales', roles: { primary_measure: 'Profit' } }, /but measure.column is "Sales"/],
	[{ roles: { primary_date: null }, kpis: [{ kind: 'growth' }] }, /needs a primary date/],
])('%j is refused', async (plan, message) => {
	await expect(planOf(orders, { plan })).rejects.toMatchObject({
		name: 'ClearsightError',
		message: expect.stringMatching(message),
	});
});

import { generated } from '../../../support/shapes';
import { measuresIn, ORDERS, orders, planOf } from './support';

const answering = (answer) => ({
	name: 'stand-in',
	complete: jest.fn(async () => (typeof answer === 'string' ? answer : JSON.stringify(answer))),
});
const sent = (model) => model.complete.mock.calls[0][0];
const sum = (column) => [{ column, aggregation: 'sum' }];

const GOOD = {
	title: 'Where We Earn',
	primary_measure: 'Profit',
	primary_date: 'Shipped',
	dimensions: ['Product', 'Region'],
	charts: [
		{ type: 'line', title: 'Profit Over Time', x: 'Shipped', measures: sum('Profit') },
		{
			type: 'donut',
			title: 'Orders by Area',
			x: 'region',
			measures: [{ column: null }],
			rationale: 'Why.',
		},
		{ type: 'histogram', title: 'Basket Size', x: null, measures: ['Sales'] },
	],
};

test.each([
	['plain', JSON.stringify(GOOD)],
	['fenced', `Here {it} is:\n\`\`\`json\n${JSON.stringify(GOOD)}\n\`\`\``],
	['reasoned', `<think>{"no"}</think> Sure: ${JSON.stringify(GOOD)}`],
])('a %s answer is taken', async (_, answer) => {
	const plan = await planOf(orders, { model: answering(answer) });
	expect(plan).toMatchObject({
		title: 'Where We Earn',
		roles: {
			primary_measure: 'Profit',
			primary_date: 'Shipped',
			dimensions: ['Product', 'Region'],
		},
		charts: [{ title: 'Profit Over Time' }, { rationale: 'Why.' }, { title: 'Basket Size' }],
		plan_source: 'llm',
		model_used: 'stand-in',
		warning: null,
	});
	expect(plan.kpis[0].label).toBe('Total Profit');
});

test('bad charts are repaired or dropped, and the rules fill the gap', async () => {
	const charts = [
		{ type: 'donut', title: 'Profit Pie', x: 'Region', measures: sum('Profit') },
		{ type: 'bar_horizontal', title: 'Total Price', x: 'Product', measures: sum('Unit Price') },
		{ type: 'bar_horizontal', x: 'Region', measures: sum('Profit') },
		{ type: 'bar_horizontal', x: 'Country' },
		{ type: 'line', x: 'Invented' },
		{ type: 'radar', x: 'Region' },
	];
	const plan = await planOf(orders, { model: answering({ primary_measure: 'Region', charts }) });
	expect(plan.roles.primary_measure).toBe('Sales');
	expect(plan.charts.slice(0, 3).map(({ type, title }) => [type, title])).toEqual([
		['bar_horizontal', 'Profit by Region'],
		['bar_horizontal', 'Average Unit Price by Product'],
		['line', 'Sales by Month'],
	]);
	expect(plan.charts).toHaveLength(6);
	expect(plan.warning).toBe("Of the model's 6 charts: 4 left out, 2 repaired.");
});

test('its words may hold no figure, and its charts mix no currencies', async () => {
	const charts = [
		{ ...GOOD.charts[1], title: 'North Has 40%', rationale: 'It grew 12%.' },
		{ ...GOOD.charts[0], rationale: 'Profit has doubled.' },
		{ type: 'bar_horizontal', x: 'Product', measures: [{ column: null }], title: 'Half Go to Two' },
	];
	const table = generated(400, `${ORDERS}; Currency = of EUR/EUR/USD`);
	const plan = await planOf(table, { model: answering({ ...GOOD, title: '$5M Year', charts }) });
	expect(JSON.stringify(plan)).not.toMatch(/40%|12%|5M|doubled|Half/);
	expect(plan.charts[1].title).toBe('Profit in EUR by Month');
	expect(measuresIn(plan).filter(({ column, where }) => column === 'Profit' && !where)).toEqual([]);
});

test('pins win over the model', async () => {
	const roles = { primary_measure: 'Quantity', ignore: ['Profit'] };
	const model = answering(GOOD);
	const plan = await planOf(orders, { model, roles });
	expect(plan.roles.primary_measure).toBe('Quantity');
	expect(JSON.stringify([plan.kpis, plan.charts])).not.toContain('Profit');
	expect(sent(model).user).not.toContain('Profit');
	await expect(planOf(orders, { model, roles: { primary_date: 'Gone' } })).rejects.toThrow(
		/"Gone"/,
	);
});

test.each([
	[answering('I cannot help with that.'), 'its answer was not JSON'],
	[answering(''), 'its answer was empty'],
	[answering({ charts: 'many' }), 'its answer was not a plan'],
	[answering({ charts: [{ type: 'line', x: 'Invented' }] }), 'none of its charts could be used'],
	[{ name: 'stand-in', complete: () => Promise.reject(new Error('HTTP 429.')) }, 'HTTP 429'],
])('failure %# gives the rule-based plan and a warning', async (model, cause) => {
	expect(await planOf(orders, { model })).toEqual({
		...(await planOf(orders)),
		warning: `The charts were planned by rules, because the model stand-in failed: ${cause}.`,
	});
});

test('cancelling stops the wait, even for a model that does not heed it', async () => {
	const controller = new AbortController();
	const complete = () => new Promise(() => controller.abort(new Error('cancelled')));
	const options = { model: { name: 'deaf', complete }, signal: controller.signal };
	await expect(planOf(orders, options)).rejects.toThrow('cancelled');
});

describe('what is sent', () => {
	test('the profile, five rows and the goal', async () => {
		const model = answering(GOOD);
		await planOf(orders, { model, goal: 'Find losses' });
		const { first_rows: rows, columns, recipes, ...rest } = JSON.parse(sent(model).user);
		expect(recipes.deals).toMatch(/^amount /);
		expect(rows.map(([id]) => id)).toEqual(['K-1000', 'K-1001', 'K-1002', 'K-1003', 'K-1004']);
		expect(columns[5]).toMatchObject({ name: 'Quantity', aggregation: 'sum', min: 1, max: 9 });
		expect(rest).toEqual({ goal: 'Find losses', usual_recipe: 'orders', row_count: 400 });
	});

	test('with values hidden, tables that differ only in their values look the same', async () => {
		const requests = [];
		for (const columns of [
			'Day = daily; Team = of Ann/Bob; Sales = serial 100',
			'Day = daily; Team = of Cy/Di; Sales = serial 7000',
		]) {
			const model = answering(GOOD);
			await planOf(generated(50, columns), { model, hideValues: true });
			requests.push(sent(model));
		}
		expect(requests[0]).toEqual(requests[1]);
		expect(requests[0].user).not.toMatch(/2023/);
	});
});

import { generate, generated, tableFrom } from '../../../support/shapes';
import { labels, measuresIn, ORDERS, planOf, titles } from './support';

describe('the kind of table picks the headline', () => {
	test.each([
		['revenue', ORDERS, 'Sales'],
		['support', 'Ticket ID = key; Opened = time; Closed = time; Team = cat 4', 'Tickets'],
		['support', 'ticket = key; date = date; resolution_time_hours = cash 70', 'Tickets'],
		['calls', 'call_id = key; date = date; call_duration_ms = count 90000', 'Calls'],
		['chat', 'conversation_id = key; date = date; intent = cat 5', 'Conversations'],
		[
			'generic',
			'Time = hourly; Temperature = dec 5 30; Humidity = dec 20 90',
			'Average Temperature',
		],
	])('%s: %s', async (domain, columns, headline) => {
		const plan = await planOf(generated(200, columns));
		expect([plan.domain, plan.kpis[0].label]).toEqual([domain, headline]);
	});

	test('a rise in cost or in failures is bad news', async () => {
		const plan = await planOf(generated(200, 'Date = date; Cost = cash 90; Errors = count 50'));
		expect(
			new Set(
				measuresIn(plan)
					.filter(({ column }) => column)
					.map(({ good }) => good),
			),
		).toEqual(new Set(['down']));
	});

	test('a statement shows money in and out, and never adds up balances', async () => {
		const table = generated(200, 'Date = date 60; Amount = dec -90 99; Balance = running 2');
		const plan = await planOf(table);
		expect(labels(plan).slice(0, 3)).toEqual(['Money Out', 'Money In', 'Net Cash Flow']);
		expect(measuresIn(plan).map(({ formula }) => formula)).not.toContain('Sum([Balance])');
		const pinned = await planOf(table, { roles: { primary_measure: 'Balance' } });
		expect(labels(pinned)[0]).toBe('Average Balance');
	});

	test('rows are not called orders where a column counts the orders', async () => {
		const plan = await planOf(
			generated(200, 'Order Date = date; Orders = int 1 40; Sales = cash 900'),
		);
		expect(plan.row_noun.many).toBe('records');
	});

	test('staff counted by date of hire are new staff', async () => {
		const plan = await planOf(
			generated(200, 'Employee ID = key; Hire Date = date; Salary = int 30000 90000'),
		);
		expect(titles(plan)[0]).toBe('Hires by Month');
	});
});

test.each([
	['time 1', 'hour'],
	['date 30', 'day'],
	['date 90', 'week'],
	['date 700', 'month'],
	['date 1500', 'quarter'],
	['date 5000', 'year'],
	['monthly 100', 'month'],
])('dates made by "%s" are drawn by %s', async (dates, step) => {
	const plan = await planOf(generated(400, `Date = ${dates}; Sales = cash 90`));
	expect(plan.charts[0].spec.x).toEqual({ column: 'Date', step });
});

test('months with no year are the axis, in their order, with no line and no growth', async () => {
	const plan = await planOf(
		generated(40, 'Shop = cat 4; Month = of Mar/Jan/Apr/Feb; Sales = cash 90'),
	);
	expect(plan.roles.primary_date).toBe('Month');
	expect(plan.charts[0]).toMatchObject({
		type: 'bar_grouped',
		spec: { x: { order: ['Jan', 'Feb', 'Mar', 'Apr'] } },
	});
	expect(plan.kpis.map(({ kind }) => kind)).not.toContain('growth');
});

test('funnels, of columns and of values', async () => {
	const funnel = async (columns) =>
		(await planOf(generated(90, columns))).charts.find(({ type }) => type === 'funnel').spec;
	const { measures } = await funnel(
		'Orders = int 20 50; Impressions = int 5000 9000; Clicks = int 200 400',
	);
	expect(measures.map(({ formula }) => formula)).toEqual([
		'Sum([Impressions])',
		'Sum([Clicks])',
		'Sum([Orders])',
	]);
	const { x } = await funnel('Stage = of Won/Lead/Lost/Proposal; Seats = count 900');
	expect(x.order).toEqual(['Lead', 'Proposal', 'Won']);
});

test.each([0, 1, 4])('%i rows have KPIs and no charts', async (rows) => {
	const plan = await planOf(generated(rows, ORDERS));
	expect(plan.charts).toEqual([]);
	expect(plan.kpis[0].label).toBe(rows ? 'Sales' : 'Records');
});

test('no planned figure mixes currencies', async () => {
	const entries = generate(400, `${ORDERS}; Currency = of EUR/EUR/EUR/USD/USD/JPY`);
	const plan = await planOf(tableFrom(entries));
	expect(labels(plan).slice(0, 3)).toEqual(['EUR', 'USD', 'JPY'].map((code) => `Sales in ${code}`));
	expect(plan.warning).toMatch(/Figures in EUR leave out the rows in USD, JPY/);
	const amounts = measuresIn(plan).filter(({ column }) => /Sales|Profit|Price/.test(column));
	for (const { where, format } of amounts.filter(({ format }) => format.kind === 'money')) {
		expect(where).toBe(`[Currency] = "${format.currency}"`);
	}
});

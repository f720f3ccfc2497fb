import { planCharts } from '../../../core/plan';
import { profileTable } from '../../../core/profile';
import { generate, generated, seeded, shapes, tableFrom } from '../../support/shapes';
import { measuresIn, ORDERS, orders, planOf } from './support';

const labels = (plan) => plan.kpis.map(({ label }) => label);
const titles = (plan) => plan.charts.map(({ title }) => title);

describe.each(shapes())('$name', ({ entries }) => {
	const profile = profileTable(tableFrom(entries));
	const column = (name) => profile.column_profile.find((each) => each.name === name);

	test('the plan is honest', async () => {
		const plan = await planCharts(profile);
		expect(plan.roles.dimensions.length).toBeLessThanOrEqual(5);
		expect([4, 5]).toContain(plan.kpis.length);
		expect([3, 4, 5, 6]).toContain(plan.charts.length);
		expect(new Set(titles(plan)).size).toBe(plan.charts.length);
		expect(titles(plan).join()).not.toMatch(/_|undefined/);

		const summed = measuresIn(plan).filter(({ aggregation }) => aggregation === 'sum');
		expect(summed.filter((each) => column(each.column).aggregation !== 'sum')).toEqual([]);
		for (const { type, spec } of plan.charts) {
			if (spec.x) expect(column(spec.x.column).cardinality).toBeGreaterThan(1);
			if (type === 'donut') expect(spec.x.limit).toBeLessThanOrEqual(6);
			if (!['donut', 'area_stacked', 'funnel'].includes(type)) continue;
			for (const measure of spec.measures) {
				expect(['sum', 'count']).toContain(measure.aggregation);
				expect(column(measure.column)?.min ?? 0).toBeGreaterThanOrEqual(0);
			}
		}
	});

	test('shuffling the rows changes neither profile nor plan, and the plan can be supplied', async () => {
		const random = seeded(5);
		const keys = entries[0][1].map(random);
		const rows = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
		const shuffled = profileTable(
			tableFrom(entries.map(([name, cells]) => [name, rows.map((row) => cells[row])])),
		);
		const figures = ({ column_profile: columns }) => columns.map(({ sample, ...rest }) => rest);
		expect(figures(shuffled)).toEqual(figures(profile));

		const plan = await planCharts(profile);
		expect(await planCharts(shuffled)).toEqual(plan);
		expect(await planCharts(profile, { plan: JSON.stringify(plan) })).toEqual(plan);
	});
});

describe('the domain picks the headline', () => {
	test.each([
		['revenue', ORDERS, 'Total Sales'],
		[
			'support',
			'Ticket ID = key; Opened = time; Closed = time; Team = cat 4',
			'Average Time to Resolve',
		],
		[
			'support',
			'ticket = key; date = date; resolution_time_hours = cash 70',
			'Average Resolution Time',
		],
		['calls', 'call_id = key; date = date; call_duration_ms = count 90000', 'Calls'],
		['chat', 'conversation_id = key; date = date; tokens = count 900', 'Conversations'],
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
		expect(labels(plan).slice(0, 3)).toEqual(['Total Amount', 'Total Inflow', 'Total Outflow']);
		expect(measuresIn(plan).map(({ column }) => column)).not.toContain('Balance');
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
		expect(titles(plan)[0]).toBe('New Employees by Month');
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
	expect(measures.map(({ column }) => column)).toEqual(['Impressions', 'Clicks', 'Orders']);
	const { x } = await funnel('Stage = of Won/Lead/Lost/Proposal; Amount = cash 900');
	expect(x.order).toEqual(['Lead', 'Proposal', 'Won']);
});

test.each([0, 1, 4])('%i rows have KPIs and no charts', async (rows) => {
	const plan = await planOf(generated(rows, ORDERS));
	expect(plan.charts).toEqual([]);
	expect(plan.kpis[0].label).toBe(rows ? 'Total Sales' : 'Records');
});

test('no planned figure mixes currencies', async () => {
	const entries = generate(400, `${ORDERS}; Currency = of EUR/EUR/EUR/USD/USD/JPY`);
	const plan = await planOf(tableFrom(entries));
	expect(labels(plan).slice(0, 3)).toEqual(
		['EUR', 'USD', 'JPY'].map((code) => `Total Sales in ${code}`),
	);
	expect(plan.warning).toMatch(/Figures in EUR leave out the rows in USD, JPY/);
	const amounts = measuresIn(plan).filter(({ column }) => /Sales|Profit|Price/.test(column));
	for (const { where, format } of amounts) {
		expect(where).toEqual([{ column: 'Currency', op: 'in', value: [format.currency] }]);
	}
});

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

import { planCharts } from '../../../../core/data/plan';
import { profileTable } from '../../../../core/data/profile';
import { readTable } from '../../../../core/data/table';
import { reportOf } from './support';

const lines = (header) => [
	header,
	'Acme,Won,100,Ann',
	'Birch,Lost,900,Bo',
	'Cedar,Won,300,Bo',
	'Dune,Proposal,50,Ann',
	'Elm,Lost,700,Ann',
	'Fir,Proposal,20,Bo',
];
const DEALS = lines('Deal,Stage,Amount,Owner');
const UNNAMED = lines('Xq,Zk,Wv,Jj');
const answering = (answer) => ({
	name: 'stand-in',
	complete: async () =>
		JSON.stringify({ charts: [{ type: 'bar_horizontal', x: 'Jj' }], ...answer }),
});

test('the output names the recipe, and the column that took each role', async () => {
	const { meta, review, kpis } = await reportOf(DEALS);
	expect(meta).toMatchObject({
		recipe: 'deals',
		recipe_columns: { amount: 'Amount', stage: 'Stage', owner: 'Owner' },
	});
	expect([kpis[0].value, review.needed]).toEqual([400, false]);
});

test('the table type can be pinned, to generic too', async () => {
	const { recipe, figures, kpis } = await reportOf(DEALS, { recipe: 'generic' });
	// Lost deals are in no headline, but `total` keeps the arithmetic that it had.
	expect([recipe, kpis[0].value, figures.total]).toEqual(['generic', 470, 2070]);
});

test('pinned roles make a recipe fit, and settle its doubts', async () => {
	expect((await reportOf(UNNAMED)).review.needed).toBe(true);
	const { cards, review } = await reportOf(UNNAMED, {
		recipe: 'deals',
		recipeColumns: { amount: 'Wv', stage: 'Zk' },
	});
	expect(cards).toMatchObject({ 'Won Value': 400, 'Open Pipeline': 70, 'Win Rate': 0.5 });
	expect(review).toEqual({ needed: false, reasons: [] });
});

test.each([
	[{ recipe: 'deal' }, /no recipe "deal"/],
	[{ recipe: 'deals', recipeColumns: { sum: 'Amount' } }, /has no role "sum"/],
	[
		{ recipe: 'deals', recipeColumns: { amount: 'Owner' } },
		/"Owner" cannot take the role "amount"/,
	],
	[{ recipe: 'meters' }, /finds none of its figures/],
	[{ recipe: '{"id": "x"' }, /not JSON/],
	[{ recipe: { id: 'x', version: 2, roles: {}, metrics: {} } }, /version/],
	[{ recipe: { id: 'x', roles: {}, metrics: { a: 'Sum([fee])' } } }, /uses \[fee\]/],
	[{ recipe: { id: 'x', roles: {}, metrics: { a: '[b]', b: '[a]' } } }, /depends on itself/],
])('%j is refused with its cause', async (options, message) => {
	await expect(reportOf(DEALS, options)).rejects.toMatchObject({
		name: 'ClearsightError',
		message: expect.stringMatching(message),
	});
});

test("a user's own recipe, as JSON, gives its cards and its list", async () => {
	const recipe = JSON.stringify({
		version: 1,
		id: 'bids',
		roles: {
			sum: { kind: 'money', names: ['amount'] },
			result: { kind: 'status', names: 'stage', classes: { missed: 'lost' }, rest: 'alive' },
			who: { kind: 'category', names: 'owner' },
		},
		metrics: {
			missed: { formula: 'SumIf([sum], [result] = "missed")', good: 'down' },
			Bids: 'Count()',
		},
		attention: { losers: { by: 'who', having: '[missed] > 800', metrics: ['missed'] } },
		words: { title: 'Bids {x}', missed: 'Missed', losers_list: 'Large Losses' },
	});
	const { cards, meta, tables } = await reportOf(DEALS, { recipe });
	expect([meta.title, cards]).toEqual(['Bids {x}', { Missed: 1600, Bids: 6 }]);
	expect(tables).toMatchObject([{ title: 'Large Losses', rows: [['Bo', 900]] }]);
});

test("a stored plan keeps its recipe's lists, and can be supplied again", async () => {
	const rows = DEALS.map((line, row) => `${line},${row ? `2025-0${row}-15` : 'Close Date'}`);
	const table = await readTable(Buffer.from(rows.join('\n')));
	const profile = profileTable(table);
	const plan = await planCharts(profile, { table });
	expect(await planCharts(profile, { plan: JSON.stringify(plan) })).toEqual(plan);
	const { tables } = await reportOf(rows, { plan: JSON.stringify(plan) });
	expect(tables[0].rows.map(([name]) => name)).toEqual(['Dune', 'Fir']);
});

describe('a model', () => {
	const roles = { recipe: 'deals', recipe_columns: { amount: 'Wv', stage: 'Zk' } };

	test('may choose the recipe and fill its roles, which calls for review', async () => {
		const { cards, review } = await reportOf(UNNAMED, { model: answering(roles) });
		expect(cards['Won Value']).toBe(400);
		expect(review.reasons).toEqual([expect.stringMatching(/A model chose/)]);
	});

	test.each([
		{ recipe: 'no such' },
		{ recipe: 'ads', recipe_columns: { spend: 'Wv' } },
		{ ...roles, recipe_columns: { amount: 'Jj' } },
	])('is not followed where the table does not bear out %j', async (answer) => {
		expect((await reportOf(UNNAMED, { model: answering(answer) })).recipe).toBe('generic');
	});

	test('may propose formulas, of which the sound ones get cards', async () => {
		const metrics = [
			{ name: 'Largest Deal', formula: 'Max([Wv])' },
			{ name: 'Owners', formula: 'Sum([Jj])' },
			{ name: 'Up 40%', formula: 'Min([Wv])' },
		];
		const { cards } = await reportOf(UNNAMED, { model: answering({ ...roles, metrics }) });
		expect(cards['Largest Deal']).toBe(900);
		expect(Object.keys(cards).join()).not.toMatch(/Owners|40/);
	});
});

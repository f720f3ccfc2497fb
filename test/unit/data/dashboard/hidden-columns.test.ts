import { utils, write } from 'xlsx';
import { buildDashboard } from '../../../../core/data/dashboard';
import { planCharts } from '../../../../core/data/plan';
import { profileTable } from '../../../../core/data/profile';
import { readTable } from '../../../../core/data/table';

const rows = Array.from({ length: 40 }, (_, at) => [
	`2025-0${1 + (at % 8)}-${10 + (at % 17)}`,
	['East', 'West', 'Annex'][at % 3],
	100 + at,
	at === 39 ? 'withheld' : 70_001 + at,
	['Quokka', 'Wombat'][at % 2],
]);
const BONUS = 39 * 70_001 + (38 * 39) / 2;
const SECRETS = /700\d\d|70,0\d\d|withheld|Quokka|Wombat/;

function tableIn(bookType) {
	const sheet = utils.aoa_to_sheet([['Date', 'Ward', 'Fee', 'Bonus', 'Type'], ...rows]);
	sheet['!cols'] = [{}, {}, {}, { hidden: true }, { hidden: true }];
	return readTable(write(utils.book_new(sheet, 'S'), { type: 'buffer', bookType }));
}

test.each(['xlsx', 'xlsb', 'xls', 'xlml'])(
	'a hidden column of %s is only in a warning',
	async (type) => {
		const { meta, ...rest } = await buildDashboard(await tableIn(type));
		expect(meta.warnings).toEqual([expect.stringMatching(/^Hidden in the sheet.*"Bonus", "Type"/)]);
		expect(JSON.stringify(rest)).not.toContain('Bonus');
		expect(JSON.stringify([meta, rest])).not.toMatch(SECRETS);
		expect(rest.kpis[0].value).toBe(4780);
	},
);

test('a model does not see it', async () => {
	const table = await tableIn('xlsx');
	const complete = jest.fn(async () => '{}');
	await planCharts(profileTable(table), { table, model: { name: 'any', complete } as never });
	expect(JSON.stringify(complete.mock.calls)).toContain('Annex');
	expect(JSON.stringify(complete.mock.calls)).not.toMatch(SECRETS);
});

test.each([
	['a pin', { roles: { primary_measure: 'bonus' } }],
	['a formula', { plan: { kpis: [{ label: 'Paid', measure: { formula: 'Sum([Bonus])' } }] } }],
	['a metric', { metrics: [{ name: 'Paid', formula: 'Sum([Bonus])' }] }],
	['a plan as text', { plan: '{"roles":{"primary_measure":"Bonus"}}' }],
])('%s that names one gets that one', async (_, wishes) => {
	const table = await tableIn('xlsx');
	const plan = await planCharts(profileTable(table), wishes);
	const dashboard = await buildDashboard(table, { plan });
	expect(dashboard.kpis.map(({ value }) => value)).toContain(BONUS);
	expect(dashboard.details.columns.map(({ name }) => name)).toEqual(['Date', 'Ward', 'Fee']);
	expect(JSON.stringify(dashboard)).not.toContain('Quokka');
});

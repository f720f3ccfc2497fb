import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDashboard } from '../../../../core/data/dashboard';
import { viewDashboard } from '../../../../core/data/dashboard/view-stored';
import { renderDashboard } from '../../../../core/data/render';
import { readTable } from '../../../../core/data/table';

// What the first release made of these rows, with a measure of each form that it had.
const { plan, dashboard, selection, filtered } = JSON.parse(
	readFileSync(join(__dirname, 'version-1.json'), 'utf8'),
);
const rows = Array.from({ length: 48 }, (_, at) => ({
	Date: `2025-0${1 + (at % 4)}-${10 + (at % 3)}`,
	Closed: `2025-05-0${1 + (at % 7)}`,
	Region: ['North', 'South', 'East'][at % 3],
	Client: `C${at % 5}`,
	Units: 1 + (at % 6),
	Price: 10 + ((at * 7) % 11),
	Status: at % 5 < 3 ? 'Paid' : 'Open',
}));
const figuresOf = ({ kpis, charts }) => ({
	kpis: kpis.map(({ value }) => value),
	bars: charts[0].series[0].values,
});

test.each([
	['whole', plan],
	['as text', JSON.stringify(plan)],
])('a plan of version 1, %s, gives the figures that it gave', async (_, given) => {
	const built = await buildDashboard(await readTable(rows), { plan: given });
	expect(built.version).toBe(2);
	expect(figuresOf(built)).toEqual(figuresOf(dashboard));
});

test('a stored dashboard of version 1 filters as it did, and its page holds it migrated', async () => {
	const view = viewDashboard(dashboard, selection);
	expect(figuresOf(view)).toEqual(filtered);
	expect(view.kpis.filter((kpi) => kpi.whole_table)).toEqual([]);
	const [{ data }] = await renderDashboard(dashboard, 'html');
	expect(String(data)).toContain('"formula":"Sum([Units] * [Price])"');
});

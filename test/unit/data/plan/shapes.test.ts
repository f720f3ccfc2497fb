import { planCharts } from '../../../../core/data/plan';
import { profileTable } from '../../../../core/data/profile';
import { seeded, shapes, tableFrom } from '../../../support/shapes';
import { described, measuresIn, titles } from './support';

describe.each(shapes())('$name', ({ entries }) => {
	const profile = profileTable(tableFrom(entries));
	const column = (name) => profile.column_profile.find((each) => each.name === name);

	test('the plan is honest', async () => {
		const plan = await planCharts(profile, { table: tableFrom(entries) });
		expect(plan.roles.dimensions.length).toBeLessThanOrEqual(5);
		expect([1, 2, 3, 4, 5, 6, 7, 8]).toContain(plan.kpis.length);
		expect([1, 2, 3, 4, 5, 6]).toContain(plan.charts.length);
		expect(new Set(titles(plan)).size).toBe(plan.charts.length);
		expect(titles(plan).join()).not.toMatch(/_|undefined/);

		const summed = measuresIn(plan).filter(({ aggregation }) => aggregation === 'sum');
		// A recipe knows better than a header what adds up, and has tests of its own.
		const unsummable = summed.filter((each) => column(each.column).aggregation !== 'sum');
		if (plan.recipe.id === 'generic') expect(unsummable).toEqual([]);
		for (const { type, spec } of plan.charts) {
			if (spec.x) expect(column(spec.x.column).cardinality).toBeGreaterThan(1);
			if (type === 'donut') expect(spec.x.limit).toBeLessThanOrEqual(6);
			if (!['donut', 'area_stacked', 'funnel'].includes(type)) continue;
			for (const measure of spec.measures.map(described)) {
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

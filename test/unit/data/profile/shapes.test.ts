import { planCharts } from '../../../../core/data/plan';
import { profileTable } from '../../../../core/data/profile';
import { kindOf, shapes, tableFrom } from '../../../support/shapes';

describe.each(shapes())('$name', ({ entries, kinds, measures, dates }) => {
	const table = tableFrom(entries);
	const profile = profileTable(table);

	test('each column has its type and aggregation', () => {
		const wrong = profile.column_profile
			.filter((column, index) => !kinds[index].includes(kindOf(column)))
			.map((column) => `${column.name} is ${kindOf(column)}`);
		expect(wrong).toEqual([]);
	});

	test('the right columns lead', async () => {
		const { roles } = await planCharts(profile, { table });
		expect(measures).toContain(roles.primary_measure);
		expect(dates).toContain(roles.primary_date);
	});
});

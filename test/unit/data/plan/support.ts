import { planCharts } from '../../../../core/data/plan';
import { profileTable } from '../../../../core/data/profile';
import { aggregationOf, leadColumn, termsOf } from '../../../../core/data/query/engine/quantity';
import { printFormula } from '../../../../core/data/query/formula';
import { generated } from '../../../support/shapes';

export const ORDERS = `Order ID = key; Order Date = date 360; Shipped = date 360; Region = of North/South/East/West;
	Product = cat 30; Quantity = int 1 9; Unit Price = cash 90; Sales = times 6 7; Profit = dec -50 90;
	Returned = of yes/no; Country = cat 1`;

export const orders = generated(400, ORDERS);

export const planOf = (table, options = {}) =>
	planCharts(profileTable(table), { table, ...options });

/** A measure with the column that it is about, its aggregation and its conditions spelt out. */
export const described = (measure) => ({
	...measure,
	column: leadColumn(measure),
	aggregation: aggregationOf(measure),
	where: termsOf(measure)[0].where.map(printFormula).join(' and '),
});

export const measuresIn = (plan) =>
	[
		plan.measure,
		...plan.kpis.map(({ measure }) => measure),
		...plan.charts.flatMap(({ spec }) => spec.measures),
	].map(described);

export const labels = (plan) => plan.kpis.map(({ label }) => label);
export const titles = (plan) => plan.charts.map(({ title }) => title);

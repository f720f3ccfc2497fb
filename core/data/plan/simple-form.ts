// Saved workflows read a figure's `column` and `aggregation`, which version 1 stated it by.
import { leadColumn, soleTerm } from '../query/engine/quantity';
import type { Measure, SimpleMeasure } from '../query/types';
import type { Plan } from './types';

type SimpleForm = Partial<Pick<SimpleMeasure, 'column' | 'aggregation'>>;

/** Empty where the formula is more than one aggregate, or one that version 1 lacked. */
export function simpleFormOf(formula: string): SimpleForm {
	const { aggregation, fraction } = soleTerm({ formula }) ?? {};
	const percentile = fraction === 0.5 ? 'median' : fraction === 0.95 ? 'p95' : undefined;
	const known =
		aggregation === 'percentile' ? percentile : aggregation === 'once' ? 'sum' : aggregation;
	return known && known !== 'first' ? { column: leadColumn({ formula }), aggregation: known } : {};
}

/** Whether what stands beside a formula only repeats it. */
export function repeatsFormula(formula: string, { column, aggregation }: SimpleForm): boolean {
	if (column === undefined && aggregation === undefined) return true;
	const own = simpleFormOf(formula);
	return own.column === column && own.aggregation === aggregation;
}

export function withSimpleForms(plan: Plan): Plan {
	const stated = (given: Measure & SimpleForm): Measure => {
		const { column: _column, aggregation: _aggregation, ...measure } = given;
		return { ...measure, ...simpleFormOf(measure.formula) };
	};
	return {
		...plan,
		measure: stated(plan.measure),
		kpis: plan.kpis.map((kpi) => ({ ...kpi, measure: stated(kpi.measure) })),
		charts: plan.charts.map((chart) => ({
			...chart,
			spec: { ...chart.spec, measures: chart.spec.measures.map(stated) },
		})),
	};
}

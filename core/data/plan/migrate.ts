// Version 1 stated a figure as one aggregate of one column, and a filter as a list of conditions.
import { filterOf, formulaOfSimple } from '../query/formula/simple';
import type { ChartSpec, Condition, Measure, SimpleMeasure } from '../query/types';
import type { Profile } from '../profile/types';
import { PLAN_VERSION, type Plan } from './types';

/** Of a measure that is in version 1's form. A profile tells which values of a column mean yes. */
export function migrateMeasure(given: Measure, profile?: Profile): Measure {
	if (typeof given.formula === 'string') return given;
	const { label, format, good, ...simple } = given as Measure & SimpleMeasure;
	const { column } = simple;
	const value = profile?.column_profile.find(({ name }) => name === column)?.true_values;
	if (column && value) simple.matching ??= [{ column, op: 'in', value }];
	return { formula: formulaOfSimple(simple), label, format, good };
}

export function migrateChart<C extends { spec: ChartSpec }>(chart: C, profile?: Profile): C {
	const measures = chart.spec.measures.map((each) => migrateMeasure(each, profile));
	return { ...chart, spec: { ...chart.spec, measures } };
}

export function migrateFigures<P extends Pick<Plan, 'kpis' | 'charts'>>(
	plan: P,
	profile?: Profile,
): P {
	return {
		...plan,
		kpis: plan.kpis.map((kpi) => ({ ...kpi, measure: migrateMeasure(kpi.measure, profile) })),
		charts: plan.charts.map((chart) => migrateChart(chart, profile)),
	};
}

/** A whole plan of any version, as one of today's. */
export function migratePlan(given: Plan, profile?: Profile): Plan {
	if (given.version === PLAN_VERSION) return given;
	const { where, ...plan } = given as Plan & { where?: Condition[] };
	const filter = filterOf(where);
	return {
		...migrateFigures(plan, profile),
		version: PLAN_VERSION,
		measure: migrateMeasure(plan.measure, profile),
		...(filter && { filter }),
		...(plan.run_log && { recipe: { id: 'run_logs', columns: plan.run_log.columns } }),
	};
}

// Each card against the earlier period. The server and the page both run this.
import { changeOf } from '../../findings/change';
import { aggregate, keyAxis, orNull, total } from '../../query/engine/aggregate';
import { accumulates } from '../../query/engine/quantity';
import type { Scope } from '../../query/scope';
import type { KpiPlan, Measure } from '../../query/types';
import { leadersOf, totalOf } from '../kpis';
import type { Kpi } from '../types';

/** Where there are no rows, nothing was sold; but there is no average either. */
export function figureIn(scope: Scope, measure: Measure): number | null {
	return scope.rowCount === 0 ? orNull(total(scope.source, measure)) : totalOf(scope, measure);
}

export function isComparable({ timeless, format }: Measure): boolean {
	return !timeless && format.kind !== 'date';
}

export function withChange(kpi: Kpi, scope: Scope, before: Scope, basis: string): Kpi {
	const plan = scope.plan.kpis.find(({ id }) => id === kpi.id);
	if (!plan || kpi.value === null || !isComparable(plan.measure)) return kpi;
	const previous = earlierFigure(plan, scope, before);
	if (previous === null) return kpi;
	return {
		...kpi,
		change: changeOf(plan.measure, { previous, current: kpi.value, basis }, scope.t),
	};
}

/** The leader is held against its own earlier figure, whoever led then. */
function earlierFigure(plan: KpiPlan, scope: Scope, before: Scope): number | null {
	const { measure } = plan;
	if (plan.kind !== 'top') return figureIn(before, measure);
	const grouping = { column: plan.dimension };
	const [top] = leadersOf(scope, measure, plan.dimension);
	const { values, counts } = aggregate(before.source, measure, [keyAxis(before.source, grouping)]);
	return counts[top.key + 1] > 0 || accumulates(measure) ? orNull(values[top.key + 1]) : null;
}

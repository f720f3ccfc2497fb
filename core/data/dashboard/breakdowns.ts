import { withoutNoise } from '../../common/sum';
import { addsUpBy, categoryAxis, segmentsOf } from '../query/categories';
import { aggregate, orNull, total } from '../query/engine/aggregate';
import { ROWS } from '../query/engine/quantity';
import type { TableScope } from '../plan/table-scope';
import { overTime, periodCategories } from '../query/time/timeline';
import type { Breakdown, Trend } from './types';

const MOST_ITEMS = 15;

export function breakdownOf(scope: TableScope, column: string): Breakdown {
	const { source, plan } = scope;
	const { measure } = plan;
	const grouping = { column, order: source.profileOf(column)?.order };
	const limit = Math.max(MOST_ITEMS, (grouping.order?.length ?? 0) + 1);
	const { axis, categories } = categoryAxis(scope, grouping, measure, limit);
	const { values } = aggregate(source, measure, [axis]);
	const { counts: rows } = aggregate(source, ROWS, [axis]);
	const whole = total(source, measure);
	const signs = new Set(segmentsOf(scope, grouping, measure).map(({ value }) => Math.sign(value)));
	const hasShares =
		addsUpBy(scope, grouping, measure) && whole !== 0 && !(signs.has(1) && signs.has(-1));
	return {
		dimension: column,
		label: source.column(column).label,
		items: categories.map((category, slot) => ({
			...category,
			value: orNull(values[slot]),
			share: hasShares ? orNull(withoutNoise(values[slot] / whole)) : null,
			rows: rows[slot],
		})),
	};
}

export function trendOf(scope: TableScope): Trend | null {
	const timeline = scope.trendTimeline();
	if (!timeline || scope.plan.measure.timeless) return null;
	const { values } = overTime(scope.source, scope.plan.measure, timeline.axis);
	const points = periodCategories(timeline, scope.t).map((category, slot) => ({
		...category,
		value: orNull(values[slot]),
	}));
	return { step: timeline.step, points };
}

import type { Grouping } from '../../query/types';
import { categoryAxis, segmentsOf } from '../../query/categories';
import { keyCountOf } from '../../query/engine/encode';
import { ROWS } from '../../query/engine/quantity';
import { jsonBytes } from '../size';
import type { TableScope } from '../../plan/table-scope';
import { DAY, isFiner, isoOf, periodLabel, STEPS } from '../../query/time/periods';
import { timelineOf } from '../../query/time/timeline';
import type { Explore } from '../types';
import type { Control } from './layout';

export interface RangeControl extends Control {
	dates: NonNullable<Explore['dates']>;
}

export interface FilterControl extends Control {
	filter: Explore['filters'][number];
}

const MOST_PERIODS = 400;
const MOST_FILTERS = 8;
const MOST_FILTER_VALUES = 250;

/** Date ranges of each workable step, the finest first. */
export function rangeControls(scope: TableScope): RangeControl[] {
	const trend = scope.trendTimeline();
	if (!trend) return [];
	const { calendar } = trend;
	const { column } = calendar;
	// Weeks cut across months, and would leave every month at the range's edge unfinished.
	const steps = STEPS.filter((step) =>
		step === 'week' ? !isFiner('week', trend.step) : step !== 'hour',
	).filter((step) => !isFiner(step, calendar.cadence));
	return steps.flatMap((step, coarseness) => {
		const { periods, isCut } = timelineOf(scope.source, calendar, step, MOST_PERIODS);
		if (isCut || periods.length < 2) return [];
		const edges = periods.map(({ start, end }) => ({
			from: isoOf(start),
			to: isoOf(end - DAY),
			label: periodLabel(start, step, scope.t),
		}));
		const dates = { column, step, periods: edges };
		const worth = (isFiner(trend.step, step) && step !== 'day' ? 1.5 : 3) - coarseness * 0.2;
		return [{ grouping: { column, step }, dates, bytes: jsonBytes(dates), worth }];
	});
}

/** The dimensions, and whatever else a chart's bars stand for, those with fewest values first. */
export function filterControls(scope: TableScope): FilterControl[] {
	const { source, plan } = scope;
	const charted = plan.charts.flatMap(({ spec }) => [spec.x ?? [], spec.split ?? []].flat());
	const columns = new Set([
		...plan.roles.dimensions,
		...charted.filter(({ part }) => !part).map(({ column }) => column),
	]);
	return [...columns]
		.filter((column) => source.cells(column).kind !== 'date')
		.filter((column) => keyCountOf(source.keys({ column })) <= MOST_FILTER_VALUES)
		.map((column) => {
			const order = source.profileOf(column)?.order;
			const { categories } = categoryAxis(scope, { column, order }, ROWS, Infinity, true);
			const filter = { column, label: source.column(column).label, values: categories };
			return { grouping: { column }, filter, bytes: jsonBytes(filter), worth: 1 };
		})
		.filter(({ filter }) => filter.values.length > 1)
		.slice(0, MOST_FILTERS)
		.sort((a, b) => a.filter.values.length - b.filter.values.length);
}

/** Whether a column's texts name single rows, as people or invoices do, and not groups of them. */
export function namesRows(scope: TableScope, grouping: Grouping): boolean {
	if (scope.source.cells(grouping.column).kind !== 'text') return false;
	const named = segmentsOf(scope, grouping, ROWS).filter(({ key }) => key >= 0);
	return named.length * 2 > named.reduce((rows, { count }) => rows + count, 0);
}

// The sets of rows that a period's report is made from.
import { tableScope, type TableScope } from '../../plan/table-scope';
import { valueColumns } from '../../query/engine/quantity';
import { Scope } from '../../query/scope';
import type { Calendar } from '../../query/time/calendar';
import type { Span } from '../../query/time/periods';
import { checkPeriodOptions, refuseOption } from '../../query/time/reporting';
import type { ChartPlan, KpiPlan } from '../../query/types';
import type { DashboardOptions } from '../options';
import { choosePeriod, type Choice } from './choose';
import { historyOf, inStep } from './history';

export interface Focus extends Choice {
	/** The period's rows, with a plan that has no time in it: what is said of time is said of `history`. */
	scope: TableScope;
	/** The same rows, with the whole plan. */
	dated: TableScope;
	/** The rows of `earlier`. */
	before: TableScope | null;
	/** The period and what led up to it, with the charts of time. */
	history: TableScope | null;
	/** The rows of every date. */
	whole: TableScope;
	/** That of the source, whatever the filter keeps. */
	calendar: Calendar | null;
}

/** null where the report is about the whole table. `now` is on the wall clock. */
export function focusOf(whole: TableScope, options: DashboardOptions, now: number): Focus | null {
	checkPeriodOptions(options);
	const period = options.period ?? whole.plan.period;
	const compareWith = options.compareWith ?? whole.plan.compare_with;
	if (!period || period === 'all') return null;
	const { source, plan, t } = whole;
	const { table, profile, dateColumn } = source;
	// Where the source ends is told by all its rows: one client may simply have had a quiet week.
	const unfiltered = (): TableScope =>
		plan.filter ? tableScope(table, profile, { ...plan, filter: undefined }, t) : whole;
	const shared = options.sourceDates?.column === dateColumn ? options.sourceDates : null;
	const calendar = dateColumn === null ? null : (shared ?? unfiltered().calendar());
	if (!calendar && table.rowCount > 0) {
		refuseOption(
			'A period needs a column of dates, and the report has none',
			'Name the date column, or report on the whole table.',
		);
	}
	const choice = choosePeriod({ ...options, period, compareWith }, now, calendar, t);
	// The staff who joined last month are not the headcount.
	if (plan.measure.timeless)
		choice.doubts.push(t('period.standing', { ...plan.row_noun, measure: plan.measure.label }));

	const isOfTime = ({ spec: { x } }: ChartPlan): boolean => x?.column === dateColumn && !x.part;
	// Each card has its own change. A total that stood beside the periods belongs to none of them.
	const isKept = ({ kind, measure }: KpiPlan): boolean =>
		kind !== 'growth' &&
		(!calendar || !valueColumns(measure).some((name) => source.column(name).isTimeless));
	const kpis = plan.kpis.filter(isKept);
	const dateless = {
		...{ ...plan, kpis, roles: { ...plan.roles, primary_date: null } },
		charts: plan.charts.filter((chart) => !isOfTime(chart)),
	};
	const dated = during(whole, [choice.period]);
	const history = calendar && historyOf(choice, calendar);
	const ofHistory = history?.periods.length && {
		...{ ...plan, kpis, history },
		charts: plan.charts.filter(isOfTime).map((chart) => inStep(chart, history.step, t)),
	};
	const rowsFrom = (start: number): TableScope['source'] =>
		during(whole, [{ start, end: choice.period.end }]).source;
	return {
		...{ ...choice, whole, dated, calendar },
		scope: new Scope(dated.source, dateless, t),
		before: choice.earlier && new Scope(during(whole, [choice.earlier]).source, dateless, t),
		history: ofHistory ? new Scope(rowsFrom(history.periods[0].start), ofHistory, t) : null,
	};
}

/** The rows whose date lies in one of the spans. */
export function during({ source, plan, t }: TableScope, spans: Span[]): TableScope {
	return tableScope(source.table, source.profile, plan, t, source.today, spans);
}

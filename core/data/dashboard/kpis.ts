import { withoutNoise } from '../../common/sum';
import type { KpiPlan, Measure } from '../query/types';
import { addsUpBy, best, rankable, segmentsOf } from '../query/categories';
import { changeOf } from '../findings/change';
import { aggregate, orNull, total } from '../query/engine/aggregate';
import { categoryOf } from '../query/engine/labels';
import { isPlainTotal, isRowCount, isSameQuantity, valueColumns } from '../query/engine/quantity';
import { COMPACT_FROM, formatValue } from '../language/format';
import type { Scope } from '../query/scope';
import { compareLatest } from '../query/time/comparison';
import { overTime, type Timeline } from '../query/time/timeline';
import type { Kpi } from './types';
import { clipped, counted, percent, PERCENT } from '../language/words';

type Figure = Omit<Kpi, 'id' | 'label'>;

const MIN_SPARKLINE_POINTS = 4;
const MIN_ROWS_FOR_CHANGE = 20;

export function computeKpi(scope: Scope, plan: KpiPlan): Kpi {
	const { id, label, measure } = plan;
	if (plan.kind === 'top') return { id, label, ...topItem(scope, measure, plan.dimension) };
	if (plan.kind === 'growth') return { id, label, ...growth(scope, measure) };
	const figure = plainValue(scope, measure);
	const isHeadline = id === scope.plan.kpis[0].id;
	return { id, label, ...figure, ...(isHeadline && inFull(figure, scope.locale)) };
}

/** A reader holds the headline against their books, for which "118.7M" will not do. */
function inFull({ value, format }: Figure, locale: string): Pick<Figure, 'caption'> {
	const isAbbreviated =
		['money', 'number'].includes(format.kind) && Math.abs(value ?? 0) >= COMPACT_FROM.rounded;
	return isAbbreviated ? { caption: formatValue(value, format, locale, 'exact') } : {};
}

function figureOf(value: number, { format }: Pick<Measure, 'format'>, locale: string): Figure {
	return { value: orNull(value), format, display: formatValue(value, format, locale, 'rounded') };
}

function plainValue(scope: Scope, measure: Measure): Figure {
	const { source, locale, plan } = scope;
	const { values, counts } = aggregate(source, measure);
	const isBlank = isPlainTotal(measure) && counts[0] === 0;
	const figure = figureOf(isBlank ? NaN : values[0], measure, locale);
	const timeline = scope.trendTimeline();
	const isTimeless =
		measure.format.kind === 'date' ||
		valueColumns(measure).some((name) => source.column(name).isTimeless);
	if (!timeline || isTimeless || figure.value === null) return figure;

	const sparkline = sparklineOf(scope, measure, timeline);
	const hasOwnCard = plan.kpis.some(
		(kpi) => kpi.kind === 'growth' && isSameQuantity(kpi.measure, measure),
	);
	// Between a few scattered rows, any change or shape is an accident of their dates.
	const isScattered =
		scope.rowCount < MIN_ROWS_FOR_CHANGE &&
		timeline.calendar.density < 0.75 &&
		timeline.calendar.cadence === 'day';
	const comparison =
		hasOwnCard || isScattered ? null : compareLatest(source, measure, timeline, locale);
	return {
		...figure,
		...(comparison ? { change: changeOf(measure, comparison, locale) } : {}),
		...(sparkline.length >= MIN_SPARKLINE_POINTS && !isScattered ? { sparkline } : {}),
	};
}

/** A sparkline has no room to mark an unfinished period, which would look like a fall. */
function sparklineOf({ source }: Scope, measure: Measure, timeline: Timeline): (number | null)[] {
	const { values } = overTime(source, measure, timeline.axis);
	return Array.from(values, orNull).filter((_, index) => !timeline.periods[index].uncovered);
}

function growth(scope: Scope, measure: Measure): Figure {
	const { source, locale } = scope;
	const timeline = scope.trendTimeline();
	const comparison = timeline && compareLatest(source, measure, timeline, locale);
	if (!comparison) {
		const caption = `Needs two whole ${timeline?.step ?? 'period'}s`;
		return { ...figureOf(NaN, { format: PERCENT }, locale), caption };
	}
	const change = changeOf(measure, comparison, locale);
	const { format } = measure;
	const [current, previous] = [change.current, change.previous].map((value) =>
		formatValue(value, format, locale, 'rounded'),
	);
	const points = withoutNoise((change.current - change.previous) * (format.scale ?? 1));
	return {
		value: format.kind === 'percent' ? points : change.ratio,
		format: PERCENT,
		display: change.display,
		caption: `${current} vs ${previous}${comparison.per ? ` per ${comparison.per}` : ''}`,
		change,
	};
}

function topItem(scope: Scope, measure: Measure, column: string): Figure {
	const { source, locale, plan } = scope;
	const grouping = { column };
	const segments = segmentsOf(scope, grouping, measure);
	const named = segments.filter(({ key, count }) => key >= 0 && count > 0);
	const [top, next] = best(scope, grouping, rankable(named, measure), 2, ({ value }) => value);
	if (!top) return figureOf(NaN, measure, locale);

	const figure = figureOf(top.value, measure, locale);
	const parts = [isRowCount(measure) ? counted(top.value, plan.row_noun, locale) : figure.display];
	if (
		addsUpBy(scope, grouping, measure) &&
		top.value > 0 &&
		segments.every(({ value }) => value >= 0)
	) {
		parts.push(`${percent(top.value / total(source, measure), locale)} of the total`);
	}
	const nameOf = (key: number): string => clipped(categoryOf(source, grouping, key, locale).label);
	if (next?.value === top.value) parts.push(`tied with ${nameOf(next.key)}`);
	return { ...figure, display: nameOf(top.key), caption: parts.join(', ') };
}

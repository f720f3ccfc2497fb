import { withoutNoise } from '../../common/sum';
import type { Translator } from '../language';
import type { KpiPlan, Measure } from '../query/types';
import { addsUpBy, best, rankable, segmentsOf, type Segment } from '../query/categories';
import { changeOf } from '../findings/change';
import { aggregate, orNull, total } from '../query/engine/aggregate';
import { categoryOf } from '../query/engine/labels';
import { isPlainTotal, isRowCount, valueColumns } from '../query/engine/quantity';
import { COMPACT_FROM, PERCENT } from '../language/format';
import type { Scope } from '../query/scope';
import { compareLatest } from '../query/time/comparison';
import { overTime, type Timeline } from '../query/time/timeline';
import type { Kpi } from './types';
import { clipped } from '../language/words';

type Figure = Omit<Kpi, 'id' | 'label' | 'formula' | 'definition'>;

const MIN_SPARKLINE_POINTS = 4;
const MIN_ROWS_FOR_SHAPE = 20;

export function computeKpi(scope: Scope, plan: KpiPlan): Kpi {
	const { id, label, measure } = plan;
	const about = { id, label, formula: measure.formula, definition: measure.definition ?? '' };
	if (plan.kind === 'top') return { ...about, ...topItem(scope, measure, plan.dimension) };
	if (plan.kind === 'growth') return { ...about, ...growth(scope, measure) };
	const figure = plainValue(scope, measure);
	const isHeadline = id === scope.plan.kpis[0].id;
	return { ...about, ...figure, ...(isHeadline && inFull(figure, scope.t)) };
}

/** A reader holds the headline against their books, for which "118.7M" will not do. */
function inFull({ value, format }: Figure, t: Translator): Pick<Figure, 'caption'> {
	const isAbbreviated =
		['money', 'number'].includes(format.kind) && Math.abs(value ?? 0) >= COMPACT_FROM.rounded;
	return isAbbreviated ? { caption: t.value(value, format, 'exact') } : {};
}

function figureOf(value: number, { format }: Pick<Measure, 'format'>, t: Translator): Figure {
	return { value: orNull(value), format, display: t.value(value, format) };
}

/** A column of nothing but blanks has no total. */
export function totalOf({ source }: Scope, measure: Measure): number | null {
	const { values, counts } = aggregate(source, measure);
	return isPlainTotal(measure) && counts[0] === 0 ? null : orNull(values[0]);
}

function plainValue(scope: Scope, measure: Measure): Figure {
	const { source, t } = scope;
	const figure = figureOf(totalOf(scope, measure) ?? NaN, measure, t);
	const timeline = scope.trendTimeline();
	const isTimeless =
		measure.timeless ||
		measure.format.kind === 'date' ||
		valueColumns(measure).some((name) => source.column(name).isTimeless);
	if (!timeline || isTimeless || figure.value === null) return figure;

	const sparkline = sparklineOf(scope, measure, timeline);
	// Between a few scattered rows, any shape is an accident of their dates.
	const isScattered =
		scope.rowCount < MIN_ROWS_FOR_SHAPE &&
		timeline.calendar.density < 0.75 &&
		timeline.calendar.cadence === 'day';
	return sparkline.length >= MIN_SPARKLINE_POINTS && !isScattered
		? { ...figure, sparkline }
		: figure;
}

/** A sparkline has no room to mark an unfinished period, which would look like a fall. */
function sparklineOf({ source }: Scope, measure: Measure, timeline: Timeline): (number | null)[] {
	const { values } = overTime(source, measure, timeline.axis);
	return Array.from(values, orNull).filter((_, index) => !timeline.periods[index].uncovered);
}

function growth(scope: Scope, measure: Measure): Figure {
	const { source, t } = scope;
	const timeline = scope.trendTimeline();
	const comparison = timeline && compareLatest(source, measure, timeline, t);
	if (!comparison) {
		const caption = t('cards.needsPeriods', { step: timeline?.step ?? 'any' });
		return { ...figureOf(NaN, { format: PERCENT }, t), caption };
	}
	const change = changeOf(measure, comparison, t);
	const { format } = measure;
	const [current, previous] = [change.current, change.previous].map((value) =>
		t.value(value, format),
	);
	const points = withoutNoise((change.current - change.previous) * (format.scale ?? 1));
	return {
		value: format.kind === 'percent' ? points : change.ratio,
		format: PERCENT,
		display: change.display,
		caption: comparison.per
			? t('cards.versusPer', { current, previous, per: comparison.per })
			: t('cards.versus', { current, previous }),
		change,
	};
}

/** The first two. */
export function leadersOf(scope: Scope, measure: Measure, column: string): Segment[] {
	const named = segmentsOf(scope, { column }, measure).filter(
		({ key, count }) => key >= 0 && count > 0,
	);
	return best(scope, { column }, rankable(named, measure), 2, ({ value }) => value);
}

function topItem(scope: Scope, measure: Measure, column: string): Figure {
	const { source, t, plan } = scope;
	const grouping = { column };
	const segments = segmentsOf(scope, grouping, measure);
	const [top, next] = leadersOf(scope, measure, column);
	if (!top) return figureOf(NaN, measure, t);

	const figure = figureOf(top.value, measure, t);
	const parts = [isRowCount(measure) ? t.counted(top.value, plan.row_noun) : figure.display];
	if (
		addsUpBy(scope, grouping, measure) &&
		top.value > 0 &&
		segments.every(({ value }) => value >= 0)
	) {
		parts.push(t('cards.ofTotal', { share: top.value / total(source, measure) }));
	}
	const nameOf = (key: number): string => clipped(categoryOf(source, grouping, key, t).label);
	if (next?.value === top.value) parts.push(t('cards.tied', { name: nameOf(next.key) }));
	return { ...figure, display: nameOf(top.key), caption: parts.join(', ') };
}

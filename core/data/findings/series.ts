import { sumOf } from '../../common/sum';
import type { Translator } from '../language';
import type { Measure } from '../query/types';
import type { TimeStep } from '../profile/types';
import { accumulates, isMean, ROWS } from '../query/engine/quantity';
import type { Scope } from '../query/scope';
import type { Calendar } from '../query/time/calendar';
import { exposure } from '../query/time/coverage';
import { aggregate } from '../query/engine/aggregate';
import { isRegular, solidStretch } from '../query/time/evidence';
import { isFiner, partOf, periodLabel, STEP_LENGTH, STEPS } from '../query/time/periods';
import { overTime, timelineOf } from '../query/time/timeline';
import { mean } from './statistics';
import { isRatio, ratioParts } from '../query/engine/ratio';

export interface Point {
	start: number;
	/** The figure, as a chart shows it. */
	value: number;
	/** The figure as if all periods were equally long. Tests use this. */
	level: number;
	/** The rows behind it. */
	count: number;
	/** Of a ratio: its denominator. */
	weight: number;
}

/** The whole periods in which there is something to measure, in order. */
export interface TimeSeries {
	column: string;
	step: TimeStep;
	points: Point[];
	/** False where thin early periods, or all but the latest thousand or so, are left out. */
	isWhole: boolean;
}

const MOST_PERIODS = 1100;
/** With fewer scattered rows, a series shows when single rows fell. */
const FEWEST_ROWS_A_PERIOD = 3;
const WANTED_PERIODS = { least: 12, most: 120 };

export function wholeSeries(
	{ source }: Scope,
	calendar: Calendar,
	measure: Measure,
	step: TimeStep,
): TimeSeries {
	const { periods, axis } = timelineOf(source, calendar, step, MOST_PERIODS);
	const { values, counts } = overTime(source, measure, axis);
	const ratio = isMean(measure) ? undefined : ratioParts(measure);
	const weights = ratio ? overTime(source, ratio.denominator, axis).values : counts;
	const [first, last] = solidStretch(aggregate(source, ROWS, [axis]).counts, calendar);
	const open = [...periods.keys()].filter(
		(index) =>
			index >= first &&
			index <= last &&
			!periods[index].uncovered &&
			!Number.isNaN(values[index]) &&
			isOpen(calendar, periods[index].start, step),
	);
	const lengths = open.map(
		(index) => (accumulates(measure) && exposure(calendar, periods[index], step)) || 1,
	);
	const usualLength = mean(lengths);
	const points = open.map((index, place) => ({
		start: periods[index].start,
		value: values[index],
		level: (values[index] * usualLength) / lengths[place],
		count: counts[index],
		weight: weights[index],
	}));
	const lost = (points[0]?.start ?? calendar.start) - calendar.start;
	const isWhole = lost <= Math.max(STEP_LENGTH[step] * 1.1, (calendar.end - calendar.start) / 20);
	return { column: calendar.column, step, points, isWhole };
}

/** That a shop sells nothing while it is shut is no finding. */
function isOpen({ weekdays, clock }: Calendar, start: number, step: TimeStep): boolean {
	if (isFiner('day', step)) return true;
	if (!weekdays[partOf(start, 'weekday')]) return false;
	return step === 'day' || (clock?.shareByHour[partOf(start, 'hour')] ?? 0) > 0.002;
}

/** For a sentence to say where its figures start, if the report starts earlier. */
export function startOf(
	{ points, step, isWhole }: TimeSeries,
	t: Translator,
): { isWhole: boolean; start: string } {
	return {
		isWhole,
		start: periodLabel(points[0].start, step === 'hour' || step === 'week' ? 'day' : step, t),
	};
}

export function finestStep({ clock, cadence }: Calendar): TimeStep {
	return clock ? 'hour' : cadence;
}

/** The trend chart's series, or the nearest one with a number of periods that tests work well on. */
export function mainSeries(scope: Scope, measure: Measure): TimeSeries | null {
	const timeline = scope.trendTimeline();
	if (!timeline) return null;
	const { calendar } = timeline;
	const steps = STEPS.filter((step) => !isFiner(step, finestStep(calendar)));
	const periodsOf = (step: TimeStep): number => (calendar.end - calendar.start) / STEP_LENGTH[step];
	let index = Math.max(0, steps.indexOf(timeline.step));
	while (index < steps.length - 1 && periodsOf(steps[index]) > WANTED_PERIODS.most) index++;
	let series = wholeSeries(scope, calendar, measure, steps[index]);
	while (series.points.length < WANTED_PERIODS.least && index > 0) {
		if (periodsOf(steps[--index]) > Math.min(2 * WANTED_PERIODS.most, calendar.rows)) break;
		series = wholeSeries(scope, calendar, measure, steps[index]);
	}
	const rows = sumOf(series.points.map(({ count }) => count));
	return isRegular(calendar) || rows >= FEWEST_ROWS_A_PERIOD * series.points.length ? series : null;
}

/** The figure of a usual one of these periods. */
export function usualValue(points: Point[], measure: Measure): number {
	if (!isRatio(measure)) return mean(points.map(({ value }) => value));
	const weighted = sumOf(points.map(({ value, weight }) => value * weight));
	return weighted / sumOf(points.map(({ weight }) => weight));
}

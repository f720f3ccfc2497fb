import type { Translator } from '../../language';
import type { TimeStep } from '../../profile/types';
import { aggregate } from '../engine/aggregate';
import {
	aggregationOf,
	isConditional,
	isPlainTotal,
	quantityOf,
	ROWS,
	soleTerm,
} from '../engine/quantity';
import type { Reduced } from '../engine/reduce';
import type { Axis, Quantity, Source } from '../engine/types';
import { call } from '../formula/tree';
import type { Category } from '../types';
import type { Calendar } from './calendar';
import { extentOf, uncoveredEdge } from './coverage';
import {
	addSteps,
	isFiner,
	isoOf,
	periodLabel,
	periodStart,
	STEP_LENGTH,
	STEPS,
	type Span,
} from './periods';

export interface Period extends Span {
	uncovered: 'start' | 'end' | null;
	marked?: boolean;
}

/** The periods of a time axis that a report has fixed. They begin at midnight, on any weekday. */
export type History = Pick<Timeline, 'step' | 'periods'>;

/** Every period from the first row's to the last row's, with or without rows. */
export interface Timeline {
	calendar: Calendar;
	step: TimeStep;
	periods: Period[];
	axis: Axis;
	/** Earlier periods were left off, since no chart could show so many. */
	isCut: boolean;
}

const MAX_CHART_PERIODS = 750;
const MOST_POINTS = 36;

/** For a plan that names no step: the finest that the dates allow and a chart can hold. */
export function naturalStep(calendar: Calendar): TimeStep {
	const finest = calendar.clock ? 'hour' : calendar.cadence;
	const fits = (step: TimeStep): boolean => {
		const [first, last] = extentOf(calendar, step);
		return !isFiner(step, finest) && last - first < MOST_POINTS * STEP_LENGTH[step];
	};
	return STEPS.find(fits) ?? 'year';
}

export function timelineOf(
	source: Source,
	calendar: Calendar,
	step: TimeStep,
	maxPeriods = MAX_CHART_PERIODS,
): Timeline {
	const [first, last] = extentOf(calendar, step).map((time) => periodStart(time, step));
	const earliest = Math.max(first, addSteps(last, step, 1 - maxPeriods));
	const periods: Period[] = [];
	for (let start = earliest; start <= last; start = addSteps(start, step, 1)) {
		const span = { start, end: addSteps(start, step, 1) };
		const isEdge = start === first || start === last;
		const isToCome = step !== 'hour' && span.end > (calendar.today ?? Infinity);
		const edge = isEdge ? uncoveredEdge(calendar, span, step) : null;
		periods.push({ ...span, uncovered: isToCome ? 'end' : edge });
	}
	const axis = spanAxis(source, calendar.column, step, periods);
	return { calendar, step, periods, axis, isCut: earliest > first };
}

/** A slot for each of the ascending `spans`, whose edges are those of periods of `step`. */
export function spanAxis(source: Source, column: string, step: TimeStep, spans: Span[]): Axis {
	const grouping = { column, step };
	const starts = source.keys(grouping) as Float64Array;
	const slotOf = new Int32Array(starts.length + 1).fill(-1);
	let slot = 0;
	starts.forEach((start, key) => {
		while (slot < spans.length && spans[slot].end <= start) slot++;
		if (slot < spans.length && spans[slot].start <= start) slotOf[key + 1] = slot;
	});
	return { grouping, slotOf, size: spans.length, isTime: true };
}

export function periodCategories({ periods, step }: Timeline, t: Translator): Category[] {
	const years = new Set(periods.map(({ start }) => periodStart(start, 'year')));
	return periods.map(({ start, uncovered, marked }) => ({
		key: isoOf(start, step === 'hour'),
		label: periodLabel(start, step, t, years.size > 1),
		...(uncovered ? { partial: true } : {}),
		...(marked ? { marked } : {}),
	}));
}

/** The quantity in each slot of a time axis. Rows whose cells are all blank are a gap, not a 0. */
export function overTime(source: Source, quantity: Quantity, axis: Axis): Reduced {
	const result = aggregate(source, quantity, [axis]);
	const value = aggregationOf(quantity) === 'sum' ? soleTerm(quantity)?.value : undefined;
	const isOfColumn = value?.kind === 'reference';
	if (!isPlainTotal(quantity) && !isOfColumn) return result;
	// Rows that only fail a condition are there, and add up to 0.
	const { counts: filled } =
		isOfColumn && isConditional(quantity)
			? aggregate(source, quantityOf(call('Count', value)), [axis])
			: result;
	const { counts: rows } = aggregate(source, ROWS, [axis]);
	const isBlank = (slot: number): boolean => filled[slot] === 0 && rows[slot] > 0;
	return { ...result, values: result.values.map((value, slot) => (isBlank(slot) ? NaN : value)) };
}

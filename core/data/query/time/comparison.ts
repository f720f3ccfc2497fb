import { accumulates, isLevel } from '../engine/quantity';
import type { Axis, Quantity, Source } from '../engine/types';
import { exposure, exposureUnit } from './coverage';
import { isFiner, periodLabel, periodName, prepositionFor, type Span } from './periods';
import { overTime, spanAxis, type Timeline } from './timeline';

/** The latest stretch of time and the like one before it. */
export interface Comparison {
	/** Slot 0 is the earlier stretch, slot 1 the latest. */
	axis: Axis;
	/** What each stretch's figure is divided by: its days where their number differs, or 1. */
	divisors: number[];
	/** "day", where figures are divided. */
	per: string | null;
	previous: number;
	current: number;
	/** "Nov 2025 vs Oct 2025" */
	basis: string;
	/** Each stretch as a sentence names it, the earlier first. */
	names: string[];
	/** "in" or "on", before the latest one's name. */
	preposition: string;
	/** The latest stretch is this many periods long, and ends with the period at this index. */
	length: number;
	lastIndex: number;
}

/** Days and hours differ by their place in the week or day, so whole cycles are compared. */
const CYCLES: Partial<Record<Timeline['step'], number>> = { hour: 24, day: 7 };

/** null when the data does not hold two whole periods with a figure. */
export function compareLatest(
	source: Source,
	quantity: Quantity,
	timeline: Timeline,
	locale: string,
): Comparison | null {
	const { calendar, step, periods } = timeline;
	const { values, counts } = overTime(source, quantity, timeline.axis);
	// A level is as good in the middle of a period as at its end.
	const isStanding = isLevel(quantity);
	const isWhole = (index: number): boolean => isStanding || !periods[index].uncovered;
	const hasGaps = isFiner(step, calendar.cadence);
	const usable = [...periods.keys()].filter(
		(index) => isWhole(index) && !Number.isNaN(values[index]) && (!hasGaps || counts[index] > 0),
	);
	if (usable.length < 2) return null;

	const lastIndex = usable[usable.length - 1];
	const cycle = hasGaps ? 1 : (CYCLES[step] ?? 1);
	const available = lastIndex - (isWhole(0) ? 0 : 1) + 1;
	const length = available >= 2 * cycle && !isStanding ? cycle : 1;
	const hasCycle = cycle > 1 && (length > 1 || usable.includes(lastIndex - cycle));
	const earlierIndex = hasCycle ? lastIndex - cycle : usable[usable.length - 2];
	const spans = [earlierIndex, lastIndex].map((index) => ({
		start: periods[index - length + 1].start,
		end: periods[index].end,
	}));

	const axis = spanAxis(source, calendar.column, step, spans);
	const days = spans.map((span) => (accumulates(quantity) && exposure(calendar, span, step)) || 1);
	const per = days[0] === days[1] ? null : exposureUnit(calendar);
	const divisors = per ? days : [1, 1];
	const [previous, current] = overTime(source, quantity, axis).values.map(
		(value, slot) => value / divisors[slot],
	);
	if (Number.isNaN(previous) || Number.isNaN(current)) return null;
	const { basis, names } = describe(spans, length, timeline, locale);
	return {
		...{ axis, divisors, per, previous, current, names, length, lastIndex },
		preposition: length > 1 ? 'in' : prepositionFor(step),
		basis: per ? `${basis}, per ${per}` : basis,
	};
}

function describe(
	spans: Span[],
	length: number,
	{ step }: Timeline,
	locale: string,
): Pick<Comparison, 'basis' | 'names'> {
	if (length > 1) {
		const last = periodLabel(spans[1].end - 1, 'day', locale, false);
		const latest = step === 'day' ? `${length} days to ${last}` : `last ${length} hours`;
		return {
			basis: `${latest[0].toUpperCase()}${latest.slice(1)} vs the ${length} before`,
			names: [`the ${length} ${step}s before`, `the ${latest}`],
		};
	}
	const [earlier, latest] = spans.map(({ start }) => periodLabel(start, step, locale, false));
	return {
		basis: `${step === 'week' ? 'Week of ' : ''}${latest} vs ${earlier}`,
		names: spans.map(({ start }) => periodName(start, step, locale)),
	};
}

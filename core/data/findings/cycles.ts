import type { TimeStep } from '../profile/types';
import { median } from '../query/engine/quantile';
import { partOf, STEP_LENGTH } from '../query/time/periods';
import { constantTerm, significance, type Term } from './regression';
import type { TimeSeries } from './series';

/** The cycle in which periods of each step recur. */
export const CYCLES: Partial<Record<TimeStep, { unit: TimeStep; placeOf(time: number): number }>> =
	{
		hour: { unit: 'day', placeOf: (time) => partOf(time, 'hour') },
		day: { unit: 'week', placeOf: (time) => partOf(time, 'weekday') },
		month: { unit: 'year', placeOf: (time) => partOf(time, 'month') },
		quarter: { unit: 'year', placeOf: (time) => Math.floor(partOf(time, 'month') / 3) },
	};

export interface Cycle {
	/** Each point's place in the cycle. */
	places: number[];
	/** The different places, ascending. */
	distinct: number[];
	/** For each place, 1 at its points. */
	terms: Term[];
	/** How often the cycle is gone through. */
	repeats: number;
	/** The chance of so regular a pattern in noise. */
	p: number;
}

/** Time in periods, so that gaps count. */
export function timeTerm({ points, step }: TimeSeries): Term {
	return points.map(({ start }) => (start - points[0].start) / STEP_LENGTH[step]);
}

/** null unless the series goes through its cycle at least twice. */
export function cycleOf(series: TimeSeries): Cycle | null {
	const { points, step } = series;
	const cycle = CYCLES[step];
	if (!cycle) return null;
	const places = points.map(({ start }) => cycle.placeOf(start));
	const distinct = [...new Set(places)].sort((a, b) => a - b);
	const repeats = points.length / distinct.length;
	if (distinct.length < 2 || repeats < 1.9) return null;
	const terms = distinct.map((place) => places.map((each) => Number(each === place)));
	const known = [constantTerm(points.length), timeTerm(series)];
	const levels = points.map(({ level }) => level);
	// A pattern that grows with the business is regular only in proportion.
	const forms = levels.every((level) => level > 0) ? [levels, levels.map(Math.log)] : [levels];
	const p = Math.min(...forms.map((values) => significance(values, known, terms)));
	return { places, distinct, terms, repeats, p: Math.min(1, p * Math.sqrt(forms.length)) };
}

/** How far each point's place in the cycle usually lies from the middle. */
export function cycleOffsets(values: number[], { places, distinct }: Cycle): number[] {
	const usual = distinct.map((place) => median(values.filter((_, at) => places[at] === place)));
	const middle = median(usual);
	return places.map((place) => usual[distinct.indexOf(place)] - middle);
}

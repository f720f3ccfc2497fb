import type { Insight } from '../types';

/** An insight, with what to do about it. `text` and the advice are one sentence each. */
export interface Finding extends Insight {
	advice?: { title: string; text: string };
	/** The headers of the columns that it is about. A model may see these when values are hidden. */
	columns?: string[];
	/** Its names, dates and amounts as written. When values are hidden, a model sees only the keys. */
	facts?: Record<string, string>;
}

/**
 * The chance of a false claim that each kind of test may take on one table. Trend, change point,
 * season and correlation together make 2 in 100, which leaves room for data that is not normal.
 */
export const FALSE_ALARM = 0.005;

/** An odd segment is only a place to look, and its test is the most cautious, so it may risk more. */
export const FALSE_SEGMENT_ALARM = 0.02;

/** From 0 to 1 as an effect grows; a half at `notable`. */
export function strength(effect: number, notable: number): number {
	return Math.abs(effect) === Infinity ? 1 : Math.abs(effect) / (Math.abs(effect) + notable);
}

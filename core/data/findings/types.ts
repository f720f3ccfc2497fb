export interface Change {
	/** A fraction of `previous`; null where that means nothing. */
	ratio: number | null;
	current: number;
	previous: number;
	direction: 'up' | 'down' | 'flat';
	tone: 'good' | 'bad' | 'neutral';
	/** "+4.2%" */
	display: string;
	/** "Nov 2025 vs Oct 2025" */
	basis: string;
}

export interface Insight {
	/** trend, change_point, seasonality, outlier, concentration, correlation, driver, or a domain's own. */
	kind: string;
	text: string;
	/** Higher comes first. */
	score: number;
	tone: 'good' | 'bad' | 'neutral';
	/** The numbers and names that the text rests on. */
	figures: Record<string, unknown>;
}

export interface Recommendation {
	title: string;
	text: string;
	source: 'rules' | 'model';
}

export interface DataQuality {
	/** 0 to 100; null when there are no rows. */
	score: number | null;
	grade: 'A' | 'B' | 'C' | 'D' | 'F' | null;
	checks: { id: string; label: string; score: number; detail: string }[];
	reasons: string[];
}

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

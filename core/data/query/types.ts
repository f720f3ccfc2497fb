import type { ValueFormat } from '../language/types';
import type { TimeStep } from '../profile/types';

export interface Roles {
	/** null: rows are counted. */
	primary_measure: string | null;
	/** A date column, a number column of years, or unpivoted periods that have no year (text). */
	primary_date: string | null;
	dimensions: string[];
	secondary_measures: string[];
	ignore: string[];
}

export interface Condition {
	column: string;
	op: 'in' | 'not_in' | 'gt' | 'gte' | 'lt' | 'lte' | 'contains' | 'missing' | 'present';
	/** A list for `in` and `not_in`. Dates are ISO. */
	value?: string | number | (string | number)[];
}

export const MEASURE_AGGREGATIONS = [
	'sum',
	'average',
	'latest',
	'count',
	'share',
	'distinct',
	'min',
	'max',
	'median',
	'p95',
] as const;
export type MeasureAggregation = (typeof MEASURE_AGGREGATIONS)[number];

/** One aggregate of one column: how plans of version 1 stated a figure. It is read as a formula. */
export interface SimpleMeasure {
	/** null: rows. */
	column: string | null;
	/** `share` is the fraction of the column's present cells that meet `matching`. */
	aggregation: MeasureAggregation;
	/** With a date as `column`: each row's value is the seconds from this date column to that one. */
	since?: string;
	/** Each row's value is multiplied by this column's. */
	times?: string;
	where?: Condition[];
	matching?: Condition[];
}

/** One figure for any set of rows. */
export interface Measure {
	/** It names columns only: references to other metrics are written out. */
	formula: string;
	/** For a client's eyes, whole: "Average Call Duration". */
	label: string;
	format: ValueFormat;
	/** Which way is good news. */
	good: 'up' | 'down' | 'neither';
	/** In plain words. Without it, the formula is put into words. */
	definition?: string;
	/** It tells how things stand, and the rows' dates do not tell how they stood before. */
	timeless?: boolean;
}

/** A user's own figure. Its id is the slug of its name. */
export interface Metric {
	name: string;
	/** It may refer to other metrics by their names. */
	formula: string;
	/** Default: what follows from its parts. */
	format?: 'number' | 'money' | 'percent' | 'multiple' | 'duration' | 'date' | ValueFormat;
	good?: Measure['good'];
	/** For the report's period: a number, a column's name, or a formula. */
	target?: number | string;
	definition?: string;
	/** It tells how things stand, and the rows' dates do not tell how they stood before. */
	timeless?: boolean;
}

export type TargetPlan = { value: number } | { column: string } | { formula: string };

export type KpiPlan = {
	id: string;
	label: string;
	measure: Measure;
	/** It has no card where it has no figure. */
	optional?: boolean;
	target?: TargetPlan;
} & (
	| { kind: 'value' }
	/** The last whole period against the one before. */
	| { kind: 'growth' }
	| { kind: 'top'; dimension: string }
);

export const CHART_TYPES = [
	'line',
	'bar_horizontal',
	'donut',
	'bar_grouped',
	'scatter',
	'area_stacked',
	'heatmap',
	'funnel',
	'histogram',
] as const;
export type ChartType = (typeof CHART_TYPES)[number];

export interface ChartPlan {
	id: string;
	type: ChartType;
	title: string;
	spec: ChartSpec;
	rationale: string;
}

/**
 * | Type | Fields |
 * | --- | --- |
 * | line | `x` a date; `split` or several measures for several lines |
 * | area_stacked | `x` a date; `split` |
 * | bar_horizontal, donut | `x` |
 * | bar_grouped | `x`; `split` or several measures; with neither, upright bars |
 * | heatmap | `x` across, `split` down |
 * | funnel | `x` with ordered values, or one measure a stage and no `x` |
 * | scatter | two measures, across and up: a dot for each row, or for each value of `x` |
 * | histogram | one measure, whose column is binned |
 */
export interface ChartSpec {
	measures: Measure[];
	x?: Grouping;
	split?: Grouping;
}

export interface Grouping {
	/** With a `formula`, the name under which its values are shown. */
	column: string;
	/** Each row's group, such as `If([Age] < 30, "Under 30", "30 and over")`. */
	formula?: string;
	/** Dates: one group for each period. */
	step?: TimeStep;
	/** Dates and times of day: one group for each weekday, hour or month of the year. */
	part?: 'weekday' | 'hour' | 'month';
	/** The most groups shown, "Other" included. */
	limit?: number;
	/** A natural order. Without it the largest comes first. */
	order?: string[];
}

export interface Category {
	/** The cell value, which a filter takes, or the ISO start of a period. */
	key: string;
	label: string;
	/** The long tail put together. */
	other?: boolean;
	/** A period that the data does not cover to its end, or from its start. */
	partial?: boolean;
	/** Part of the period that the report is about. */
	marked?: boolean;
}

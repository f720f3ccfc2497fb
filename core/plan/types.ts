import type { AggregationPin, TimeStep, ValueFormat } from '../profile/types';
import type { Table } from '../table/types';
import type { RunLogOptions, RunLogPlan } from './runs/types';

export type { RunLogColumns, RunLogOptions, RunLogPlan } from './runs/types';

/** Users pin plans in their workflows, so a change of shape needs a new version and a migration. */
export const PLAN_VERSION = 1;

export const DOMAINS = ['revenue', 'support', 'calls', 'chat', 'workflow_runs', 'generic'] as const;
export type Domain = (typeof DOMAINS)[number];

/** Plain JSON. Columns are named as in the profile. */
export interface Plan {
	version: number;
	domain: Domain;
	title: string;
	/** What one row is, in lower case: "order" and "orders". */
	row_noun: { one: string; many: string };
	roles: Roles;
	/** What the trend, the findings and the summary are about. */
	measure: Measure;
	/** Holds for every figure. */
	where?: Condition[];
	/** The headline first. */
	kpis: KpiPlan[];
	charts: ChartPlan[];
	/** Only in the plan of a run log. */
	run_log?: RunLogPlan;
	plan_source: 'llm' | 'fallback';
	model_used: string | null;
	warning: string | null;
}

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

/** One figure for any set of rows. */
export interface Measure {
	/** null: rows. */
	column: string | null;
	/**
	 * `count` counts rows, or a column's present cells. `share` is the fraction of those that meet
	 * `matching`. `latest` adds up the rows of the last date in the set.
	 */
	aggregation: MeasureAggregation;
	/** With a date as `column`: each row's value is the seconds from this date column to that one. */
	since?: string;
	/** Each row's value is multiplied by this column's: a quantity by its price. */
	times?: string;
	/** Only these rows count. */
	where?: Condition[];
	matching?: Condition[];
	/** For a client's eyes, whole: "Average Call Duration". */
	label: string;
	format: ValueFormat;
	/** Which way is good news. */
	good: 'up' | 'down' | 'neither';
}

export type KpiPlan =
	| { id: string; kind: 'value'; label: string; measure: Measure }
	/** The last whole period against the one before. */
	| { id: string; kind: 'growth'; label: string; measure: Measure }
	| { id: string; kind: 'top'; label: string; measure: Measure; dimension: string };

export type ChartType =
	| 'line'
	| 'bar_horizontal'
	| 'donut'
	| 'bar_grouped'
	| 'scatter'
	| 'area_stacked'
	| 'heatmap'
	| 'funnel'
	| 'histogram';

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
	column: string;
	/** Dates: one group for each period. */
	step?: TimeStep;
	/** Dates and times of day: one group for each weekday, hour or month of the year. */
	part?: 'weekday' | 'hour' | 'month';
	/** The most groups shown, "Other" included. */
	limit?: number;
	/** A natural order. Without it the largest comes first. */
	order?: string[];
}

/** Any chat model: one of n8n's, an OpenAI-compatible gateway, or the caller's own. */
export interface Model {
	name: string;
	complete(request: { system: string; user: string }, signal?: AbortSignal): Promise<string>;
}

export interface PlanOptions {
	/** Only a model needs it: it is shown five rows. */
	table?: Table;
	model?: Model;
	/** What the reader wants to know, in words. */
	goal?: string;
	/** Roles that are given are kept; the rest are chosen. */
	roles?: Partial<Roles>;
	aggregations?: AggregationPin[];
	/** A whole plan or part of one, as an object or as JSON text. No model is asked. */
	plan?: object | string;
	/** Whether the table is a run log, or which columns make it one. Default: it is recognised. */
	runLog?: boolean | RunLogOptions;
	/** Keeps every cell value from the model. */
	hideValues?: boolean;
	signal?: AbortSignal;
}

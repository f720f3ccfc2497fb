import type { ValueFormat } from '../language/types';
import type { Reading, Result } from '../table/types';

export type InferredType = 'date' | 'numeric' | 'categorical' | 'boolean' | 'id' | 'text';
export type Aggregation = 'sum' | 'average' | 'latest' | 'count' | 'share' | 'none';
export type ClosingRow = 'first' | 'last';
export type TimeStep = 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

export type Semantic =
	| 'money'
	| 'unit_price'
	| 'quantity'
	| 'rate'
	| 'rating'
	| 'duration'
	| 'age'
	| 'reading'
	| 'level'
	| 'status'
	| 'category'
	| 'flag'
	| 'code'
	| 'identifier'
	| 'date'
	| 'date_part'
	| 'time_of_day'
	| 'coordinate'
	| 'name'
	| 'text'
	| 'empty';

export interface Profile {
	source_file: string | null;
	row_count: number;
	warnings: string[];
	/** Those of the warnings that a dashboard also shows above its figures. */
	notes?: string[];
	/** A report's own total and result lines. */
	results?: Result[];
	reading: Reading;
	column_profile: ColumnProfile[];
	relations: Relation[];
}

/**
 * How `column` follows from the columns in `of`.
 *
 * | Kind | Meaning |
 * | --- | --- |
 * | sum, product | It is the others added, or the two multiplied; a factor may be a percentage. |
 * | ratio | It is the first over the second, so its figure is that of their sums. |
 * | weighted | It is a ratio of which the table has only the denominator. |
 * | multiple | It is a fixed multiple of the other. |
 * | running_total | It moves by the other from one row to the next. |
 * | correlation | The two numbers move together, by no formula. Strongest first. |
 * | alias | The two categories split the rows alike. |
 * | within | Each of its values belongs to one value of the other, as a city to a country. |
 */
export interface Relation {
	kind:
		| 'sum'
		| 'product'
		| 'ratio'
		| 'weighted'
		| 'multiple'
		| 'running_total'
		| 'correlation'
		| 'alias'
		| 'within';
	column: string;
	of: string[];
	/** A ratio that is written in hundredths or thousandths. */
	factor?: number;
	/** A ratio that is `A / B - 1`, or `1 - A / B`. */
	form?: 'growth' | 'shortfall';
	/** Weighted: a row with no value still weighs, as money spent with no return does. */
	blank_is_zero?: boolean;
}

export interface AggregationPin {
	column: string;
	aggregation: Aggregation;
}

export interface ProfileOptions {
	aggregations?: AggregationPin[];
}

export interface ColumnProfile {
	name: string;
	/** The name for a client's eyes: "Call Duration" for `call_duration_ms`. */
	label: string;
	inferred_type: InferredType;
	semantic: Semantic;
	aggregation: Aggregation;
	format: ValueFormat;
	cardinality: number;
	/** 0 to 100. */
	null_pct: number;
	sample: (string | number)[];
	note?: string;
	derived_from?: string[];
	/** Its sheet hides it. It is in no dashboard, unless a plan, pin or formula names it. */
	hidden?: boolean;
	/** It comes from a lookup sheet, by this column, and so is repeated on each row with that key. */
	joined_on?: string;
	/** It stood beside the periods of an unpivoted table, so it belongs to none of them. */
	outside_periods?: boolean;

	min?: number;
	max?: number;
	/** These three are absent where the amounts are in several currencies. */
	mean?: number;
	std?: number;
	sum?: number;
	currency_column?: string;
	/** Most rows first. The currency is '' for rows that name none. */
	sum_by_currency?: { currency: string; sum: number; rows: number }[];
	/** Where its rows hold several measures or units: the column that names each row's. */
	series_column?: string;
	/** Up to six of them, the likeliest headline first. */
	series?: SeriesProfile[];
	/** A running balance: for each date column that it follows, which of a date's rows closes it. */
	closing_row?: Record<string, ClosingRow>;

	/** ISO, with a time only where the column has times. A column of years has them too. */
	date_min?: string;
	date_max?: string;
	granularity?: TimeStep;

	/** Categories and yes/no columns: the commonest values, most rows first. */
	top_values?: { value: string | number; rows: number }[];
	/** Yes/no columns: the cell values that mean yes. */
	true_values?: (string | number)[];
	/** Weekdays, months, bands, stages: every value, in its natural order. */
	order?: string[];
	/** Values whose rows hold the other values' figures put together, such as "World". */
	aggregate_values?: string[];
}

/** The rows of a number column that have one value in its `series_column`. */
export interface SeriesProfile extends Pick<
	ColumnProfile,
	'label' | 'semantic' | 'aggregation' | 'format'
> {
	value: string;
	rows: number;
}

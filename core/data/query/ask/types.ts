import type { Query } from '../table-query';

export type Cell = string | number | null;

/** Two values of one column, such as two months, to set side by side. */
export interface Comparison {
	column: string;
	from: string;
	to: string;
}

/** A query as a person or a model writes it: the letter case of names and values may be off. */
export interface Question extends Pick<
	Query,
	'filter' | 'where' | 'groupBy' | 'measures' | 'sort' | 'limit'
> {
	compare?: Comparison;
	/** Adds, for each sum and count, its percentage of the total over all groups. */
	percentOfTotal?: boolean;
}

export interface Grid {
	columns: string[];
	rows: Cell[][];
	/** The table rows that the figures are made from. */
	matched_rows: number;
}

export interface QueryAnswer extends Grid {
	/** Before the limit. */
	total_groups: number;
	/** What to know before quoting the figures. */
	notes: string[];
}

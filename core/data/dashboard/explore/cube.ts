import type { Grouping } from '../../query/types';
import type { ColumnInfo } from '../../query/engine/types';
import type { FigurePlan } from '../../query/scope';
import type { Packed } from './pack';

/** Subtotals from which the page recomputes its figures. Versioned with the dashboard. */
export interface Cube {
	plan: FigurePlan;
	columns: ColumnInfo[];
	/** What `Today()` gave, where a figure asked for it. */
	today?: number;
	/** The keys of each grouping, under its `groupingKey`. */
	keys: ({ id: string; texts: string[] } | { id: string; numbers: Packed })[];
	/** Every list of numbers, once; blocks refer to them by position. */
	lists: Packed[];
	blocks: Block[];
	/** What the date range selects by. */
	range: Grouping | null;
	/** The range and filter keys of each detail row. */
	details: Block | null;
}

/** A cell for each combination of its groupings that has rows. The range and filters are in all. */
export interface Block {
	size: number;
	groups: { id: string; keys: number }[];
	/** Under their `inputKey`. */
	inputs: {
		id: string;
		counts: number;
		values?: number;
		times?: number;
		keys?: number;
		scale: number;
	}[];
}

import type { Job } from '../job';
import type { Column, ColumnOverride, DateOrder, DecimalSign } from '../types';
import type { Cells } from './cells';
import type { Remarks } from './remarks';

/** What the whole file shows, for a column that does not show it itself. */
export interface Habits {
	decimal?: DecimalSign;
	dateOrder?: DateOrder;
	/** Semicolons, decimal commas or euros: day-first dates are likelier. */
	european: boolean;
	/** Numbers such as -200 that stand for a missing reading in several columns. */
	missingCodes: Set<number>;
}

/** One column being typed. */
export interface Task {
	cells: Cells;
	/** The user's choices for it, with those for the whole file filled in. */
	override: Omit<ColumnOverride, 'name'>;
	job: Job;
	remarks: Remarks;
	/** Notes a decision in the table's `reading`. */
	record(decision: Omit<ColumnOverride, 'name'>): void;
}

/** A column whose kind is settled, waiting for what the other columns show. */
export interface Draft {
	decimal?: DecimalSign;
	dateOrder?: DateOrder;
	european?: boolean;
	suspect?: { value: number; far: boolean };
	/** The column, and any made from it. */
	finish(habits: Habits): Promise<Column[]>;
}

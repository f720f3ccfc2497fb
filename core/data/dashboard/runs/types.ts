import type { RunLogPlan } from '../../plan/runs/types';
import type { Table } from '../../table/types';

/** What is known of a run log beyond its rows. Times are wall-clock, as in its table. */
export interface RunContext {
	/** The period that it covers. */
	start?: number;
	end?: number;
	/** The workflows that do not save all their runs. */
	partlySaved?: string[];
	unpublished?: string[];
	nodes?: NodeSample;
}

/** From the runs whose node data was read. The worst come first. */
export interface NodeSample {
	failedRuns: number;
	completedRuns: number;
	failing: { workflow: string; node: string; failures: number }[];
	slow: { workflow: string; node: string; seconds: number }[];
}

/** The names of an activity's columns, which programs read. */
export const ACTIVITY_COLUMNS = {
	status: 'Outcome',
	start: 'Started',
	duration: 'Duration',
	workflow: 'Workflow',
	trigger: 'Trigger',
	error: 'Error',
};

/** An instance's runs in one period, and in the one before. Workflows go by their distinct names. */
export interface Activity<Log = Table> {
	/** One row for each run: Started, Workflow, Outcome, Duration in seconds, Trigger and Error. */
	table: Log;
	earlier: Log;
	days: number;
	/** The period, in wall-clock milliseconds. `end` is the first moment after it. */
	start: number;
	end: number;
	/** Where the instance holds nothing as old as the earlier period's start: its oldest run. */
	recordsBegin?: number;
	successesUnsaved: string[];
	failuresUnsaved: string[];
	unpublished: string[];
	nodes: NodeSample;
	timeSaved: NonNullable<RunLogPlan['time_saved']>;
}

import type { OutcomeWords } from './outcomes';

export const RUN_LOG_ROLES = [
	'status',
	'start',
	'end',
	'duration',
	'workflow',
	'trigger',
	'error',
] as const;
export type RunLogRole = (typeof RUN_LOG_ROLES)[number];

/** The columns of a run log, by what they hold. */
export type RunLogColumns = Partial<Record<RunLogRole, string>> & { status: string; start: string };

/** What a user says of a run log. A column that is null is not there; one left out is looked for. */
export type RunLogOptions = Partial<Record<RunLogRole, string | null>> & {
	/** The minutes of work that one completed run saves. */
	minutesSaved?: number;
};

/**
 * The part of a plan that makes its table a run log. The rest of that plan then speaks of the
 * status column by outcome, such as "Failed", and of the duration column in seconds.
 */
export interface RunLogPlan {
	columns: RunLogColumns;
	/** From 0 to 1, for each column. One that the user named has 1. */
	confidence?: Partial<Record<RunLogRole, number>>;
	/** What the plan calls each outcome. Default: as in English. */
	outcomes?: OutcomeWords;
	/** For one completed run. An entry with no workflow holds for all that have none of their own. */
	time_saved?: { workflow?: string; minutes: number }[];
}

import type { Outcome } from '../data/plan/runs/outcomes';

export type { Activity, NodeSample } from '../data/dashboard/runs/types';

export interface ActivityOptions {
	/** Only workflows that have all of these tags, by name. */
	tags?: string[];
	/** Only these workflows, each by its id or its name. */
	workflows?: string[];
	/** The length of the period, and of the one that it is compared with. Default 7. */
	days?: number;
	/** The end of the period, as a date or ISO text. Default: now. */
	until?: Date | string;
	/** The IANA zone in which days begin and times are shown. Default UTC. */
	timeZone?: string;
	/** Leaves out the runs that were started in the editor. */
	skipManualRuns?: boolean;
	/** What one completed run saves, for workflows whose own settings do not say. */
	minutesSaved?: number;
	/** The most executions whose errors and node data are read. Default 50. */
	sampleSize?: number;
	/** The execution that is asking, which is no part of what it reports on. */
	ownExecution?: { id: string; workflowId: string };
}

/** What is kept of one execution. */
export interface Run {
	id: string;
	workflow: string;
	outcome: Outcome;
	mode: string;
	/** An instant, in milliseconds. */
	started: number;
	/** NaN unless it completed or failed. */
	seconds: number;
	error?: string;
}

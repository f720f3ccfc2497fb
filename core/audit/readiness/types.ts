export const READINESS_VERSION = 1;

/** Most work first. A workflow has the status of the task that takes the most. */
export const STATUSES = ['manual', 'review', 'automatic', 'ready'] as const;
export type ReadinessStatus = (typeof STATUSES)[number];

export interface ReadinessTask {
	node: string | null;
	/** The kind of node, by its name in the editor. */
	subject: string;
	work: Exclude<ReadinessStatus, 'ready'>;
	reason: string;
	advice: string;
}

export interface WorkflowReadiness {
	id: string;
	name: string;
	url: string;
	/** The version that was checked. */
	state: 'published' | 'draft';
	status: ReadinessStatus;
	tasks: ReadinessTask[];
}

/** Plain JSON that holds no secret whole. */
export interface Readiness {
	version: number;
	instance: string;
	auditedAt: string;
	/** Counts of workflows. */
	summary: { workflowsChecked: number } & Record<ReadinessStatus, number>;
	/** Most work first, and the published before the others. */
	workflows: WorkflowReadiness[];
}

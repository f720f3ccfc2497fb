import type { Catalog } from '../catalog/types';
import type { Workflow } from '../catalog/workflow';

export interface Operation {
	type: string;
	[field: string]: unknown;
}

export interface EditOptions {
	/** Gives new nodes their version, and links their type and named outputs. */
	catalog?: Catalog;
	/** Keep the operations that work when others fail. Default: all or nothing. */
	continueOnError?: boolean;
	/** Report what would happen, and return the workflow as it was. */
	validateOnly?: boolean;
	/** Why the edit is made. Returned with the result. */
	intent?: string;
}

export interface FailedOperation {
	/** Its position in the list, from 0. */
	index: number;
	type: string;
	message: string;
	advice: string;
	code: string;
}

/** What operations ask of an instance, beyond the workflow's own JSON. */
export interface InstanceRequests {
	active?: boolean;
	projectId?: string;
}

export interface EditResult {
	workflow: Workflow;
	/** The positions of the operations that took effect, from 0. */
	applied: number[];
	failed: FailedOperation[];
	/** One sentence for each change. */
	changes: string[];
	requests: InstanceRequests;
	intent?: string;
}

import type { Catalog } from '../catalog/types';
import type { Workflow } from '../catalog/workflow';
import type { Operation } from '../edit/types';

export interface UpgradeOptions {
	/** Of an n8n 2, which knows both the old nodes and the new. */
	catalog: Catalog;
}

/** One node that was migrated. */
export interface UpgradeChange {
	node: string;
	/** Node types. */
	from: string;
	to: string;
	/** The names of the nodes that were added to keep its items the same. */
	added: string[];
	description: string;
	/** What to know about it, such as input on which old and new differ. */
	notes: string[];
	operations: Operation[];
}

/** Something that n8n 3 removes or changes, and that needs a person. */
export interface LeftToDo {
	/** Null for a setting of the workflow. */
	node: string | null;
	type: string | null;
	/** `removed-node`, or the id of another change. */
	rule: string;
	/** Whether it stops working, or only works differently. */
	breaks: boolean;
	reason: string;
	advice: string;
}

export interface UpgradeResult {
	workflow: Workflow;
	changes: UpgradeChange[];
	left: LeftToDo[];
}

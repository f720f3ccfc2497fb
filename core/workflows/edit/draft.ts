import type { Catalog } from '../catalog/types';
import type { Link, Workflow, WorkflowNode } from '../catalog/workflow';
import type { Wire } from './connections';
import type { InstanceRequests, Operation } from './types';

/** The working copy that operations change. */
export interface Draft {
	readonly workflow: Workflow;
	readonly catalog?: Catalog;
	readonly operations: readonly Operation[];
	readonly requests: InstanceRequests;
	/** New nodes, which get their position once their links are known. */
	readonly unplaced: Set<WorkflowNode>;
	/** Links that an operation put at an output by its number. They stay there when rules move. */
	readonly numbered: Set<Link>;
	/** Where links were before they went along with their rule. */
	readonly followed: Map<Link, Wire>;
	/** Runs ahead of its turn the operation that adds a node of this name or id, if there is one. */
	addAhead(reference: string): void;
}

export interface OperationDefinition {
	/** Any other field is refused, so that a slip in a name cannot pass unseen. */
	fields: readonly string[];
	/** Changes the draft wholly or, when it throws, not at all. Returns what changed, if anything. */
	apply(draft: Draft, operation: Operation): string | undefined;
}

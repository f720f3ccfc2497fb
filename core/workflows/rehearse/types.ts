import type { Catalog } from '../catalog/types';
import type { Workflow } from '../catalog/workflow';
import type { ValueChange } from '../diff';
import type { Placed } from '../instance/node-output';
import type { ShownItem, Size } from '../instance/shown';

export interface RehearsalOptions extends Size {
	catalog: Catalog;
	/** A saved workflow. Default: that of the execution. */
	workflowId?: string;
	/** `draft` (default), `published` or a version's ID. */
	version?: string;
	/** Runs in place of the saved workflow's JSON. */
	workflow?: Workflow;
	/** The execution to replay, or `last` for the workflow's last successful one. */
	executionId?: string;
	/** What the trigger puts out. */
	input?: unknown;
	/** By node name: what it gives instead of running. */
	outputs?: Record<string, unknown>;
	/** The node to start at, where there are several triggers. */
	trigger?: string;
	expect?: Expectation | Expectation[];
	/** What the workflow's clock shows. Default: the time of the replayed execution, or the present. */
	now?: Date | string;
	/** Default: 60. */
	timeoutSeconds?: number;
	/** The items and calls that are shown for each node. Default: 10. */
	maxItems?: number;
}

/** An object matches when the fields that it names do. A list must match entry for entry. */
export interface Expectation {
	/** May be left out with `unchanged` alone, which then holds for all nodes. */
	node?: string;
	/** Only this output of the node, from 0. */
	output?: number;
	ran?: boolean;
	count?: number;
	items?: unknown[];
	every?: unknown;
	some?: unknown;
	/** The parameters of each call that a stand-in took. */
	calls?: unknown[];
	/** No difference from the replayed execution. */
	unchanged?: boolean;
}

export type OutputSource = 'supplied' | 'record' | 'pinned' | 'input' | 'none';

export interface RehearsedNode {
	name: string;
	/** Missing for a node that really ran. */
	standIn?: { reason: string; outputFrom: OutputSource };
	runs: number;
	itemCount: number;
	items: Placed<ShownItem>[];
	/** One call for each item that reached a stand-in. */
	callCount?: number;
	calls?: unknown[];
	error?: string;
}

export interface Difference {
	node: string;
	/** `input` and `parameters` are a stand-in's: it would have been called otherwise. */
	kind: 'output' | 'input' | 'parameters' | 'newlyRan' | 'notRun';
	output?: number;
	itemsBefore?: number;
	itemsAfter?: number;
	changeCount?: number;
	changes?: ValueChange[];
}

export interface Failure {
	node?: string;
	message: string;
	description?: string;
	itemIndex?: number;
}

export interface Rehearsal {
	/** There are no `problems`. */
	passed: boolean;
	status: 'success' | 'error' | 'needsOutput' | 'timeout';
	/** Each in a sentence: why it stopped, a failure that a node went on from, an unmet expectation. */
	problems: string[];
	/** Where and why it stopped. */
	error: Failure | null;
	replay?: { executionId: string; differences: Difference[] };
	/** Those that were reached, in order. */
	nodes: RehearsedNode[];
	notes: string[];
}

/** One end of a link. */
export interface LinkTarget {
	node: string;
	input: number;
}

/** A value that differs. A side that has none is left out. */
export interface ValueChange {
	path: string;
	before?: unknown;
	after?: unknown;
	/** In place of the two values, for text of several lines: the hunks of a unified diff. */
	lines?: string[];
	/** What differs is within a secret, so both sides read the same. */
	secret?: true;
}

/** `node` is the name after the change, or the last name of a node that was removed. */
export type WorkflowChange =
	| { kind: 'nodeAdded'; node: string; type: string; parameters: unknown }
	| { kind: 'nodeRemoved'; node: string; type: string }
	| { kind: 'nodeRenamed'; node: string; from: string }
	| {
			kind: 'rewired';
			node: string;
			connection: string;
			output: number;
			added: LinkTarget[];
			removed: LinkTarget[];
	  }
	| ({ kind: 'parameterChanged' | 'nodeChanged'; node: string } & ValueChange)
	| ({ kind: 'workflowChanged' } & ValueChange);

export interface WorkflowDiff {
	changes: WorkflowChange[];
}

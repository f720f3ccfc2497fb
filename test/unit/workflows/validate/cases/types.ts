/** What real n8n does with an example. */
export interface Evidence {
	/** Saving it gives this error. */
	refusesToSave?: RegExp;
	/** Running it gives this error. */
	fails?: RegExp;
	/** It runs, and the node "It" gives these items on each output. */
	gives?: object[][];
	/** It runs, and this node is never reached. */
	neverRuns?: string;
	/** It runs, and this node is reached. */
	reaches?: string;
	/** Published, it answers a POST of `{ "email": "ada@example.com" }` to the path `example` so. */
	answers?: RegExp;
	/** Published, its Chat Trigger answers a message so. */
	answersChat?: RegExp;
	/** It runs, and these nodes run so many times. */
	runs?: Record<string, number>;
	/** n8n's npm package has no Python runner. Python itself gives this error, on the code wrapped as the runner wraps it. */
	failsInPython?: RegExp;
}

export interface InvalidCase {
	workflow: unknown;
	/** Part of the message. */
	says: string;
	/** Default: "It". */
	node?: string | null;
	/** Default: the rule's. */
	severity?: 'error' | 'warning' | 'suggestion';
	/** The fix's confidence, and part of the node (or with `connections` or `settings`, of the workflow) after it. */
	fix?: [confidence: string, result: object];
	n8n?: Evidence;
	/** The same after the fix. One of high or medium confidence needs both. */
	fixed?: Evidence;
}

/** By rule, then by title. */
export type Cases = Record<
	string,
	{ valid: Record<string, unknown>; invalid: Record<string, InvalidCase> }
>;

import type { INodeParameters } from 'n8n-workflow';

export interface DescribeOptions {
	/** Default: the one that n8n gives a new node. */
	version?: number;
	resource?: string;
	operation?: string;
	/** Other choices that decide which fields show, such as `{ sendBody: true }`. */
	parameters?: INodeParameters;
	/** `essentials` (default) fits about 2 KB; `full` has every field of the operation, with its help. */
	detail?: 'essentials' | 'full';
}

export interface FieldDescription {
	/** The key in `parameters`; in a search for fields, the whole path. */
	name: string;
	type: string;
	required?: true;
	default?: unknown;
	/** What an `options` or `multiOptions` field accepts. */
	values?: (string | number | boolean)[];
	/** The values come from the connected service. */
	dynamic?: true;
	/** How a resource locator can name its target. */
	modes?: string[];
	/** The value is a list of these. */
	list?: true;
	/** What makes it appear, such as `sendBody=true & contentType=json|raw`. */
	when?: string;
	help?: string;
	/** A value of the right form, for types whose form is not plain. */
	example?: unknown;
	/** What a collection holds: names alone in the essentials. */
	fields?: (FieldDescription | string)[];
}

export interface NodeDescription {
	type: string;
	displayName: string;
	typeVersion: number;
	description: string;
	resource?: string;
	operation?: string;
	resources?: string[];
	/** Those of `resource`. */
	operations?: string[];
	/** In index order, such as `main` or `ai_memory (max 1)`; null where only a run can tell. */
	inputs: string[] | null;
	outputs: string[] | null;
	credentials?: string[];
	/** Those that show with `example`, required ones first. */
	fields: FieldDescription[];
	/** The names of further fields, under the condition that makes them appear. */
	otherFields?: Record<string, string[]>;
	/** The least that validates. */
	example: { name: string; type: string; typeVersion: number; parameters: INodeParameters };
	notes?: string[];
}

export interface FieldMatches {
	type: string;
	typeVersion: number;
	total: number;
	fields: FieldDescription[];
}

import type { INodeParameters } from 'n8n-workflow';

/** A workflow as n8n exports it. Fields that are not named here are kept as they are. */
export interface Workflow {
	id?: string;
	name?: string;
	active?: boolean;
	nodes: WorkflowNode[];
	connections: Connections;
	settings?: Record<string, unknown>;
	pinData?: Record<string, unknown>;
	tags?: (string | { id?: string; name: string })[];
	[field: string]: unknown;
}

export interface WorkflowNode {
	id?: string;
	name: string;
	type: string;
	typeVersion: number;
	position: [number, number];
	parameters: INodeParameters;
	credentials?: Record<string, { id?: string | null; name?: string }>;
	disabled?: boolean;
	notes?: string;
	onError?: string;
	webhookId?: string;
	[field: string]: unknown;
}

export interface Link {
	node: string;
	type: string;
	index: number;
}

/** Source node name, then connection type, then output index. */
export type Connections = Record<string, Record<string, (Link[] | null)[]>>;

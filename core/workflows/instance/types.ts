import type { Catalog } from '../catalog/types';
import type { Workflow } from '../catalog/workflow';
import type { WorkflowChange } from '../diff';
import type { HttpMethod, HttpRequest, HttpResponse, Transport } from '../../common/transport';
import type { Finding } from '../validate/types';

export type { HttpMethod, HttpRequest, HttpResponse, Transport };
export type Query = Record<string, string | number | boolean | undefined>;

export interface HttpOptions {
	/** Default: Node's `fetch`. */
	transport?: Transport;
	/** For each request. Default: 60. */
	timeoutSeconds?: number;
	signal?: AbortSignal;
}

export interface ClientOptions extends HttpOptions {
	/** The address of n8n, with or without `/api/v1`. */
	baseUrl: string;
	/** May be left out when the transport adds it. */
	apiKey?: string;
}

export interface InstanceClient {
	/** The address of n8n, without `/api/v1`. */
	readonly baseUrl: string;
	/** Tried again when n8n is busy or briefly away. */
	get<T>(path: string, query?: Query): Promise<T>;
	/** Sent once, whatever happens. */
	send<T>(method: HttpMethod, path: string, body?: unknown, query?: Query): Promise<T>;
	/** The records of a list. A page is fetched only when the one before it is used up. */
	pages<T>(path: string, query?: Query): AsyncGenerator<T>;
	/** Calls a path outside the API, such as a webhook's: once, and without the API key. */
	call(
		path: string,
		request: Pick<HttpRequest, 'method' | 'headers' | 'body'>,
		timeoutSeconds?: number,
	): Promise<HttpResponse>;
	/** Fires when the caller cancels. */
	readonly signal?: AbortSignal;
	/** The same instance, deaf to that signal: for cleaning up. */
	uncancellable(): InstanceClient;
}

/** A workflow as the API returns it: the draft, with the published version beside it. */
export interface StoredWorkflow extends Workflow {
	id: string;
	name: string;
	active: boolean;
	versionId: string;
	/** Missing on a host from before drafts. */
	activeVersionId?: string | null;
	activeVersion?: WorkflowVersion | null;
	isArchived?: boolean;
	createdAt: string;
	updatedAt: string;
}

export interface WorkflowVersion extends Pick<Workflow, 'nodes' | 'connections'> {
	versionId: string;
	nodeGroups?: unknown[];
	name?: string | null;
	authors?: string;
	workflowPublishHistory?: { createdAt: string }[];
	createdAt: string;
}

export interface StoredExecution {
	id: string;
	workflowId: string;
	status: string;
	mode: string;
	startedAt: string | null;
	stoppedAt: string | null;
	waitTill?: string | null;
	retryOf?: string | null;
	workflowVersionId?: string | null;
	/** These three come only with `includeData`. */
	data?: { resultData?: RunResult; redactionInfo?: { isRedacted?: boolean } };
	workflowData?: Workflow;
	dataTooLargeToDisplay?: boolean;
}

export interface RunResult {
	runData?: Record<string, NodeRun[]>;
	lastNodeExecuted?: string;
	error?: RunError;
}

export interface NodeRun {
	startTime?: number;
	executionIndex?: number;
	executionTime?: number;
	error?: RunError;
	source?: ({
		previousNode: string;
		previousNodeOutput?: number;
		previousNodeRun?: number;
	} | null)[];
	data?: Record<string, (RunItem[] | null)[]>;
}

export interface RunItem {
	json: unknown;
	binary?: Record<string, Record<string, unknown>>;
	pairedItem?: number | ItemSource | ItemSource[];
}

export interface ItemSource {
	item: number;
	input?: number;
}

export interface RunError {
	message?: string;
	description?: string | null;
	httpCode?: string | null;
	node?: { name?: string };
	context?: { itemIndex?: number };
}

export interface StoredCredential {
	id: string;
	name: string;
	type: string;
	createdAt: string;
	updatedAt: string;
}

export interface CheckOptions {
	catalog: Catalog;
	/** Accept a change that adds a validation error. */
	allowErrors?: boolean;
}

export interface SaveOptions extends CheckOptions {
	/** Make the saved version the live one. Default: it stays a draft. */
	publish?: boolean;
	/** Refuse whatever would change what is live, or where the workflow belongs. */
	draftsOnly?: boolean;
	/** Check everything and save nothing. */
	validateOnly?: boolean;
	/** Return the workflow as it was before. Default: true. */
	createBackup?: boolean;
	/** The `revision` that an earlier read or write returned. */
	expectedRevision?: string;
	/** Throws to refuse publishing, before anything is written. What it returns joins `notes`. */
	beforePublish?(next: Workflow): Promise<string[]>;
}

export interface Validation {
	valid: boolean;
	errors: Finding[];
	/** Those of `errors` that the change brought. */
	addedErrors: Finding[];
	warnings: Finding[];
}

export interface SaveResult {
	/** Null for a workflow that was only checked and so never created. */
	id: string | null;
	name: string;
	/** False when there was nothing to change, and under `validateOnly`. */
	saved: boolean;
	active: boolean;
	/** Whether the saved version is the live one. */
	published: boolean;
	versionId: string | null;
	previousVersionId: string | null;
	revision: string | null;
	validation: Validation;
	/** What n8n did otherwise than was asked, or what else to know. */
	notes: string[];
	backup?: Workflow;
	/** Under `validateOnly`: what saving would change. */
	diff?: WorkflowChange[];
}

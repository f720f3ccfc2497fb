import { own } from '../../common/json';
import { redactText, redactValue } from '../../common/secrets';
import { collect, PAGE_SIZE } from './client';
import { segment } from './http';
import type { InstanceClient, NodeRun, RunResult, StoredExecution } from './types';

export interface ExecutionFilter {
	workflowId?: string;
	projectId?: string;
	/** Without it, n8n leaves out the executions that are running. */
	status?: string;
	includeData?: boolean;
	pageSize?: number;
}

export interface ExecutionSummary extends Pick<
	StoredExecution,
	'id' | 'workflowId' | 'status' | 'mode' | 'startedAt' | 'stoppedAt'
> {
	durationMs: number | null;
}

export interface ExecutionDetails extends ExecutionSummary {
	workflowName?: string;
	/** The version of the workflow that ran. */
	versionId: string | null;
	/** Mode `summary`: each node that ran. `items` counts what it put out, over all its runs. */
	nodes?: { name: string; runs: number; items: number; durationMs: number; error?: string }[];
	/** Null when it did not fail. */
	error: ExecutionFailure | null;
	note?: string;
}

export interface ExecutionFailure {
	message: string;
	description?: string;
	httpCode?: string;
	node?: string;
	/** These come in mode `error`. The sample starts at the item that failed, where n8n names it. */
	nodeType?: string;
	itemIndex?: number;
	input?: { from: string; itemCount: number; sample: unknown[] };
}

const LONGEST_TEXT = 500;
const LONGEST_LIST = 10;

const executionPath = (id: string): string => `/executions/${segment(id, 'execution ID')}`;

/** Newest first. */
export function eachExecution(
	client: InstanceClient,
	{ workflowId, projectId, status, includeData, pageSize }: ExecutionFilter = {},
): AsyncGenerator<StoredExecution> {
	return client.pages('/executions', {
		workflowId,
		projectId,
		status,
		includeData,
		limit: pageSize,
	});
}

export function readExecution(client: InstanceClient, id: string): Promise<StoredExecution> {
	return client.get(executionPath(id), { includeData: true });
}

/** Newest first, the running ones included. */
export async function listExecutions(
	client: InstanceClient,
	{ limit, ...filter }: Omit<ExecutionFilter, 'includeData' | 'pageSize'> & { limit?: number } = {},
): Promise<ExecutionSummary[]> {
	const pageSize = Math.min(limit ?? PAGE_SIZE, PAGE_SIZE);
	const list = (status?: string): Promise<ExecutionSummary[]> =>
		collect(eachExecution(client, { ...filter, status, pageSize }), summarize, limit);
	if (filter.status) return await list(filter.status);
	// In this order, one that ends in between is seen twice rather than missed.
	const both = [...(await list('running')), ...(await list())];
	const byId = new Map(both.map((execution) => [execution.id, execution]));
	return [...byId.values()].sort((a, b) => Number(b.id) - Number(a.id)).slice(0, limit);
}

export async function getExecution(
	client: InstanceClient,
	id: string,
	{ mode = 'summary', sampleSize = 2 }: { mode?: 'summary' | 'error'; sampleSize?: number } = {},
): Promise<ExecutionDetails> {
	const execution = await readExecution(client, id);
	const result = execution.data?.resultData ?? {};
	const error = failureOf(result);
	const details: ExecutionDetails = {
		...summarize(execution),
		workflowName: execution.workflowData?.name,
		versionId: execution.workflowVersionId ?? null,
		error,
	};
	if (execution.dataTooLargeToDisplay) {
		details.note = 'Its data is larger than n8n shows, so nothing is known of its nodes.';
	}
	if (mode === 'summary') details.nodes = Object.entries(result.runData ?? {}).map(summarizeNode);
	else if (error?.node) {
		error.nodeType = execution.workflowData?.nodes?.find(({ name }) => name === error.node)?.type;
		error.itemIndex = result.error?.context?.itemIndex;
		error.input = inputOf(result, error.node, error.itemIndex ?? 0, sampleSize);
	}
	return details;
}

export async function deleteExecution(
	client: InstanceClient,
	id: string,
): Promise<ExecutionSummary & { deleted: true }> {
	return { ...summarize(await client.send('DELETE', executionPath(id))), deleted: true };
}

function summarize(execution: StoredExecution): ExecutionSummary {
	const { id, workflowId, status, mode, startedAt, stoppedAt } = execution;
	const hasEnded = startedAt && stoppedAt && status !== 'waiting';
	const durationMs = hasEnded ? Date.parse(stoppedAt) - Date.parse(startedAt) : null;
	return { id: String(id), workflowId, status, mode, startedAt, stoppedAt, durationMs };
}

function summarizeNode([name, runs]: [string, NodeRun[]]): NonNullable<
	ExecutionDetails['nodes']
>[0] {
	const outputs = runs.flatMap((run) => Object.values(run.data ?? {}).flat());
	const failure = runs.findLast((run) => run.error)?.error;
	return {
		name,
		runs: runs.length,
		items: outputs.reduce((count, items) => count + (items?.length ?? 0), 0),
		durationMs: runs.reduce((total, run) => total + (run.executionTime ?? 0), 0),
		...(failure && { error: shortText(failure.message ?? '') }),
	};
}

function failureOf({ error, lastNodeExecuted }: RunResult): ExecutionFailure | null {
	if (!error) return null;
	return {
		message: shortText(error.message ?? 'n8n kept no message'),
		description: error.description ? shortText(String(error.description)) : undefined,
		httpCode: error.httpCode ?? undefined,
		// `error.node` may be a node of a sub-workflow, which this execution knows nothing of.
		node: lastNodeExecuted ?? error.node?.name,
	};
}

function inputOf(
	{ runData = {} }: RunResult,
	node: string,
	failedItem: number,
	sampleSize: number,
): ExecutionFailure['input'] {
	const source = own(runData, node)?.at(-1)?.source?.find(Boolean);
	if (!source) return undefined;
	const run = own(runData, source.previousNode)?.[source.previousNodeRun ?? 0];
	const items = run?.data?.main?.[source.previousNodeOutput ?? 0] ?? [];
	const sample = items.slice(failedItem, failedItem + sampleSize).map(({ json }) => json);
	return {
		from: source.previousNode,
		itemCount: items.length,
		sample: redactValue(sample).map(shortened),
	};
}

/** Redacted first, since a key that is cut in two would no longer be recognised. */
function shortText(text: string): string {
	const safe = redactText(text);
	return safe.length > LONGEST_TEXT ? `${safe.slice(0, LONGEST_TEXT)}…` : safe;
}

function shortened(json: unknown): unknown {
	const text = JSON.stringify(json ?? null, (_, value: unknown) => {
		if (typeof value === 'string') return shortText(value);
		if (!Array.isArray(value) || value.length <= LONGEST_LIST) return value;
		return [...value.slice(0, LONGEST_LIST), `… ${value.length - LONGEST_LIST} more`];
	});
	return JSON.parse(text);
}

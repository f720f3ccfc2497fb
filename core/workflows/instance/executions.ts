import { ClearsightError } from '../../common/errors';
import { own } from '../../common/json';
import { collect, PAGE_SIZE } from './client';
import { hasStatus } from './errors';
import { segment } from './http';
import { shortText, shown } from './shown';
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

export const UNFINISHED = ['new', 'running', 'waiting', 'unknown'];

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

/** Each node's runs. It refuses an execution whose items n8n does not give out. */
export function runsOf(execution: StoredExecution): Record<string, NodeRun[]> {
	const { id, status, data, dataTooLargeToDisplay } = execution;
	const refuse = (why: string, advice: string): never => {
		throw new ClearsightError(`The data of execution ${id} ${why}`, advice, 'no_execution_data');
	};
	if (dataTooLargeToDisplay) refuse('is larger than n8n gives out', 'Choose a smaller execution.');
	if (data?.redactionInfo?.isRedacted) {
		refuse('is hidden by a redaction policy', 'Choose an execution that the policy leaves open.');
	}
	const runs = data?.resultData?.runData ?? {};
	if (Object.keys(runs).length > 0) return runs;
	return UNFINISHED.includes(status)
		? refuse('is not saved yet', 'Wait until it has ended.')
		: refuse('holds no node that ran', "Check the workflow's settings for saving executions.");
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

/** Runs a failed execution again from the node that failed, with real effects, and waits for its end. */
export async function retryExecution(
	client: InstanceClient,
	id: string,
	{ useDraft = false }: { /** Default: the workflow as it ran. */ useDraft?: boolean } = {},
): Promise<ExecutionSummary & { retryOf: string; error: ExecutionFailure | null }> {
	// n8n would also retry one that is running or waiting, and so do its work twice.
	const { status } = await client.get<StoredExecution>(executionPath(id));
	if (!['error', 'crashed', 'canceled'].includes(status)) {
		throw new ClearsightError(
			`Execution ${id} has not failed: its status is "${status}"`,
			'Only one that failed, crashed or was stopped can be retried.',
			'cannot_retry',
		);
	}
	const path = `${executionPath(id)}/retry`;
	const retry = await client.send<StoredExecution>('POST', path, { loadWorkflow: useDraft });
	return {
		...summarize({ ...retry, stoppedAt: retry.stoppedAt ?? null }),
		retryOf: String(id),
		error: failureOf(retry.data?.resultData ?? {}),
	};
}

/** Stops one that is queued, running or waiting. One that has ended is left as it is. */
export async function stopExecution(
	client: InstanceClient,
	id: string,
): Promise<ExecutionSummary & { stopped: boolean }> {
	const read = (): Promise<StoredExecution> => client.get(executionPath(id));
	const before = await read();
	if (!UNFINISHED.includes(before.status)) return { ...summarize(before), stopped: false };
	try {
		const stopped = await client.send<StoredExecution>('POST', `${executionPath(id)}/stop`);
		return { ...summarize({ ...before, ...stopped }), stopped: true };
	} catch (error) {
		const now = hasStatus(error, 404, 409) && (await read());
		if (!now || UNFINISHED.includes(now.status)) throw error;
		return { ...summarize(now), stopped: false };
	}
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

export function failureOf({ error, lastNodeExecuted }: RunResult): ExecutionFailure | null {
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
		sample: sample.map((json) => shown(json)),
	};
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { WorkflowNode } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { nodesOf } from '../edit/nodes';
import { InstanceError, parseBody } from './errors';
import { type ExecutionDetails, getExecution, listExecutions } from './executions';
import { TRIGGER_CALLS, TRIGGER_KINDS, type TriggerInput, type TriggerKind } from './triggers';
import type { HttpResponse, InstanceClient, StoredWorkflow } from './types';
import { isLive, readWorkflow, requirePublished } from './workflows';

export interface TestOptions extends TriggerInput {
	/** The name of a trigger node, or a kind. Needed only where there are several. */
	trigger?: string;
	/** For a trigger that asks for authentication. */
	headers?: Record<string, string>;
	timeoutSeconds?: number;
}

export interface TestResult {
	/** The reply was a success, and the execution, if found, is of this version and has not failed. */
	success: boolean;
	trigger: { kind: TriggerKind; node: string; method: string; url: string };
	statusCode: number;
	response: unknown;
	sessionId?: string;
	/** Null when it is not saved, may not be read, or cannot be told from others at that moment. */
	execution: ExecutionDetails | null;
	notes: string[];
}

const SETTLING_MS = 2000;
const REGISTRATION_WAITS_MS = [100, 200, 400, 800, 1600, 3200];
const EXECUTION_WAITS_MS = [50, 100, 200, 400, 800, 1600, 2000];

/** Calls the published version through its webhook, form or chat trigger. It really runs. */
export async function testWorkflow(
	client: InstanceClient,
	id: string,
	options: TestOptions = {},
): Promise<TestResult> {
	const draft = await readWorkflow(client, id);
	const live = requirePublished(draft, 'Publish it first: only then do its triggers listen.');
	const { node, kind } = chooseTrigger(live, options);
	const { path, sessionId, ...request } = await TRIGGER_CALLS[kind](node, live.id, options);
	const headers = { ...options.headers, ...request.headers };

	await sleep(settlingTime(draft));
	const lastId = await newestExecutionId(client, live.id);
	const reply = await onceListening(() =>
		client.call(path, { ...request, headers }, options.timeoutSeconds),
	);
	const execution = lastId === undefined ? null : await executionAfter(client, live.id, lastId);

	const notes = isLive(draft) ? [] : ['The published version ran. The draft differs from it.'];
	const ranAnother = !!execution?.versionId && execution.versionId !== live.versionId;
	if (ranAnother) notes.push('n8n still ran the version that was published before. Test again.');
	if (reply.status === 401 || reply.status === 403) {
		notes.push('The trigger asks for authentication, which can be given as a header.');
	}
	return {
		success: reply.status < 400 && !execution?.error && !ranAnother,
		trigger: { kind, node: node.name, method: request.method, url: `${client.baseUrl}/${path}` },
		statusCode: reply.status,
		response: parseBody(reply.body) ?? reply.body,
		...(sessionId && { sessionId }),
		execution,
		notes,
	};
}

function chooseTrigger(
	workflow: StoredWorkflow,
	{ trigger }: TestOptions,
): { node: WorkflowNode; kind: TriggerKind } {
	const callable = nodesOf(workflow).flatMap((node) => {
		const kind = TRIGGER_KINDS.get(node.type);
		return kind && !node.disabled ? { node, kind } : [];
	});
	const named = callable.filter(({ node }) => node.name === trigger);
	const fitting =
		named.length > 0 ? named : callable.filter(({ kind }) => !trigger || kind === trigger);
	if (fitting.length === 1) return fitting[0];
	if (callable.length === 0) {
		throw new ClearsightError(
			`"${workflow.name}" has no webhook, form or chat trigger in its published version`,
			"n8n's API cannot start a workflow in any other way. Add one of those triggers.",
			'cannot_test',
		);
	}
	throw new ClearsightError(
		`"${workflow.name}" has ${fitting.length > 1 ? 'several triggers to choose from' : `no trigger "${trigger}"`}`,
		`Name one of: ${callable.map(({ node }) => node.name).join(', ')}.`,
		'cannot_test',
	);
}

/** For a moment after publishing, n8n runs the version before, and no route tells when that ends. */
function settlingTime({ activeVersion }: StoredWorkflow): number {
	const times = activeVersion?.workflowPublishHistory?.map(({ createdAt }) =>
		Date.parse(createdAt),
	);
	const age = Date.now() - Math.max(0, ...(times ?? []));
	// Capped, because the two clocks may disagree.
	return Math.min(SETTLING_MS, Math.max(0, SETTLING_MS - age));
}

/** n8n registers triggers shortly after publishing. Its "not registered" reply means nothing ran. */
async function onceListening(call: () => Promise<HttpResponse>): Promise<HttpResponse> {
	for (const wait of REGISTRATION_WAITS_MS) {
		const reply = await call();
		const isUnknown = /webhook .* is not registered|Problem loading form/.test(
			reply.body.slice(0, 20_000),
		);
		if (reply.status !== 404 || !isUnknown) return reply;
		await sleep(wait);
	}
	return await call();
}

/** The call is what was asked for. That executions cannot be read must not fail it. */
function unlessUnreadable(error: unknown): undefined {
	if (error instanceof InstanceError) return undefined;
	throw error;
}

async function newestExecutionId(
	client: InstanceClient,
	workflowId: string,
): Promise<number | undefined> {
	const newest = await listExecutions(client, { workflowId, limit: 1 }).catch(unlessUnreadable);
	return newest && Number(newest[0]?.id ?? 0);
}

/** The reply can come before the execution ends, so this gives it a moment. */
async function executionAfter(
	client: InstanceClient,
	workflowId: string,
	lastId: number,
): Promise<ExecutionDetails | null> {
	for (const wait of [...EXECUTION_WAITS_MS, undefined]) {
		const newest = await listExecutions(client, { workflowId, limit: 2 }).catch(unlessUnreadable);
		const started = newest?.filter(({ id }) => Number(id) > lastId);
		if (started?.length !== 1) return null;
		if (!wait || !['new', 'running'].includes(started[0].status)) {
			return (await getExecution(client, started[0].id).catch(unlessUnreadable)) ?? null;
		}
		await sleep(wait);
	}
	return null;
}

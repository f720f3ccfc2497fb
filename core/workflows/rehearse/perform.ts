// The life of the copy on the instance: saved, published, called once, and removed.
import { setTimeout as sleep } from 'node:timers/promises';
import { ClearsightError, messageOf } from '../../common/errors';
import type { Workflow } from '../catalog/workflow';
import { hasStatus } from '../instance/errors';
import { listExecutions, readExecution, stopExecution, UNFINISHED } from '../instance/executions';
import type { InstanceClient, StoredExecution, StoredWorkflow } from '../instance/types';
import { workflowPath } from '../instance/workflows';
import type { Copy } from './copy';
import { COPY_NAME, markFor, removeCopy, removeLeftovers } from './leftovers';

/** The copy's execution, or why n8n would not publish it. */
export type Outcome = { execution: StoredExecution; isTimedOut: boolean } | { refusal: string };

const LISTENING_MS = 30_000;
const LONGEST_PAUSE_MS = 1000;

export async function perform(
	client: InstanceClient,
	copy: Copy,
	original: Workflow,
	seconds: number,
): Promise<Outcome & { notes: string[] }> {
	// A write that is cut short may still take effect, so writes are never cancelled.
	const steady = client.uncancellable();
	const notes = await removeLeftovers(client);
	client.signal?.throwIfAborted();
	const { id } = await steady.send<StoredWorkflow>(
		'POST',
		'/workflows',
		bodyOf(copy, original, seconds),
	);
	const removal = (): Promise<string[]> =>
		removeCopy(steady, id).then(
			() => [],
			(error: unknown) => [
				`The temporary copy ${id} could not be removed, and a later rehearsal will try again: ${messageOf(error)}.`,
			],
		);
	try {
		client.signal?.throwIfAborted();
		const refusal = await publish(steady, id);
		const outcome = refusal ? { refusal } : await run(client, id, copy, seconds);
		return { ...outcome, notes: [...notes, ...(await removal())] };
	} catch (error) {
		const left = await removal();
		if (!(error instanceof ClearsightError) || left.length === 0) throw error;
		throw new ClearsightError(error.message, [error.advice, ...left].join(' '), error.code);
	}
}

function bodyOf({ workflow }: Copy, original: Workflow, seconds: number): object {
	const [hook, ...others] = workflow.nodes;
	const { executionOrder, timezone } = original.settings ?? {};
	const owners = Array.isArray(original.shared) ? original.shared : [];
	return {
		...workflow,
		name: COPY_NAME,
		nodes: [{ ...hook, notes: JSON.stringify(markFor(seconds)) }, ...others],
		settings: {
			executionOrder: executionOrder === 'v1' ? 'v1' : 'v0',
			...(typeof timezone === 'string' && timezone !== 'DEFAULT' && { timezone }),
			// n8n ends the run itself, should nobody be left to stop it.
			executionTimeout: Math.ceil(seconds),
			saveDataSuccessExecution: 'all',
			saveDataErrorExecution: 'all',
			callerPolicy: 'none',
		},
		// Variables may be a project's own. Otherwise it stays where only the key's owner sees it.
		...(JSON.stringify(others).includes('$vars') && {
			projectId: owners.find(({ role }) => role === 'workflow:owner')?.projectId,
		}),
	};
}

async function publish(client: InstanceClient, id: string): Promise<string | undefined> {
	try {
		return void (await client.send('POST', `${workflowPath(id)}/activate`));
	} catch (error) {
		if (!hasStatus(error, 400)) throw error;
		return error.message.replace(/^.*?\/activate: /, '');
	}
}

/** Asks until there is an answer or the time is up, ever less often. */
async function until<T>(
	{ signal }: InstanceClient,
	milliseconds: number,
	ask: () => Promise<T | undefined>,
): Promise<T | undefined> {
	const end = Date.now() + milliseconds;
	for (let pause = 50; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
		signal?.throwIfAborted();
		const answer = await ask();
		if (answer !== undefined || Date.now() >= end) return answer;
		await sleep(pause, undefined, { signal });
	}
}

async function run(
	client: InstanceClient,
	workflowId: string,
	copy: Copy,
	seconds: number,
): Promise<Outcome> {
	await start(client, copy);
	let id: string | undefined;
	const ended = await until(client, seconds * 1000, async () => {
		const [execution] = await listExecutions(client, { workflowId, limit: 1 });
		id = execution?.id;
		return execution && !UNFINISHED.includes(execution.status) ? true : undefined;
	});
	if (!id) {
		throw new ClearsightError(
			`n8n did not start the rehearsal within ${seconds} s`,
			'Check that it has room for one more execution, and that the API key may list executions.',
			'cannot_rehearse',
		);
	}
	if (!ended) await stopExecution(client, id);
	const execution = await readExecution(client, id);
	const lasted = Date.parse(execution.stoppedAt ?? '') - Date.parse(execution.startedAt ?? '');
	// n8n's own limit may come first, and it counts from a moment before the run's start.
	const isAtLimit = execution.status === 'canceled' && lasted >= (seconds - 1) * 1000;
	return { execution, isTimedOut: !ended || isAtLimit };
}

async function start(client: InstanceClient, { workflow, parts }: Copy): Promise<void> {
	const path = `webhook/${workflow.nodes[0].parameters.path}`;
	const headers = { 'content-type': 'application/json' };
	const body = JSON.stringify({ parts });
	// n8n registers a webhook shortly after publishing. Until then it answers 404, and nothing runs.
	const status = await until(client, LISTENING_MS, async () => {
		const reply = await client.uncancellable().call(path, { method: 'POST', headers, body });
		return reply.status === 404 ? undefined : reply.status;
	});
	if (status === 200) return;
	const megabytes = (Buffer.byteLength(body) / 2 ** 20).toFixed(1);
	throw new ClearsightError(
		`n8n answered the call that starts the rehearsal, of ${megabytes} MB, with status ${status ?? 404}`,
		status === 413 || Number(megabytes) >= 16
			? 'Rehearse with less data, or raise N8N_PAYLOAD_SIZE_MAX.'
			: `A rehearsal needs n8n's webhooks under ${client.baseUrl}/webhook.`,
		'cannot_rehearse',
	);
}

// A copy says who made it and how long it may live, so that one left by a crash can be told from
// one that another rehearsal is using, and both from a workflow of the user's.
import { createHash } from 'node:crypto';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../common/errors';
import { isRecord } from '../../common/records';
import { removeStored } from '../instance/delete';
import { hasStatus, InstanceError, parseBody } from '../instance/errors';
import { listExecutions, stopExecution, UNFINISHED } from '../instance/executions';
import type { InstanceClient, StoredWorkflow } from '../instance/types';
import { eachWorkflow, workflowPath } from '../instance/workflows';

export const COPY_NAME = 'Clearsight rehearsal (temporary)';
/** For publishing and removing the copy, and for clocks that disagree. */
const GRACE_MS = 5 * 60_000;
const RETRY_PAUSES_MS = [500, 2000];

interface Mark {
	clearsightRehearsal: 1;
	host: string;
	pid: number;
	processStart: number;
	expires: number;
}

/** It goes in the notes of the copy's first node. */
export function markFor(seconds: number): Mark {
	return {
		clearsightRehearsal: 1,
		host: createHash('sha256').update(hostname()).digest('hex').slice(0, 12),
		pid: process.pid,
		processStart: Math.round(performance.timeOrigin),
		expires: Date.now() + seconds * 1000 + GRACE_MS,
	};
}

function isAlive(pid: number): boolean {
	try {
		// Signal 0 only asks.
		return process.kill(pid, 0);
	} catch (error) {
		return (error as NodeJS.ErrnoException).code === 'EPERM';
	}
}

function isLeftOver({ name, nodes }: StoredWorkflow): boolean {
	const found = name === COPY_NAME && parseBody(nodes[0]?.notes ?? '');
	if (!isRecord(found) || found.clearsightRehearsal !== 1) return false;
	const [mark, ours] = [found as unknown as Mark, markFor(0)];
	if (mark.expires < Date.now()) return true;
	if (mark.host !== ours.host) return false;
	// In a container, a process that is started again has the same ID.
	return mark.pid === ours.pid ? mark.processStart !== ours.processStart : !isAlive(mark.pid);
}

/** Stops, unpublishes and deletes a copy. Its executions and their files go with it. */
export async function removeCopy(client: InstanceClient, id: string): Promise<void> {
	// n8n publishes in the background, and can fail a deletion that crosses that. Each step may be repeated.
	for (const pause of RETRY_PAUSES_MS) {
		try {
			return await tryRemoving(client, id);
		} catch (error) {
			if (!(error instanceof InstanceError) || hasStatus(error, 401, 403)) throw error;
			await sleep(pause);
		}
	}
	await tryRemoving(client, id);
}

async function tryRemoving(client: InstanceClient, id: string): Promise<void> {
	// Deleting is what counts, and it says so if one of the steps before it was needed.
	const passOver = (error: unknown): undefined => {
		if (!(error instanceof InstanceError)) throw error;
	};
	await client.send('POST', `${workflowPath(id)}/deactivate`).catch(passOver);
	for (const run of (await listExecutions(client, { workflowId: id }).catch(passOver)) ?? []) {
		if (UNFINISHED.includes(run.status)) await stopExecution(client, run.id).catch(passOver);
	}
	await removeStored(client, id).catch((error: unknown) => {
		if (!hasStatus(error, 404)) throw error;
	});
}

/** Removes the copies that no rehearsal is using, and says so. */
export async function removeLeftovers(client: InstanceClient): Promise<string[]> {
	const ids: string[] = [];
	for await (const workflow of eachWorkflow(client, { name: COPY_NAME })) {
		if (isLeftOver(workflow)) ids.push(workflow.id);
	}
	const notes: string[] = [];
	for (const id of ids) {
		const outcome = await removeCopy(client, id).then(
			() => 'was removed',
			(error: unknown) => `could not be removed: ${messageOf(error)}`,
		);
		notes.push(`The copy ${id}, left by an earlier rehearsal, ${outcome}.`);
	}
	return notes;
}

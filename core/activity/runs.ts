import { eachExecution } from '../workflows/instance/executions';
import type { InstanceClient, StoredExecution } from '../workflows/instance/types';
import { outcomeOf } from '../data/plan/runs/outcomes';
import type { Run } from './types';
import { DELETED_WORKFLOW } from './workflows';

/** Executions come by id, and one that queued started after some with higher ids. */
const OLD_ENOUGH = 50;
/** n8n prunes by count too, which leaves the few that people annotated. */
const BUSY = 1000;

export interface Listing {
	/** Those that started at `since` or later. */
	runs: Run[];
	/** Whether the instance still holds runs from before then. */
	reachesBack: boolean;
}

/** Pages back to `since`, and no further. Without `workflowId`, every workflow's runs. */
export async function listRuns(
	client: InstanceClient,
	since: number,
	names: Map<string, string>,
	workflowId?: string,
): Promise<Listing> {
	const toRun = (execution: StoredExecution, newerStart: number): Run =>
		runOf(execution, names.get(String(execution.workflowId)) ?? DELETED_WORKFLOW, newerStart);
	let newerStart = Date.now();
	// These come first, so that one which ends meanwhile is seen twice rather than missed.
	const running = new Map<string, Run>();
	for await (const execution of eachExecution(client, { workflowId, status: 'running' })) {
		running.set(String(execution.id), toRun(execution, newerStart));
	}

	const runs: Run[] = [];
	let older = 0;
	let olderInARow = 0;
	for await (const execution of eachExecution(client, { workflowId })) {
		const run = toRun(execution, newerStart);
		newerStart = run.started;
		running.delete(run.id);
		if (run.started >= since) {
			runs.push(run);
			olderInARow = 0;
			continue;
		}
		// A waiting run is never pruned, so it says nothing of how far the records reach.
		if (run.outcome !== 'Running') older++;
		if (++olderInARow >= OLD_ENOUGH) break;
	}
	for (const run of running.values()) if (run.started >= since) runs.push(run);
	return { runs, reachesBack: older >= (runs.length < BUSY ? 1 : OLD_ENOUGH / 2) };
}

/** A run that is still queued has no times, and is put beside the one that was made next. */
function runOf(execution: StoredExecution, workflow: string, newerStart: number): Run {
	const { id, status, mode, startedAt, stoppedAt } = execution;
	const outcome = outcomeOf(String(status)) ?? 'Unknown';
	const [start, stop] = [Date.parse(startedAt ?? ''), Date.parse(stoppedAt ?? '')];
	const isTimed = (outcome === 'Completed' || outcome === 'Failed') && stop >= start;
	return {
		id: String(id),
		workflow,
		outcome,
		mode,
		started: start || stop || newerStart,
		seconds: isTimed ? (stop - start) / 1000 : NaN,
	};
}

/**
 * When the records begin, if that is well after `since`. By default n8n keeps just 14 days, so a
 * first run that is no later than the usual pause explains still makes two whole weeks.
 */
export function recordsBegin(oldestFirst: Run[], since: number): number | undefined {
	const kept = oldestFirst.filter(({ outcome }) => outcome !== 'Running');
	if (kept.length === 0) return undefined;
	const pauses = kept.slice(1).map(({ started }, index) => started - kept[index].started);
	const longest = pauses.reduce((most, pause) => Math.max(most, pause), 0);
	const span = kept[kept.length - 1].started - since;
	const slack = Math.min(Math.max(longest, span / 100), span / 5);
	return kept[0].started - since > slack ? kept[0].started : undefined;
}

// Errors and node times are in an execution's data, which can be large, so only a few are read.
import { memo } from '../common/memo';
import { mean } from '../data/findings/statistics';
import { readableError } from '../data/dashboard/runs/error-text';
import { hasStatus } from '../workflows/instance/errors';
import { readExecution } from '../workflows/instance/executions';
import type { InstanceClient, RunResult } from '../workflows/instance/types';
import type { NodeSample, Run } from './types';

/** Of the sample, at most this share goes to completed runs, which show the slow nodes. */
const COMPLETED_SHARE = 0.3;
const COMPLETED_EACH = 3;
/** A node that takes less is not slow, whatever its rank. */
const LEAST_SLOW_SECONDS = 0.01;

/** Reads at most `size` of the runs, which are newest first, and gives the failed ones their error. */
export async function sampleNodes(
	client: InstanceClient,
	runs: Run[],
	size: number,
): Promise<NodeSample> {
	const sample: NodeSample = { failedRuns: 0, completedRuns: 0, failing: [], slow: [] };
	const failures = new Map<string, NodeSample['failing'][number]>();
	const times = new Map<string, { workflow: string; node: string; all: number[] }>();
	for (const run of chooseSample(runs, size)) {
		const result = await resultOf(client, run.id);
		if (!result) continue;
		const { workflow } = run;
		const key = (node: string): string => JSON.stringify([workflow, node]);
		if (run.outcome === 'Failed') {
			sample.failedRuns++;
			const { error, lastNodeExecuted: node = error?.node?.name } = result;
			if (error?.message) run.error = readableError(String(error.message));
			if (error && node)
				memo(failures, key(node), () => ({ workflow, node, failures: 0 })).failures++;
			continue;
		}
		sample.completedRuns++;
		for (const [node, passes] of Object.entries(result.runData ?? {})) {
			const ms = passes.reduce((sum, pass) => sum + (pass?.executionTime ?? 0), 0);
			memo(times, key(node), () => ({ workflow, node, all: [] })).all.push(ms / 1000);
		}
	}
	sample.failing = [...failures.values()].sort((a, b) => b.failures - a.failures);
	sample.slow = [...times.values()]
		.map(({ all, ...place }) => ({ ...place, seconds: mean(all) }))
		.filter(({ seconds }) => seconds >= LEAST_SLOW_SECONDS)
		.sort((a, b) => b.seconds - a.seconds);
	return sample;
}

/** Each workflow's latest failure, the latest failures of all, and runs of the slowest workflows. */
function chooseSample(runs: Run[], size: number): Run[] {
	const failed = runs.filter(({ outcome }) => outcome === 'Failed');
	const latest = byWorkflow(failed).map(([first]) => first);
	const slow = byWorkflow(
		runs.filter(({ outcome, seconds }) => outcome === 'Completed' && seconds >= 0),
	)
		.map((own) => ({ own, average: mean(own.map(({ seconds }) => seconds)) }))
		.sort((a, b) => b.average - a.average)
		.flatMap(({ own }) => own.slice(0, COMPLETED_EACH))
		.slice(0, Math.floor(size * COMPLETED_SHARE));
	return [
		...[...new Set([...latest, ...failed.slice(0, size)])].slice(0, size - slow.length),
		...slow,
	];
}

function byWorkflow(runs: Run[]): Run[][] {
	const groups = new Map<string, Run[]>();
	for (const run of runs) memo(groups, run.workflow, () => []).push(run);
	return [...groups.values()];
}

/** Nothing where the data was pruned meanwhile, is too large to show, or is not for this key. */
async function resultOf(client: InstanceClient, id: string): Promise<RunResult | undefined> {
	try {
		const { data, dataTooLargeToDisplay } = await readExecution(client, id);
		return dataTooLargeToDisplay ? undefined : data?.resultData;
	} catch (error) {
		if (hasStatus(error, 403) || hasStatus(error, 404)) return undefined;
		throw error;
	}
}

import { ClearsightError } from '../../common/errors';
import { readAtVersion } from '../instance/compare';
import { eachExecution, readExecution } from '../instance/executions';
import type { InstanceClient, StoredExecution } from '../instance/types';
import { perform } from './perform';
import { planRehearsal, refusal } from './plan';
import { reportOf } from './report';
import type { Rehearsal, RehearsalOptions } from './types';

const DEFAULT_SECONDS = 60;
/** n8n's own default for the longest execution. */
const MOST_SECONDS = 3600;

/** Runs a workflow on the instance with no effect outside it. The original is only read. */
export async function rehearseWorkflow(
	client: InstanceClient,
	options: RehearsalOptions,
): Promise<Rehearsal> {
	const { timeoutSeconds = DEFAULT_SECONDS, version } = options;
	if (!(timeoutSeconds >= 1 && timeoutSeconds <= MOST_SECONDS)) {
		throw refusal(`${timeoutSeconds} s is no time limit`, `Give 1 to ${MOST_SECONDS} seconds.`);
	}
	const execution = await executionFor(client, options);
	const id = options.workflowId || execution?.workflowId;
	const workflow =
		options.workflow ?? (id && (await readAtVersion(client, id, version || 'draft')));
	if (!workflow) {
		throw refusal(
			'There is nothing to rehearse',
			'Give a workflow, its ID, or an execution of it.',
		);
	}
	const plan = planRehearsal(workflow, execution, options);
	const { notes, ...outcome } = await perform(client, plan.copy, workflow, timeoutSeconds);
	const report = reportOf(plan, outcome, options);
	return { ...report, notes: [...report.notes, ...notes] };
}

/** Newest first. Runs from the editor may be partial, so they count only where there are no others. */
export async function lastSuccessful(
	client: InstanceClient,
	workflowId: string,
	count: number,
): Promise<string[]> {
	const [live, manual]: string[][] = [[], []];
	for await (const { id, mode } of eachExecution(client, { workflowId, status: 'success' })) {
		(mode === 'manual' ? manual : live).push(String(id));
		if (live.length >= count) break;
	}
	if (live.length + manual.length > 0) return live.length > 0 ? live : manual.slice(0, count);
	throw new ClearsightError(
		`Workflow ${workflowId} has no saved successful execution to replay`,
		'Run it once with the saving of successful executions on, or rehearse it with supplied items.',
		'no_execution_data',
	);
}

async function executionFor(
	client: InstanceClient,
	{ executionId, workflowId, workflow }: RehearsalOptions,
): Promise<StoredExecution | undefined> {
	if (!executionId) return undefined;
	if (executionId !== 'last') return await readExecution(client, executionId);
	const id = workflowId || workflow?.id;
	if (!id) throw refusal('The last execution needs a saved workflow', "Give the workflow's ID.");
	return await readExecution(client, (await lastSuccessful(client, id, 1))[0]);
}

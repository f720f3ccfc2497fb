import { listExecutions } from '../workflows/instance';
import type { InstanceClient } from '../workflows/instance/types';
import type { Survey, Surveyed } from './survey';
import { TOPICS, type AuditFinding } from './types';

export const ABANDONED_WORKFLOW = 'abandoned-workflow';

/** Adds a finding to each workflow that nobody has changed, run or called since `since`. */
export async function markAbandoned(
	client: InstanceClient,
	survey: Survey,
	since: Date,
): Promise<void> {
	const isOld = (time: string): boolean => Date.parse(time) < since.getTime();
	for (const workflow of survey.workflows.values()) {
		const { id, state, updatedAt } = workflow;
		if (state === 'archived' || !isOld(updatedAt) || survey.calledWorkflows.has(id)) continue;
		const [last] = await listExecutions(client, { workflowId: id, limit: 1 });
		const lastRun = last && (last.status === 'waiting' ? null : (last.stoppedAt ?? null));
		if (lastRun === null || (lastRun && !isOld(lastRun))) continue;
		// n8n prunes executions, so having none proves nothing about a workflow that can run by itself.
		if (state === 'published' && !(lastRun && workflow.savesEveryRun)) continue;
		workflow.findings.push(abandoned(workflow, lastRun));
	}
}

function abandoned({ state, updatedAt }: Surveyed, lastRun: string | undefined): AuditFinding {
	const day = (time: string): string => time.slice(0, 10);
	const runs = lastRun ? `last ran on ${day(lastRun)}` : 'has no run on record';
	const standing = state === 'published' ? 'is published' : 'is not published';
	return {
		severity: 'low',
		rule: ABANDONED_WORKFLOW,
		topic: TOPICS.abandoned,
		node: null,
		message: `The workflow ${standing}, was last changed on ${day(updatedAt)} and ${runs}. Archive it if nobody needs it.`,
		remedy: 'decision',
	};
}

import { ClearsightError } from '../common/errors';
import { isRecord } from '../common/records';
import { nodesOf } from '../workflows/edit/nodes';
import { credentialIdsOf, eachWorkflow, publishedVersion } from '../workflows/instance';
import type { InstanceClient, StoredWorkflow } from '../workflows/instance/types';
import { listOf } from '../workflows/validate/wording';
import { scrubberFor, type Scrub } from '../common/secrets';
import type { AuditedWorkflow, AuditOptions } from './types';
import { stateOf, workflowFindings } from './workflow-findings';

/** What is kept of a workflow once it has been read. */
export interface Surveyed extends AuditedWorkflow {
	updatedAt: string;
	savesEveryRun: boolean;
	scrub: Scrub;
}

export interface Survey {
	/** Those that the audit is about, by ID. */
	workflows: Map<string, Surveyed>;
	/** These two cover every workflow that could be read, whatever its tags. */
	usedCredentials: Set<string>;
	calledWorkflows: Set<string>;
}

/** Reads the workflows a page at a time, so that only their findings stay in memory. */
export async function surveyWorkflows(
	client: InstanceClient,
	options: AuditOptions,
): Promise<Survey> {
	const survey: Survey = {
		workflows: new Map(),
		usedCredentials: new Set(),
		calledWorkflows: new Set(),
	};
	for await (const workflow of eachWorkflow(client)) {
		const versions = [workflow, publishedVersion(workflow) ?? workflow];
		for (const id of versions.flatMap(credentialIdsOf)) survey.usedCredentials.add(id);
		if (!workflow.isArchived)
			for (const id of versions.flatMap(calledBy)) survey.calledWorkflows.add(id);
		if (!hasTags(workflow, options.tags ?? [])) continue;

		const { id, name, updatedAt, settings = {} } = workflow;
		survey.workflows.set(id, {
			id,
			name,
			url: workflowUrl(client, id),
			state: stateOf(workflow),
			findings: workflowFindings(workflow, options),
			updatedAt,
			savesEveryRun: settings?.saveDataSuccessExecution !== 'none',
			scrub: scrubberFor([versions.map(({ nodes }) => nodes), workflow.pinData]),
		});
		// Validation is synchronous, and n8n has other work.
		await new Promise(setImmediate);
	}
	if (options.tags?.length && survey.workflows.size === 0) throw noneTagged(options.tags);
	return survey;
}

export function workflowUrl({ baseUrl }: InstanceClient, id: string): string {
	return `${baseUrl}/workflow/${encodeURIComponent(id)}`;
}

/** An empty audit would read as a clean one. */
export function noneTagged(tags: string[]): ClearsightError {
	return new ClearsightError(
		`No workflow has ${tags.length > 1 ? 'all the tags' : 'the tag'} ${listOf(tags)}.`,
		'Check the spelling, or audit without tags.',
		'unknown_tag',
	);
}

export function hasTags({ tags }: StoredWorkflow, wanted: string[]): boolean {
	const names = (tags ?? []).map((tag) => (typeof tag === 'string' ? tag : tag.name));
	return wanted.every((name) => names.includes(name));
}

/** Its sub-workflows, workflow tools and error workflow. */
function calledBy(workflow: StoredWorkflow): string[] {
	const targets = nodesOf(workflow).map(({ parameters }) => {
		const target: unknown = parameters?.workflowId;
		return isRecord(target) ? target.value : target;
	});
	return [...targets, workflow.settings?.errorWorkflow]
		.filter((id) => typeof id === 'string')
		.map((id) => id.replace(/^=/, ''));
}

import { ClearsightError } from '../../common/errors';
import { tagNames } from '../edit/tags';
import { segment } from './http';
import type { InstanceClient, StoredWorkflow } from './types';

export interface WorkflowFilter {
	active?: boolean;
	/** Tag names. A workflow must have all of them. */
	tags?: string[];
	/** Part of the name, in any letter case. */
	name?: string;
	projectId?: string;
	excludePinnedData?: boolean;
}

// Each record holds two whole versions of a workflow.
const WORKFLOWS_PER_PAGE = 100;

export function workflowPath(id: string): string {
	return `/workflows/${segment(id, 'workflow ID')}`;
}

/** Archived workflows are among them, with `isArchived`. */
export async function* eachWorkflow(
	client: InstanceClient,
	{ active, tags = [], name = '', projectId, excludePinnedData }: WorkflowFilter = {},
): AsyncGenerator<StoredWorkflow> {
	// n8n splits tags at commas, and on PostgreSQL it minds a name's case, so those are matched here.
	const split = tags.filter((tag) => tag.includes(','));
	const sent = tags.filter((tag) => !split.includes(tag)).join(',');
	const part = name.trim().toLowerCase();
	const query = { active, tags: sent, projectId, excludePinnedData, limit: WORKFLOWS_PER_PAGE };
	for await (const workflow of client.pages<StoredWorkflow>('/workflows', query)) {
		const isNamed = !part || workflow.name.toLowerCase().includes(part);
		if (isNamed && split.every((tag) => tagNames(workflow).includes(tag))) yield workflow;
	}
}

/** The workflow with the nodes that are live, if any are. Its name and settings have no versions. */
export function publishedVersion(workflow: StoredWorkflow): StoredWorkflow | undefined {
	if (!workflow.activeVersion) return workflow.active ? workflow : undefined;
	const { nodes, connections, nodeGroups, versionId } = workflow.activeVersion;
	return { ...workflow, nodes, connections, nodeGroups, versionId };
}

export function requirePublished(workflow: StoredWorkflow, advice: string): StoredWorkflow {
	const published = publishedVersion(workflow);
	if (published) return published;
	throw new ClearsightError(`"${workflow.name}" is not published`, advice, 'not_published');
}

export async function readWorkflow(
	client: InstanceClient,
	id: string,
	{ version = 'draft' }: { version?: 'draft' | 'published' } = {},
): Promise<StoredWorkflow> {
	const workflow = await client.get<StoredWorkflow>(workflowPath(id));
	return version === 'draft' ? workflow : requirePublished(workflow, 'Ask for its draft instead.');
}

/** Whether the draft is what runs. */
export function isLive({ active, activeVersionId, versionId }: StoredWorkflow): boolean {
	return active && (activeVersionId ?? versionId) === versionId;
}

import type { Workflow } from '../catalog/workflow';
import { wiresOf } from '../edit/connections';
import { nodesOf } from '../edit/nodes';
import { isStickyNote } from '../edit/rename';
import { tagNames } from '../edit/tags';
import { collect } from './client';
import { listExecutions } from './executions';
import { revisionOf } from './revision';
import type { InstanceClient, StoredWorkflow } from './types';
import {
	eachWorkflow,
	isLive,
	readWorkflow,
	requirePublished,
	type WorkflowFilter,
} from './workflows';

export type WorkflowView = 'full' | 'details' | 'structure' | 'minimal';

export interface WorkflowSummary extends Pick<
	StoredWorkflow,
	'id' | 'name' | 'active' | 'versionId' | 'createdAt' | 'updatedAt'
> {
	hasUnpublishedChanges: boolean;
	isArchived: boolean;
	tags: string[];
	nodeCount: number;
}

export interface Outline {
	nodes: { name: string; type: string; typeVersion: number; disabled?: true }[];
	/** With the field names of `addConnection`, less those that are at their default. */
	links: {
		source: string;
		target: string;
		sourceOutput?: string;
		sourceIndex?: number;
		targetIndex?: number;
	}[];
}

const RECENT_EXECUTIONS = 20;

function summarize(workflow: StoredWorkflow): WorkflowSummary {
	const { id, name, active, versionId, createdAt, updatedAt } = workflow;
	return {
		id,
		name,
		active,
		hasUnpublishedChanges: active && !isLive(workflow),
		isArchived: workflow.isArchived ?? false,
		tags: tagNames(workflow),
		nodeCount: nodesOf(workflow).filter((node) => !isStickyNote(node)).length,
		versionId,
		createdAt,
		updatedAt,
	};
}

/** Nodes and links without parameters or sticky notes. */
export function outlineOf(workflow: Workflow): Outline {
	return {
		nodes: nodesOf(workflow)
			.filter((node) => !isStickyNote(node))
			.map(({ name, type, typeVersion, disabled }) => ({
				name,
				type,
				typeVersion,
				...(disabled && { disabled }),
			})),
		links: wiresOf(workflow).map(({ source, type, output, link }) => ({
			source,
			target: link.node,
			...(type !== 'main' && { sourceOutput: type }),
			...(output > 0 && { sourceIndex: output }),
			...(link.index > 0 && { targetIndex: link.index }),
		})),
	};
}

export function listWorkflows(
	client: InstanceClient,
	{
		limit,
		includeArchived,
		...filter
	}: WorkflowFilter & { limit?: number; includeArchived?: boolean } = {},
): Promise<WorkflowSummary[]> {
	async function* wanted(): AsyncGenerator<StoredWorkflow> {
		for await (const workflow of eachWorkflow(client, { ...filter, excludePinnedData: true })) {
			if (includeArchived || !workflow.isArchived) yield workflow;
		}
	}
	return collect(wanted(), summarize, limit);
}

/** Every view has the draft's `revision`, to pass to a later change. */
export async function getWorkflow(
	client: InstanceClient,
	id: string,
	{
		mode = 'full',
		version = 'draft',
	}: { mode?: WorkflowView; version?: 'draft' | 'published' } = {},
): Promise<{ id: string; name: string; revision: string; [field: string]: unknown }> {
	const draft = await readWorkflow(client, id);
	const revision = revisionOf(draft);
	const workflow =
		version === 'draft' ? draft : requirePublished(draft, 'Ask for its draft instead.');
	const { hasUnpublishedChanges } = summarize(draft);
	const summary = { ...summarize(workflow), hasUnpublishedChanges, revision };
	if (mode === 'minimal') return summary;
	if (mode === 'structure') return { ...summary, ...outlineOf(workflow) };

	// A second copy of the nodes, its owners, and what triggers keep between runs, such as secrets.
	const { activeVersion, shared, staticData, ...full } = workflow;
	if (mode === 'full') return { ...full, revision };
	const executions = await listExecutions(client, {
		workflowId: draft.id,
		limit: RECENT_EXECUTIONS,
	});
	const byStatus: Record<string, number> = {};
	for (const { status } of executions) byStatus[status] = (byStatus[status] ?? 0) + 1;
	const recentExecutions = { count: executions.length, byStatus, latest: executions[0] ?? null };
	return { ...summary, ...full, recentExecutions };
}

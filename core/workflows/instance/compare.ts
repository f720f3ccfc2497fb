import type { Workflow } from '../catalog/workflow';
import { diffWorkflows, type WorkflowDiff } from '../diff';
import type { InstanceClient } from './types';
import { getVersion } from './versions';
import { readWorkflow, requirePublished } from './workflows';

export interface CompareOptions {
	/** `published`, `draft` or a version's ID. Default: `published`; with another workflow, `draft`. */
	from?: string;
	/** Default: `draft`. */
	to?: string;
	/** Takes `to` from this workflow instead. */
	otherWorkflowId?: string;
}

/** A workflow at `draft`, `published` or a version's ID. Its name and settings have no versions. */
export async function readAtVersion(
	client: InstanceClient,
	id: string,
	version = 'draft',
): Promise<Workflow> {
	const draft = await readWorkflow(client, id);
	if (version === 'draft') return draft;
	if (version === 'published') return requirePublished(draft, 'Name a version of it instead.');
	const { nodes, connections } = await getVersion(client, id, version);
	return { ...draft, nodes, connections };
}

/** By default, what publishing the draft would change. */
export async function compareWorkflows(
	client: InstanceClient,
	id: string,
	{ from, to, otherWorkflowId }: CompareOptions = {},
): Promise<WorkflowDiff> {
	const before = await readAtVersion(client, id, from || (otherWorkflowId ? 'draft' : 'published'));
	return diffWorkflows(before, await readAtVersion(client, otherWorkflowId || id, to || 'draft'));
}

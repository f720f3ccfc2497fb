import { validateWorkflowGroups, type IConnections, type INode } from 'n8n-workflow';

import { isRecord } from '../../common/records';
import type { Catalog } from './types';
import type { Workflow } from './workflow';

/** Nodes that the canvas shows as one box. */
export interface NodeGroup {
	id: string;
	name: string;
	nodeIds: string[];
}

export function groupsOf({ nodeGroups }: Workflow): NodeGroup[] {
	const listed = Array.isArray(nodeGroups) ? nodeGroups : [];
	return listed.filter((group) => isRecord(group) && Array.isArray(group.nodeIds));
}

/** Why n8n would not save these groups, in its own words. An n8n from before groups has no such check. */
export function groupFaults(
	workflow: Workflow,
	nodeGroups: NodeGroup[],
	catalog?: Catalog,
): string[] {
	if (nodeGroups.length === 0) return [];
	try {
		const result = validateWorkflowGroups({
			nodes: workflow.nodes as INode[],
			connectionsBySourceNode: workflow.connections as IConnections,
			nodeGroups,
			getNodeType: ({ type, typeVersion }) => catalog?.description(type, typeVersion) ?? null,
		});
		return result.valid ? [] : result.violations.map(({ message }) => message);
	} catch (error) {
		// Also a workflow that is malformed, which is reported as that.
		if ((error as Error).name === 'TypeError') return [];
		throw error;
	}
}

import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { nearest } from '../../common/nearest';
import { isRecord } from '../../common/records';
import type { Draft } from './draft';
import { asText, invalidField, isGiven } from './fields';
import type { Operation } from './types';

/** The fields by which an operation names its node. */
export const NODE_REFERENCE = ['nodeName', 'nodeId', 'nodeIndex'];

/** The entries of `nodes` that are nodes at all: a broken workflow may hold anything there. */
export function nodesOf(workflow: Pick<Workflow, 'nodes'>): WorkflowNode[] {
	return workflow.nodes.filter((node) => isRecord(node));
}

export function nodeNames(workflow: Workflow): Set<string> {
	return new Set(nodesOf(workflow).map((node) => node.name));
}

/** The nodes with this name or else this id, including one that a later operation adds. */
export function lookUp(draft: Draft, reference: string): WorkflowNode[] {
	const matches = (): WorkflowNode[] => {
		const named = draft.workflow.nodes.filter((node) => node?.name === reference);
		return named.length > 0 ? named : draft.workflow.nodes.filter((node) => node?.id === reference);
	};
	const found = matches();
	if (found.length > 0) return found;
	draft.addAhead(reference);
	return matches();
}

export function findNode(draft: Draft, reference: string): WorkflowNode {
	const [node] = lookUp(draft, reference);
	if (node) return node;
	const names = [...nodeNames(draft.workflow)].filter((name) => typeof name === 'string');
	const closest = nearest(reference, names).map((name) => `"${name}"`);
	throw new ClearsightError(
		`The workflow has no node "${reference}"`,
		closest.length > 0 ? `The closest names are ${closest.join(', ')}.` : 'Add the node first.',
		'node_not_found',
	);
}

/** The one node that an operation names by `nodeName`, `nodeId` or `nodeIndex`. */
export function namedNode(draft: Draft, operation: Operation): WorkflowNode {
	const { nodeName, nodeId, nodeIndex } = operation;
	if (isGiven(nodeIndex)) {
		const node = typeof nodeIndex === 'number' ? draft.workflow.nodes[nodeIndex] : undefined;
		if (!isRecord(node) || (isGiven(nodeName) && node.name !== nodeName)) {
			throw invalidField('nodeIndex', 'the position of that node in "nodes", from 0');
		}
		return node;
	}
	const withId = isGiven(nodeId) ? nodesOf(draft.workflow).filter(({ id }) => id === nodeId) : [];
	if (withId.length === 1) return withId[0];

	const reference = asText(
		nodeName ?? nodeId,
		!isGiven(nodeName) && isGiven(nodeId) ? 'nodeId' : 'nodeName',
	);
	if (lookUp(draft, reference).length > 1) {
		throw new ClearsightError(
			`More than one node is called "${reference}"`,
			'Name the one you mean by "nodeId", or by "nodeIndex", its position in "nodes".',
			'ambiguous_node',
		);
	}
	return findNode(draft, reference);
}

/** Numbers a name as n8n's editor does: Slack, Slack1, Slack2. */
export function uniqueName(wanted: string, taken: ReadonlySet<string>): string {
	let name = wanted;
	for (let count = 1; taken.has(name); count++) name = `${wanted}${count}`;
	return name;
}

/** n8n's canvas groups name their members by id. Without `newId`, the node leaves its group. */
export function updateGroups(workflow: Workflow, oldId: unknown, newId?: string): void {
	if (!Array.isArray(workflow.nodeGroups)) return;
	if (nodesOf(workflow).some(({ id }) => id === oldId)) return;
	workflow.nodeGroups = workflow.nodeGroups.filter((group) => {
		if (!Array.isArray(group?.nodeIds) || !group.nodeIds.includes(oldId)) return true;
		group.nodeIds = group.nodeIds.flatMap((id: unknown) => (id === oldId ? (newId ?? []) : id));
		return group.nodeIds.length > 0;
	});
}

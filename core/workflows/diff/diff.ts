import { ClearsightError } from '../../common/errors';
import { cloneJson, own } from '../../common/json';
import { isRecord } from '../../common/records';
import { redactText, redactValue } from '../../common/secrets';
import type { Edge } from '../catalog/links';
import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { nodesOf } from '../edit/nodes';
import { followRename } from '../edit/rename';
import { nodeSettingsOf, parametersOf, soundLinksOf, workflowSettingsOf } from './content';
import { matchNodes } from './match';
import type { WorkflowChange, WorkflowDiff } from './types';
import { fingerprint, valueChanges } from './values';

type Rewiring = Extract<WorkflowChange, { kind: 'rewired' }>;

const nameOf = (name: unknown): string => redactText(String(name));

/** What differs between two workflows, without secrets. Positions and IDs are no difference. */
export function diffWorkflows(first: Workflow, second: Workflow): WorkflowDiff {
	const [before, after] = [checked(first, 'first'), checked(second, 'second')];
	const matches = matchNodes(before, after);
	const newNames = new Map([...matches].map(([node, was]) => [was.name, node.name]));
	const followed = withRenamesFollowed(before, newNames);
	const kept = new Set(matches.values());

	const changes = valueChanges(workflowSettingsOf(before), workflowSettingsOf(after)).map(
		(change): WorkflowChange => ({ kind: 'workflowChanged', ...change }),
	);
	for (const { name, type } of nodesOf(before).filter((node) => !kept.has(node))) {
		changes.push({ kind: 'nodeRemoved', node: nameOf(name), type });
	}
	for (const now of nodesOf(after)) {
		const [was, node] = [matches.get(now), nameOf(now.name)];
		if (!was) {
			const parameters = redactValue(parametersOf(now));
			changes.push({ kind: 'nodeAdded', node, type: now.type, parameters });
			continue;
		}
		if (was.name !== now.name) changes.push({ kind: 'nodeRenamed', node, from: nameOf(was.name) });
		for (const change of valueChanges(nodeSettingsOf(was), nodeSettingsOf(now))) {
			changes.push({ kind: 'nodeChanged', node, ...change });
		}
		const [pinned, pinnedNow] = [pinsOf(before, was), pinsOf(after, now)];
		if (fingerprint(pinned) !== fingerprint(pinnedNow)) {
			// Pinned data is often real people's, so only its size is told.
			const sizes = { before: pinned.length, after: pinnedNow.length };
			changes.push({ kind: 'nodeChanged', node, path: 'pinnedItems', ...sizes });
		}
		if (fingerprint(was.parameters) === fingerprint(now.parameters)) continue;
		for (const change of valueChanges(parametersOf(followed.get(was) ?? was), parametersOf(now))) {
			changes.push({ kind: 'parameterChanged', node, ...change });
		}
	}
	return { changes: [...changes, ...rewirings(before, after, newNames)] };
}

function checked(workflow: Workflow, which: string): Workflow {
	if (isRecord(workflow) && Array.isArray(workflow.nodes)) return cloneJson(workflow);
	throw new ClearsightError(
		`The ${which} of the two is not a workflow: it has no list of "nodes"`,
		'Give a workflow as n8n exports it.',
		'invalid_workflow',
	);
}

function pinsOf({ pinData }: Workflow, { name }: WorkflowNode): unknown[] {
	return [(isRecord(pinData) && own(pinData, name)) || []].flat();
}

/** Each node with its expressions under the new names, since following a rename changes nothing. */
function withRenamesFollowed(
	workflow: Workflow,
	newNames: Map<string, string>,
): Map<WorkflowNode, WorkflowNode> {
	const renames = [...newNames].filter(
		([from, to]) => from !== to && typeof from === 'string' && typeof to === 'string',
	);
	if (renames.length === 0) return new Map();
	const copy: Workflow = { nodes: cloneJson(nodesOf(workflow)), connections: {} };
	// By way of a third name, since two nodes may have swapped theirs.
	renames.forEach(([from], index) => followRename(copy, from, `$renamed${index}`));
	renames.forEach(([, to], index) => followRename(copy, `$renamed${index}`, to));
	return new Map(nodesOf(workflow).map((node, index) => [node, copy.nodes[index]]));
}

function rewirings(before: Workflow, after: Workflow, newNames: Map<string, string>): Rewiring[] {
	const keyed = (edges: Edge[]): Map<string, Edge> =>
		new Map(edges.map((edge) => [fingerprint({ ...edge, targetType: null }), edge]));
	const earlier = keyed(
		soundLinksOf(before).map((edge) => ({
			...edge,
			source: newNames.get(edge.source) ?? edge.source,
			target: newNames.get(edge.target) ?? edge.target,
		})),
	);
	const later = keyed(soundLinksOf(after));
	const outputs = new Map<string, Rewiring>();
	for (const [side, edges, others] of [
		['removed', earlier, later],
		['added', later, earlier],
	] as const) {
		for (const [key, { source, type: connection, sourceIndex: output, ...to }] of edges) {
			if (others.has(key)) continue;
			const place = fingerprint([source, connection, output]);
			const change: Rewiring = outputs.get(place) ?? {
				kind: 'rewired',
				node: nameOf(source),
				connection,
				output,
				added: [],
				removed: [],
			};
			change[side].push({ node: nameOf(to.target), input: to.targetIndex });
			outputs.set(place, change);
		}
	}
	return [...outputs.values()];
}

import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { nodesOf } from '../edit/nodes';
import { parametersOf, soundLinksOf } from './content';
import { fingerprint } from './values';

type Key = (node: WorkflowNode, side: Workflow) => unknown;

/** For each node of `after` that was there before, the node that it was. */
export function matchNodes(before: Workflow, after: Workflow): Map<WorkflowNode, WorkflowNode> {
	const matches = new Map<WorkflowNode, WorkflowNode>();
	const newNames = new Map<string, string>();
	const taken = new Set<WorkflowNode>();
	const links = new Map([before, after].map((side) => [side, soundLinksOf(side)]));

	const neighbours: Key = (node, side) => {
		const named = (name: string): string => (side === before && newNames.get(name)) || name;
		const around = (links.get(side) ?? []).flatMap(({ source, target }) => [
			...(source === node.name ? [`to ${named(target)}`] : []),
			...(target === node.name ? [`from ${named(source)}`] : []),
		]);
		return around.length > 0 && [node.type, around.sort()];
	};
	// From the surest sign to the least. Two nodes with different IDs in one place are a replacement.
	const keys: Key[] = [
		({ id, name }) => [id, name],
		({ id }) => id,
		({ name }) => [name],
		(node) => [node.type, parametersOf(node)],
		(node, side) => !node.id && neighbours(node, side),
	];

	for (const key of keys) {
		const [earlier, later] = [before, after].map((side) => {
			const groups = new Map<string, WorkflowNode[]>();
			for (const node of nodesOf(side)) {
				const value =
					!(side === before && taken.has(node)) && !matches.has(node) && key(node, side);
				if (!value) continue;
				const text = fingerprint(value);
				groups.set(text, [...(groups.get(text) ?? []), node]);
			}
			return groups;
		});
		for (const [text, nodes] of later) {
			const was = earlier.get(text) ?? [];
			// Only nodes that share both ID and name are told apart by their order.
			if (key !== keys[0] && (nodes.length > 1 || was.length > 1)) continue;
			for (const [index, node] of nodes.slice(0, was.length).entries()) {
				matches.set(node, was[index]);
				taken.add(was[index]);
				newNames.set(was[index].name, node.name);
			}
		}
	}
	return matches;
}

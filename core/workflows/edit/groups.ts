// n8n saves a group only as one connected part with one way in and one out, sub-nodes included.
import { groupFaults, groupsOf, type NodeGroup } from '../catalog/groups';
import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { wiresOf } from './connections';
import type { Draft } from './draft';
import { nodesOf } from './nodes';

/** Takes nodes into each group that the edit broke, or else ungroups it. Returns what changed. */
export function keepGroupsWhole(before: Workflow, { workflow, catalog }: Draft): string[] {
	const isWhole = (group: NodeGroup, within = workflow): boolean =>
		groupFaults(within, [group], catalog).length === 0;
	return groupsOf(workflow).flatMap((group) => {
		const earlier = groupsOf(before).find(({ id }) => id === group.id);
		if (isWhole(group) || !earlier || !isWhole(earlier, before)) return [];
		const idsWith = (nodes: WorkflowNode[]): string[] => [
			...group.nodeIds,
			...nodes.map(({ id }) => id as string),
		];
		const joining = candidatesFor(group, workflow, before).find((nodes) =>
			isWhole({ ...group, nodeIds: idsWith(nodes) }),
		);
		if (joining) {
			group.nodeIds = idsWith(joining);
			return `Added ${joining.map(({ name }) => `"${name}"`).join(', ')} to the group "${group.name}"`;
		}
		const [fault] = groupFaults(workflow, [group], catalog);
		workflow.nodeGroups = (workflow.nodeGroups as unknown[]).filter((each) => each !== group);
		return `Ungrouped the nodes of "${group.name}", which n8n would no longer save: ${fault}`;
	});
}

/** First the nodes between its members, then also the new ones that hang on it; each with its sub-nodes. */
function candidatesFor(group: NodeGroup, workflow: Workflow, before: Workflow): WorkflowNode[][] {
	const grouped = new Set(groupsOf(workflow).flatMap(({ nodeIds }) => nodeIds));
	const free = nodesOf(workflow).filter(({ id }) => id && !grouped.has(id));
	const freeNames = new Set(free.map(({ name }) => name));
	const members = nodesOf(workflow)
		.filter(({ id }) => group.nodeIds.includes(id as string))
		.map(({ name }) => name);
	const wires = wiresOf(workflow);
	const forwards = wires
		.filter(({ type }) => type === 'main')
		.map(({ source, link }) => [source, link.node]);
	const backwards = forwards.map(([from, to]) => [to, from]);
	const toSubNodes = wires
		.filter(({ type }) => type !== 'main')
		.map(({ source, link }) => [link.node, source]);

	const reach = (starts: string[], steps: string[][], through = freeNames): Set<string> => {
		const reached = new Set(starts);
		for (const name of reached) {
			for (const [from, to] of steps) if (from === name && through.has(to)) reached.add(to);
		}
		return reached;
	};
	const leadingIn = reach(members, backwards);
	const between = [...reach(members, forwards)].filter((name) => leadingIn.has(name));
	const known = new Set(nodesOf(before).map(({ id }) => id));
	const added = new Set(free.filter(({ id }) => !known.has(id)).map(({ name }) => name));
	// In a loop, every node of it is between two members, so the new ones are tried alone first.
	const inserted = between.filter((name) => added.has(name) || members.includes(name));
	return [inserted, between, [...reach(inserted, forwards, added)]].map((names) => {
		const all = reach(names, toSubNodes);
		return free.filter(({ name }) => all.has(name));
	});
}

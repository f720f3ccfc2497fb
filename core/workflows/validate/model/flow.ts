import type { NodeModel, WholeLink } from './types';

/** Nodes that can each reach the other: a loop, or a single node. Sets of groups are bit masks. */
interface Group {
	members: NodeModel[];
	bit: bigint;
	/** The groups that have a path to this one, itself included. */
	upstream: bigint;
	/** The groups that every path to this one passes through, itself included. */
	gates: bigint;
}

const isMain = (link: WholeLink): boolean => link.type === 'main';

export const parentsOf = (node: NodeModel): readonly NodeModel[] => node.parents;
export const childrenOf = (node: NodeModel): readonly NodeModel[] => node.children;

/** The start nodes and all that `next` leads to from them. */
export function spread(
	starts: Iterable<NodeModel>,
	next: (node: NodeModel) => readonly NodeModel[],
	reached = new Set<NodeModel>(),
): Set<NodeModel> {
	const waiting = [...starts];
	for (let node = waiting.pop(); node; node = waiting.pop()) {
		if (reached.has(node)) continue;
		reached.add(node);
		next(node).forEach((each) => waiting.push(each));
	}
	return reached;
}

/** The order in which nodes can run, along `main` links. Worked out once, on first use. */
export class Flow {
	private groups: Map<NodeModel, Group> | undefined;
	private triggered: Set<NodeModel> | undefined;
	private readonly hosts = new Map<NodeModel, NodeModel[]>();

	constructor(private readonly nodes: NodeModel[]) {}

	/** Whether a trigger leads to the node, or to a node that it serves as a sub-node. */
	isReachable(node: NodeModel): boolean {
		this.triggered ??= spread(
			this.nodes.filter((each) => each.isTrigger),
			(each) => {
				if (each.incoming.length === each.parents.length) return each.children;
				const subNodes = each.incoming.filter((link) => !isMain(link)).map((link) => link.from);
				return [...each.children, ...subNodes];
			},
		);
		return this.triggered.has(node);
	}

	/** The nodes whose input items a node sees: itself, or those that a sub-node serves. */
	hostsOf(node: NodeModel): NodeModel[] {
		if (node.outgoing.length === node.children.length) return [node];
		const served = (each: NodeModel): NodeModel[] =>
			each.outgoing.filter((link) => !isMain(link)).map((link) => link.to);
		let hosts = this.hosts.get(node);
		if (!hosts) {
			hosts = [...spread([node], served)].filter((each) => served(each).length === 0);
			this.hosts.set(node, hosts);
		}
		return hosts;
	}

	/** Whether links lead from `earlier` to `later`. A node in a loop leads to itself. */
	leadsTo(earlier: NodeModel, later: NodeModel): boolean {
		if (earlier === later) return this.isInLoop(later);
		return (this.groupOf(later).upstream & this.groupOf(earlier).bit) !== 0n;
	}

	/** Whether `later` can be reached only through `gate`, or through the loop that it is in. */
	isOnlyAfter(later: NodeModel, gate: NodeModel): boolean {
		return (this.groupOf(later).gates & this.groupOf(gate).bit) !== 0n;
	}

	/** Whether some node leads to both, so that they can be part of one execution. */
	shareAStart(one: NodeModel, other: NodeModel): boolean {
		return (this.groupOf(one).upstream & this.groupOf(other).upstream) !== 0n;
	}

	isInLoop(node: NodeModel): boolean {
		return this.loopOf(node).length > 1 || node.children.includes(node);
	}

	/** The node and all that are in a loop with it. */
	loopOf(node: NodeModel): readonly NodeModel[] {
		return this.groupOf(node).members;
	}

	private groupOf(node: NodeModel): Group {
		this.groups ??= groupsOf(this.nodes);
		return this.groups.get(node) as Group;
	}
}

/** Kosaraju's algorithm, which finds each group after all those that lead to it. */
function groupsOf(nodes: NodeModel[]): Map<NodeModel, Group> {
	const groups = new Map<NodeModel, Group>();
	let bit = 1n;
	for (const first of finishingOrder(nodes).reverse()) {
		if (groups.has(first)) continue;
		const group: Group = { members: [first], bit, upstream: bit, gates: bit };
		groups.set(first, group);
		let sharedGates: bigint | undefined;
		// The list grows as it is read: a parent that has no group yet is in a loop with this one.
		for (const member of group.members) {
			for (const parent of member.parents) {
				const before = groups.get(parent);
				if (!before) {
					groups.set(parent, group);
					group.members.push(parent);
				} else if (before !== group) {
					group.upstream |= before.upstream;
					sharedGates = (sharedGates ?? before.gates) & before.gates;
				}
			}
		}
		group.gates |= sharedGates ?? 0n;
		bit <<= 1n;
	}
	return groups;
}

/** Depth first and without recursion, since a chain may be thousands of nodes long. */
function finishingOrder(nodes: NodeModel[]): NodeModel[] {
	const finished: NodeModel[] = [];
	const seen = new Set<NodeModel>();
	const stack: { node?: NodeModel; waiting: NodeModel[] }[] = [{ waiting: [...nodes] }];
	while (stack.length > 0) {
		const { node, waiting } = stack[stack.length - 1];
		const next = waiting.pop();
		if (!next) {
			stack.pop();
			if (node) finished.push(node);
		} else if (!seen.has(next)) {
			seen.add(next);
			stack.push({ node: next, waiting: [...next.children] });
		}
	}
	return finished;
}

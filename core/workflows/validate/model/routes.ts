import { memo } from '../../../common/memo';
import { spread } from './flow';
import type { NodeModel, WholeLink } from './types';

/** Items are not followed through a workflow of more nodes, nor searched for in more steps. */
const MOST = { nodes: 1000, steps: 2_000_000 };

export const mainInputs = ({ incoming }: NodeModel): WholeLink[] =>
	incoming.filter((link) => link.type === 'main');
export const mainOutputs = ({ outgoing }: NodeModel): WholeLink[] =>
	outgoing.filter((link) => link.type === 'main');

export const isLoop = ({ kind, enabled }: NodeModel): boolean =>
	enabled && kind === 'splitInBatches';

/** Whether a link leaves the `done` output of a Loop Over Items node, whose place changed by version. */
export function isDone({ from, sourceIndex }: WholeLink): boolean {
	return isLoop(from) && from.description?.outputNames?.[sourceIndex] === 'done';
}

/** One way that a run can go. */
export interface Course {
	starts?: NodeModel[];
	isOpen(link: WholeLink): boolean;
	/** The inputs without which a node gives nothing. */
	needs(node: NodeModel): number[];
}

/** The ways that items take from the triggers, node by node, where `Flow` takes a loop as a whole. */
export class Routes {
	private gates: Map<NodeModel, bigint> | undefined;
	private steps = 0;
	private readonly bodies = new Map<NodeModel, Set<NodeModel>>();
	private readonly bits = new Map<NodeModel, bigint>();
	readonly triggers: NodeModel[];

	constructor(nodes: NodeModel[]) {
		this.triggers =
			nodes.length > MOST.nodes ? [] : nodes.filter((node) => node.isTrigger && node.enabled);
	}

	/** Whether items from an enabled trigger can come to the node. */
	reaches(node: NodeModel): boolean {
		return this.gatesOf(node) !== undefined;
	}

	/** Whether every way to `later` passes through `gate`, which may be `later` itself. */
	isBehind(later: NodeModel, gate: NodeModel): boolean {
		return ((this.gatesOf(later) ?? 0n) & (this.bits.get(gate) ?? 0n)) !== 0n;
	}

	/** The nodes that a Loop Over Items node runs for each batch. */
	bodyOf(loop: NodeModel): ReadonlySet<NodeModel> {
		const inside = (node: NodeModel): boolean => node !== loop && this.isBehind(node, loop);
		return memo(this.bodies, loop, () => {
			const first = mainOutputs(loop).flatMap((link) => (isDone(link) ? [] : link.to));
			return spread(first.filter(inside), (node) => node.children.filter(inside));
		});
	}

	/** Whether a link brings a batch back to its Loop Over Items node. */
	returns(link: WholeLink): boolean {
		const { from, to } = link;
		return isLoop(to) && (from === to ? !isDone(link) : this.bodyOf(to).has(from));
	}

	/** The links on which items can come to a node. */
	linksInto(node: NodeModel): WholeLink[] {
		return mainInputs(node).filter((link) => this.reaches(link.from));
	}

	/** The links that bring in what leaves on this one. A loop's `done` gives what its body returned. */
	linksBefore(link: WholeLink): WholeLink[] {
		const links = this.linksInto(link.from);
		return isLoop(link.from) ? links.filter((each) => this.returns(each) === isDone(link)) : links;
	}

	/** The links that carry items on a course, and the nodes that they bring items to. */
	follow({ starts = this.triggers, isOpen, needs }: Course): Set<WholeLink | NodeModel> {
		const live = new Set<WholeLink | NodeModel>(starts);
		const waiting = [...starts];
		for (let node = waiting.pop(); node; node = waiting.pop()) {
			if ((this.steps += node.incoming.length + node.outgoing.length) > MOST.steps)
				return new Set();
			const arrived = node.incoming.filter((link) => live.has(link));
			if (!needs(node).every((input) => arrived.some((link) => link.targetIndex === input)))
				continue;
			for (const link of mainOutputs(node)) {
				if (live.has(link) || !isOpen(link)) continue;
				if (isDone(link) && !arrived.some((each) => this.returns(each))) continue;
				live.add(link).add(link.to);
				waiting.push(link.to);
			}
		}
		return live;
	}

	/** The nodes on every way to a node, as a bit mask. */
	private gatesOf(node: NodeModel): bigint | undefined {
		return (this.gates ??= this.findGates()).get(node);
	}

	private findGates(): Map<NodeModel, bigint> {
		const bitOf = (node: NodeModel): bigint =>
			memo(this.bits, node, () => 1n << BigInt(this.bits.size));
		const gates = new Map(this.triggers.map((node) => [node, bitOf(node)]));
		// A set is read in the order of its entries, those added meanwhile included.
		const changed = new Set(this.triggers);
		for (const node of changed) {
			changed.delete(node);
			const own = gates.get(node) as bigint;
			for (const child of node.children) {
				const shared = ((gates.get(child) ?? own) & own) | bitOf(child);
				if (shared === gates.get(child)) continue;
				gates.set(child, shared);
				changed.add(child);
			}
		}
		return gates;
	}
}

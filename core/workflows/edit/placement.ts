import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { type Wire, wiresOf } from './connections';
import { nodesOf } from './nodes';
import { isStickyNote } from './rename';

type Point = [number, number];

// Multiples of the canvas grid of 16.
const STEP_X = 224;
const STEP_Y = 192;
const CLEARANCE = 144;

/** Gives each new node a free spot: after its source, before its target or under its parent. */
export function placeNodes(workflow: Workflow, unplaced: ReadonlySet<WorkflowNode>): void {
	if (unplaced.size === 0) return;
	const nodes = nodesOf(workflow);
	const placed = new Map<string, Point>();
	for (const node of nodes) {
		const isObstacle = !unplaced.has(node) && !isStickyNote(node) && isPoint(node.position);
		if (isObstacle) placed.set(node.name, node.position);
	}
	const wires = wiresByNode(workflow);
	const spotOf = ({ name }: WorkflowNode): Spot | undefined =>
		besideNeighbour(name, wires.get(name) ?? [], placed);

	const waiting = nodes.filter((node) => unplaced.has(node));
	while (waiting.length > 0) {
		const [node] = waiting.splice(Math.max(0, waiting.findIndex(spotOf)), 1);
		const taken = [...placed.values()];
		node.position = firstFree(spotOf(node) ?? afterAll(taken), taken);
		placed.set(node.name, node.position);
	}
}

/** Where to try first, and which way to move on while that is taken. */
interface Spot {
	at: Point;
	step: Point;
}

function isPoint(value: unknown): value is Point {
	return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}

function wiresByNode(workflow: Workflow): Map<string, Wire[]> {
	const byNode = new Map<string, Wire[]>();
	for (const wire of wiresOf(workflow)) {
		for (const name of [wire.source, wire.link.node]) {
			byNode.set(name, [...(byNode.get(name) ?? []), wire]);
		}
	}
	return byNode;
}

function besideNeighbour(
	name: string,
	wires: Wire[],
	placed: Map<string, Point>,
): Spot | undefined {
	const down: Point = [0, STEP_Y];
	for (const { source, type, output, link } of wires) {
		const from = link.node === name && type === 'main' && placed.get(source);
		if (from) return { at: [from[0] + STEP_X, from[1] + output * STEP_Y], step: down };
	}
	for (const { source, type, link } of wires) {
		const to = source === name && placed.get(link.node);
		if (!to) continue;
		return type === 'main'
			? { at: [to[0] - STEP_X, to[1]], step: down }
			: { at: [to[0], to[1] + STEP_Y], step: [CLEARANCE, 0] };
	}
	return undefined;
}

function afterAll(taken: Point[]): Spot {
	const last = taken.reduce((a, b) => (b[0] > a[0] ? b : a), taken[0]);
	return { at: last ? [last[0] + STEP_X, last[1]] : [0, 0], step: [0, STEP_Y] };
}

function firstFree({ at, step }: Spot, taken: Point[]): Point {
	let [x, y] = at;
	const overlaps = (other: Point): boolean =>
		Math.abs(other[0] - x) < CLEARANCE && Math.abs(other[1] - y) < CLEARANCE;
	// Bounded, because a step is lost in the rounding of an absurdly large coordinate.
	for (let tries = 0; tries <= 2 * taken.length && taken.some(overlaps); tries++) {
		[x, y] = [x + step[0], y + step[1]];
	}
	return [x, y];
}

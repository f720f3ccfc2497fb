// Where a node's outputs follow from its parameters, links stay with their rule, not with its number.
import { AI_PACKAGE, BASE_PACKAGE } from '../catalog';
import type { WorkflowNode } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { addWire, describeWire, hasWire, removeWires, wiresOf } from './connections';
import type { Draft } from './draft';
import { knownPorts } from './link-type';
import { removeAt, setAt, valueAt, type Path } from './path';

/** What makes a node's first outputs, one each, and whether one more takes the rest. */
interface Routes {
	entries: unknown[];
	hasFallback?: boolean;
	/** Where the fallback can be given as the number of a rule. */
	fallbackAt?: Path;
}

export function routesOf({ type, typeVersion, parameters }: WorkflowNode): Routes | undefined {
	const at = (...path: Path): unknown => valueAt(parameters, path);
	const listAt = (...path: Path): unknown[] => [at(...path) ?? []].flat();
	switch (type) {
		case `${BASE_PACKAGE}.switch`:
			if (typeVersion < 2 || (at('mode') ?? 'rules') !== 'rules') return undefined;
			if (typeVersion < 3)
				return { entries: listAt('rules', 'rules'), fallbackAt: ['fallbackOutput'] };
			return {
				// With none written, the node has the one rule of its default.
				entries: at('rules') === undefined ? [{}] : listAt('rules', 'values'),
				hasFallback: at('options', 'fallbackOutput') === 'extra',
				fallbackAt: ['options', 'fallbackOutput'],
			};
		case `${BASE_PACKAGE}.webhook`:
			return at('multipleMethods') === true
				? { entries: [at('httpMethod') ?? ['GET', 'POST']].flat() }
				: undefined;
		case `${AI_PACKAGE}.textClassifier`:
			return {
				entries: listAt('categories', 'categories'),
				hasFallback: at('options', 'fallback') === 'other',
			};
		case `${AI_PACKAGE}.sentimentAnalysis`: {
			const names = at('options', 'categories') ?? 'Positive, Neutral, Negative';
			if (typeof names !== 'string' || names.startsWith('=')) return undefined;
			return { entries: names.split(',').map((name) => name.trim()) };
		}
		default:
			return undefined;
	}
}

const textAt = (entry: unknown, ...path: Path): string | undefined =>
	JSON.stringify(valueAt(entry, path) || undefined);

/** Ways to know an entry again, the surest first: it was edited in place, is equal, or has a part of the same. */
const MARKS: ((entry: unknown) => unknown)[] = [
	(entry) => entry,
	(entry) => textAt(entry),
	(entry) => textAt(entry, 'outputKey') ?? textAt(entry, 'category'),
	(entry) => textAt(entry, 'conditions', 'conditions', 0, 'id'),
	(entry) => textAt(entry, 'conditions', 'conditions', 0, 'rightValue'),
];

/** For each earlier entry: its new place, null where it is gone, or undefined where that cannot be told. */
function placesOf(before: unknown[], after: unknown[]): (number | null | undefined)[] {
	const places: (number | undefined)[] = before.map(() => undefined);
	const free = new Set(after.keys());
	for (const [rank, markOf] of MARKS.entries()) {
		const [earlier, later] = [before.map(markOf), after.map(markOf)];
		for (const [index, mark] of earlier.entries()) {
			if (places[index] !== undefined || mark === undefined) continue;
			const fitting = [...free].filter((place) => later[place] === mark);
			const isShared = earlier.some(
				(other, at) => other === mark && at !== index && places[at] === undefined,
			);
			if (rank > 1 && (fitting.length > 1 || isShared)) continue;
			if (free.delete(fitting[0])) places[index] = fitting[0];
		}
	}
	const isInOrder =
		after.length >= before.length && places.every((place, index) => (place ?? index) === index);
	const isNamed = (entry: unknown): boolean =>
		typeof entry === 'string' || MARKS[2](entry) !== undefined;
	const areAllNew = [...free].every((place) => isNamed(after[place]));
	return places.map((place, index) => {
		if (place !== undefined || isInOrder) return place ?? index;
		return free.size === 0 || (areAllNew && isNamed(before[index])) ? null : undefined;
	});
}

/** The number of outputs before the error output. */
function countOf(draft: Draft, node: WorkflowNode, routes: Routes | undefined): number | undefined {
	if (routes) return routes.entries.length + Number(routes.hasFallback === true);
	return knownPorts(draft, { ...node, onError: undefined }).outputs?.length;
}

/**
 * Moves the links of `node` to where its outputs are in `next`, and says what it did. `before` are
 * the routes of `next` as they were before it was written to. It throws before it changes anything.
 */
export function followOutputs(
	draft: Draft,
	node: WorkflowNode,
	next: WorkflowNode,
	before: Routes | undefined,
): string[] {
	const after = routesOf(next);
	// A node that becomes another, or routes in another way, has its links set by the caller.
	if (next.type !== node.type || next.typeVersion !== node.typeVersion || !before !== !after)
		return [];
	const places = before && after ? placesOf(before.entries, after.entries) : [];
	const moves = new Map(places.entries());
	if (before?.hasFallback && after)
		moves.set(places.length, after.hasFallback ? after.entries.length : null);
	if (node.onError === 'continueErrorOutput' && next.onError === node.onError) {
		const [was, is] = [countOf(draft, node, before), countOf(draft, next, after)];
		if (was !== undefined && is !== undefined) moves.set(was, is);
	}

	const wires = wiresOf(draft.workflow, node.name).filter(
		({ type, output, link }) =>
			type === 'main' &&
			moves.has(output) &&
			moves.get(output) !== output &&
			!draft.numbered.has(link),
	);
	const unclear = wires.find(({ output }) => moves.get(output) === undefined);
	if (unclear) {
		throw new ClearsightError(
			`It is not clear what became of rule ${unclear.output} of "${node.name}", which leads to "${unclear.link.node}"`,
			'Remove or move rules in one operation, and change them in another.',
			'invalid_operation',
		);
	}
	removeWires(draft.workflow, wires);
	const changes = wires.map((wire) => {
		const output = moves.get(wire.output) ?? undefined;
		draft.followed.set(wire.link, wire);
		if (output === undefined) return `removed the link ${describeWire(wire)}`;
		if (!hasWire(draft.workflow, { ...wire, output })) addWire(draft.workflow, { ...wire, output });
		return `moved the link to "${wire.link.node}" to output ${output}`;
	});
	return [...changes, ...followFallback(node, next, after?.fallbackAt, places)];
}

function followFallback(
	node: WorkflowNode,
	{ parameters }: WorkflowNode,
	path: Path | undefined,
	places: (number | null | undefined)[],
): string[] {
	const rule = path && valueAt(parameters, path);
	if (!path || typeof rule !== 'number' || rule !== valueAt(node.parameters, path)) return [];
	const place = places[rule];
	if (!(rule in places) || place === rule) return [];
	if (typeof place === 'number') setAt(parameters, path, place);
	else removeAt(parameters, path);
	return [
		typeof place === 'number'
			? `moved the fallback to output ${place}`
			: 'switched the fallback off, since its rule is gone',
	];
}

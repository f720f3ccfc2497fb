import { randomUUID } from 'node:crypto';

import type { WorkflowNode } from '../catalog/workflow';
import { NODE_FIELDS } from '../edit/node-fields';
import type { Operation } from '../edit/types';
import { mainWires, wiresInto } from './graph';
import type { AddedNode, OldNode, Replacement, Values } from './migration';

type Old = OldNode<Values>;

/** Half a step of the canvas, and a row down: beside the node, and out of its neighbours' way. */
const ASIDE = [112, 160];

/** The edit operations that put a replacement in an old node's place. */
export function replaceNode(old: Old, replacement: Replacement): Operation[] {
	const { successor, settings, before, after } = replacement;
	const fields = { ...successor, ...settings };
	const operations = after ? withNodeAfter(old, fields, after) : [update(old.node.name, fields)];
	return before ? [...operations, ...withNodeBefore(old, before)] : operations;
}

function update(nodeName: string, updates: Values): Operation {
	return { type: 'updateNode', nodeName, updates };
}

/**
 * The old node is renamed to be the added one, so that its outgoing links, its pinned data and
 * every expression that reads its items stay with those items. The successor is added in its name.
 */
function withNodeAfter({ node, workflow }: Old, fields: Values, after: AddedNode): Operation[] {
	const { name } = node;
	const kept = Object.entries(node).filter(([field]) => NODE_FIELDS.includes(field));
	const cleared = kept.filter(([field]) => !['position', 'disabled'].includes(field));
	const moved = (source: string): string => (source === name ? after.name : source);
	const sources = new Set(wiresInto(workflow, name).map(({ source }) => moved(source)));
	const ofErrors = mainWires(workflow, name).filter(({ output }) => output > 0);
	return [
		update(name, {
			...Object.fromEntries(cleared.map(([field]) => [field, null])),
			...after,
			id: randomUUID(),
			position: beside(node, 1),
		}),
		{ type: 'addNode', node: { ...Object.fromEntries(kept), ...fields } },
		...[...sources].map((source) => rewire(source, after.name, name)),
		...ofErrors.flatMap(({ output: sourceIndex, link }) => {
			const ends = { target: link.node, sourceIndex, targetIndex: link.index };
			return [
				{ type: 'removeConnection', source: after.name, ...ends },
				{ type: 'addConnection', source: name, ...ends },
			];
		}),
		{ type: 'addConnection', source: name, target: after.name },
	];
}

function withNodeBefore({ node, workflow }: Old, before: AddedNode): Operation[] {
	const sources = new Set(wiresInto(workflow, node.name).map(({ source }) => source));
	return [
		// Sibling branches run from top to bottom, so the first node keeps the old one's height.
		{
			type: 'addNode',
			node: { ...before, disabled: node.disabled, position: beside(node, -1, 0) },
		},
		...[...sources].map((source) => rewire(source, node.name, before.name)),
		{ type: 'addConnection', source: before.name, target: node.name },
	];
}

function rewire(source: string, from: string, to: string): Operation {
	return { type: 'rewireConnection', source, from, to };
}

function beside({ position }: WorkflowNode, right: number, down = 1): number[] {
	const [x, y] = Array.isArray(position) ? position.map(Number) : [];
	return [(x || 0) + right * ASIDE[0], (y || 0) + down * ASIDE[1]];
}

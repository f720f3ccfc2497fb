// The edit operations that rules build their fixes from.
import { createHash } from 'node:crypto';

import { distance } from 'fastest-levenshtein';

import type { Edge } from '../catalog';
import type { Operation } from '../edit/types';
import type { NodeModel } from './model/types';
import type { Confidence, Fix } from './types';
import { isSameName } from './wording';

/**
 * How sure it is that a name which does not exist stands for another. Two letters can make an
 * opposite, as in "unarchive", and a digit makes a sibling, as in "Send 2".
 */
export function confidenceOfSlip(given: string, meant: string): Confidence {
	if (isSameName(given, meant)) return 'high';
	const [one, other] = [given.toLowerCase(), meant.toLowerCase()];
	if (one.replace(/\D/g, '') !== other.replace(/\D/g, '')) return 'low';
	const letters = (text: string): string => [...text].sort().join('');
	return distance(one, other) === 1 || letters(one) === letters(other) ? 'medium' : 'low';
}

/** `updates` are keyed by path; null removes. */
export function updateNode(
	node: NodeModel,
	updates: Record<string, unknown>,
	confidence: Confidence,
	description: string,
): Fix {
	const operation = { type: 'updateNode', nodeName: node.name, nodeIndex: node.index, updates };
	return { description, confidence, operations: [operation] };
}

/** As `updateNode`, after moving values from path to path. The fix then holds no copy of them. */
export function moveValues(
	node: NodeModel,
	moves: Record<string, string>,
	updates: Record<string, unknown>,
	confidence: Confidence,
	description: string,
): Fix {
	const fix = updateNode(node, updates, confidence, description);
	return { ...fix, operations: [{ ...fix.operations[0], moves }] };
}

/** Replaces each match of a pattern. The fix then holds no copy of the text, which may have a secret. */
export function patchText(
	{ name: nodeName, index: nodeIndex }: NodeModel,
	fieldPath: string,
	[pattern, replace]: [RegExp, string],
	confidence: Confidence,
	description: string,
): Fix {
	const patches = [{ find: pattern.source, replace, regex: true, replaceAll: true }];
	const operation = { type: 'patchNodeField', nodeName, nodeIndex, fieldPath, patches };
	return { description, confidence, operations: [operation] };
}

export function removeLink(edge: Edge, confidence: Confidence, description: string): Fix {
	return { description, confidence, operations: [linkOperation('removeConnection', edge)] };
}

export function replaceLink(
	edge: Edge,
	changes: Partial<Edge>,
	confidence: Confidence,
	description: string,
): Fix {
	const operations = [
		linkOperation('removeConnection', edge),
		linkOperation('addConnection', { ...edge, ...changes }),
	];
	return { description, confidence, operations };
}

function linkOperation(type: string, edge: Edge): Operation {
	const { source, target, sourceIndex, targetIndex } = edge;
	return { type, source, target, sourceOutput: edge.type, sourceIndex, targetIndex };
}

/** Shaped like n8n's ids, and derived from the node, so that a report is the same each time. */
export function idFor({ json, index }: NodeModel, purpose: string): string {
	const hex = createHash('sha256')
		.update(JSON.stringify([purpose, index, json]))
		.digest('hex');
	return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

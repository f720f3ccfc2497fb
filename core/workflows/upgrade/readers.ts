// Other nodes read a node's items, its parameters and its name. All must read the same afterwards.
import { isDeepStrictEqual } from 'node:util';

import { isExpression } from '../../common/expression';
import { own } from '../../common/json';
import type { Workflow } from '../catalog/workflow';
import { nodesOf } from '../edit/nodes';
import { valueAt } from '../edit/path';
import type { Operation } from '../edit/types';
import { childrenOf, downstreamOf } from './graph';
import { cannot, type OldNode, type Replacement, type Values } from './migration';
import { keyOf, literal, replacing, Script, textOf, type Edit, type Node } from './script/parse';
import { NAMES_A_NODE, referencesIn, referencesOf, type Reference } from './script/references';
import { joinParts, scriptedIn, scriptsIn, usesName } from './script/scripts-in';

type Old = OldNode<Values>;

/** Refuses an added node where another node could tell that it is there. */
export function requireRoom({ node, workflow }: Old, isTrigger: boolean): void {
	const asking = childrenOf(workflow, node.name).find((child) => usesName(child, '$prevNode'));
	if (asking) throw needsRoom(`"${asking.name}" asks which node came before it`);

	for (const reader of nodesOf(workflow)) {
		if (scriptsIn(reader, NAMES_A_NODE).some((script) => mayComputeName(script, node.name))) {
			throw needsRoom(`"${reader.name}" reaches it by a computed name`);
		}
	}
	const groups = Array.isArray(workflow.nodeGroups) ? workflow.nodeGroups : [];
	if (groups.some((group) => Array.isArray(group?.nodeIds) && group.nodeIds.includes(node.id))) {
		throw needsRoom('it is in a group');
	}
	if (isTrigger || workflow.settings?.executionOrder === 'v1') return;
	// In the old order all branches advance in step, and one more node holds this one back.
	const delayed = downstreamOf(workflow, node.name).add(node.name);
	for (const reader of nodesOf(workflow).filter(({ name }) => !delayed.has(name))) {
		if (referencesIn(reader).some(({ name }) => name !== undefined && delayed.has(name))) {
			throw needsRoom(`"${reader.name}" in another branch counts on the order in which nodes run`);
		}
	}
}

function needsRoom(obstacle: string): Error {
	return cannot(`Its successor needs a second node to give the same items, but ${obstacle}.`);
}

function mayComputeName(script: Script, name: string): boolean {
	const isComputed = referencesOf(script).some((reference) => reference.name === undefined);
	return isComputed && script.nodes.some((node) => textOf(node) === name);
}

/**
 * `workflow` has the replacement in it, and every reference leads to the node that now gives the
 * items. Those that read parameters, or the error output, are led to the successor.
 */
export function followReaders(workflow: Workflow, old: Old, replacement: Replacement): Operation[] {
	const { name } = old.node;
	const giver = replacement.after?.name ?? name;
	const onSuccess = downstreamOf(workflow, giver, 0);
	const onError = downstreamOf(workflow, name, 1);

	return nodesOf(workflow).flatMap((reader) => {
		const readsErrors = onError.has(reader.name) && !onSuccess.has(reader.name);
		const editsFor = (reference: Reference): Edit[] => {
			const [first, ...path] = reference.rest;
			const ledBack = giver === name ? [] : [renaming(reference.naming, name)];
			if (!['parameter', 'params'].includes(keyOf(first) ?? '')) return readsErrors ? ledBack : [];
			const followed = followParameter(path[0], old, replacement);
			return followed ? [...ledBack, ...followed] : [valueInPlace(path, reader.name, old)];
		};
		const updates = scriptedIn(reader).flatMap(({ path, parts, kind }) => {
			const next = parts.map((part, index) => {
				const script = index % 2 && NAMES_A_NODE.test(part) && Script.read(part, kind);
				if (!script) return part;
				const references = referencesOf(script).filter((each) => each.name === giver);
				return script.edited(references.flatMap(editsFor));
			});
			return isDeepStrictEqual(next, parts) ? [] : [[path, joinParts({ parts: next, kind })]];
		});
		if (updates.length === 0) return [];
		return [{ type: 'updateNode', nodeName: reader.name, updates: Object.fromEntries(updates) }];
	});
}

/** Undefined where the successor does not have that value. */
function followParameter(
	read: Node | undefined,
	{ values }: Old,
	{ successor, renamed = {} }: Replacement,
): Edit[] | undefined {
	const key = keyOf(read);
	if (!read || key === undefined) return undefined;
	const newKey = own(renamed, key) ?? key;
	if (!isDeepStrictEqual(own(values, key), own(successor.parameters, newKey))) return undefined;
	return newKey === key ? [] : [renaming(read, newKey)];
}

/** A parameter that is gone is read as the fixed value that it had. */
function valueInPlace(path: Node[], reader: string, { values }: Old): Edit {
	let value: unknown = values;
	for (const read of path) {
		if (read.type !== 'MemberExpression') break;
		const step = keyOf(read) ?? (read.property.type === 'Literal' && read.property.value);
		value = valueAt(value, [String(step)]);
		if (value === undefined || isExpression(value)) break;
		if (typeof value !== 'object') return replacing(read, `(${literal(value)})`);
	}
	throw cannot(
		`"${reader}" reads parameters of it that its successor does not have.`,
		`Give "${reader}" the value in another way, and upgrade again.`,
	);
}

/** Changes the name in `$('a')`, `$node['a']` or `$node.a`. */
function renaming(naming: Node, name: string): Edit {
	if (naming.type === 'CallExpression') return replacing(naming.arguments[0], literal(name));
	if (naming.type !== 'MemberExpression') throw new Error(`${naming.type} names nothing`);
	if (naming.computed) return replacing(naming.property, literal(name));
	const text = `${naming.optional ? '?.' : ''}[${literal(name)}]`;
	return { start: naming.object.end as number, end: naming.end as number, text };
}

// Tells where code plainly returns items in the one shape that the Code node takes.
import type { ESTree } from 'meriyah';

import { keyOf, linksOf, targetOf, type Node, type Script } from './parse';

const ITEM_KEYS = ['json', 'binary', 'pairedItem'];
const KEEP_ENTRIES = ['filter', 'slice', 'sort', 'reverse'];
const ADD_ENTRIES = ['push', 'unshift'];
const MOST_STEPS = 8;

export function isItem(node: Node | null | undefined): boolean {
	if (node?.type !== 'ObjectExpression') return false;
	const keys = node.properties.map((property) => keyOf(property) ?? '');
	return keys.includes('json') && keys.every((key) => ITEM_KEYS.includes(key));
}

export function isItemList(script: Script, node: Node | null | undefined, steps = 0): boolean {
	if (!node || steps > MOST_STEPS) return false;
	if (node.type === 'ArrayExpression') return node.elements.every(isItem);
	if (node.type === 'Identifier') return holdsItems(script, node, steps + 1);
	if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
	const method = keyOf(node.callee) ?? '';
	if (method === 'map') return makesItems(script, node.arguments[0]);
	if (method === 'all') return script.isGlobal(node.callee.object, '$input') && keepsShapes(script);
	return KEEP_ENTRIES.includes(method) && isItemList(script, node.callee.object, steps + 1);
}

function makesItems(script: Script, callback: Node | undefined): boolean {
	if (callback?.type !== 'ArrowFunctionExpression' && callback?.type !== 'FunctionExpression') {
		return false;
	}
	if (callback.async) return false;
	if (callback.body?.type !== 'BlockStatement') return isItem(callback.body);
	return script.returnsOf(callback).every(({ argument }) => isItem(argument));
}

/** A variable that is given only lists of items, and to which only items are added. */
function holdsItems(script: Script, name: ESTree.Identifier, steps: number): boolean {
	const variable = script.variableOf(name);
	if (!variable && name.name !== 'items') return false;
	const uses = variable
		? variable.references.map((each) => ({
				node: each.identifier as Node,
				isWrite: each.isWrite(),
			}))
		: script.uses('items');
	const isSound = ({ node, isWrite }: (typeof uses)[number]): boolean => {
		const parent = script.parentOf(node);
		if (isWrite) {
			if (parent.type === 'VariableDeclarator') return isItemList(script, parent.init, steps);
			return parent.type === 'AssignmentExpression' && isItemList(script, parent.right, steps);
		}
		const [member, call] = script.chainFrom(node);
		if (!member) return ['ReturnStatement', 'ForOfStatement'].includes(parent.type);
		if (keyOf(member) === 'splice') return false;
		const adds = ADD_ENTRIES.includes(keyOf(member) ?? '');
		return !adds || (call?.type === 'CallExpression' && call.arguments.every(isItem));
	};
	const isGiven = !variable || uses.some(({ isWrite }) => isWrite);
	return isGiven && uses.every(isSound) && keepsShapes(script);
}

/** No statement can put a key beside an item's `json`. */
function keepsShapes(script: Script): boolean {
	return script.nodes.every((node) => {
		if (node.type === 'CallExpression') return keyOf(node.callee) !== 'assign';
		const target = targetOf(node);
		if (target?.type !== 'MemberExpression') return true;
		return linksOf(target).some((link) => ITEM_KEYS.includes(keyOf(link) ?? ''));
	});
}

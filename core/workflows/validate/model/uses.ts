import type { ESTree } from 'meriyah';

import { keyText, literalText } from './literal';
import type { Step, Use } from './types';
import { walkNames, type NameVisitor } from './walk';

type AnyNode = ESTree.Node;
type Identifier = ESTree.Identifier;

/**
 * A name that is declared anywhere in the script counts as declared everywhere, to err on the safe
 * side. `shift` is the length of what was put before the source to parse it.
 */
export function usesOf(body: ESTree.Statement[], shift = 0): Use[] {
	const uses: Use[] = [];
	const declared = new Set<string>();
	// What follows the script's own return is never reached, except for the functions declared there.
	let isReached = true;
	const visitor: NameVisitor = {
		written: ({ name }) => declared.add(name),
		read(identifier, path) {
			if (declared.has(identifier.name)) return;
			const use = readUse(identifier, path, shift);
			if (isReached || use.guard !== 'none') uses.push(use);
		},
	};
	for (const statement of body) {
		walkNames(statement, visitor);
		if (statement.type === 'ReturnStatement') isReached = false;
	}
	return uses.filter((use) => !declared.has(use.name));
}

function readUse(identifier: Identifier, path: readonly AnyNode[], shift: number): Use {
	const steps: Step[] = [];
	let top: AnyNode = identifier;
	let depth = path.length - 1;
	for (; ; top = path[depth--]) {
		const parent = path[depth];
		if (parent.type === 'MemberExpression' && parent.object === top) {
			const { property, computed, optional = false } = parent;
			const key = computed ? literalText(property) : (property as Identifier).name;
			steps.push({ key, args: undefined, optional });
		} else if (parent.type === 'CallExpression' && parent.callee === top) {
			steps.push({ key: undefined, args: parent.arguments, optional: parent.optional ?? false });
		} else if (parent.type !== 'ChainExpression') break;
	}
	return {
		name: identifier.name,
		steps,
		start: (identifier.start as number) - shift,
		guard: guardOf(top, path, depth),
		hasFallback: hasFallback(top, path[depth]),
		picked: pickedBy(path[depth]),
	};
}

function pickedBy(parent: AnyNode): string[] | undefined {
	if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return undefined;
	return parent.id.properties.flatMap((each) => {
		if (each.type !== 'Property' || each.computed || each.value.type === 'AssignmentPattern')
			return [];
		return keyText(each.key) ?? [];
	});
}

/** `path[innermost]` is the parent of `node`. */
export function guardOf(node: AnyNode, path: readonly AnyNode[], innermost: number): Use['guard'] {
	if (isTested(node, path[innermost])) return 'tested';
	let guard: Use['guard'] = 'none';
	for (let depth = innermost, child = node; depth >= 0; child = path[depth--]) {
		const parent = path[depth];
		if (parent.type === 'TryStatement' && parent.block === child && parent.handler) return 'tested';
		if (guard === 'none' && isConditional(child, parent)) guard = 'branch';
	}
	return guard;
}

function isTested(node: AnyNode, parent: AnyNode): boolean {
	return (
		parent.type === 'UnaryExpression' && parent.operator === 'typeof' && node.type === 'Identifier'
	);
}

function isConditional(node: AnyNode, parent: AnyNode): boolean {
	switch (parent.type) {
		case 'IfStatement':
		case 'ConditionalExpression':
			return parent.test !== node;
		case 'LogicalExpression':
			return parent.right === node;
		case 'VariableDeclarator':
		case 'Property':
		case 'MethodDefinition':
			return node.type.endsWith('FunctionExpression');
		case 'CallExpression':
			return (
				parent.callee.type === 'Identifier' &&
				parent.callee.name === '$if' &&
				parent.arguments.indexOf(node as Identifier) > 0
			);
		case 'SwitchStatement':
		case 'SwitchCase':
		case 'CatchClause':
		case 'FunctionDeclaration':
		case 'WithStatement':
			return true;
		default:
			return false;
	}
}

function hasFallback(node: AnyNode, parent: AnyNode): boolean {
	switch (parent.type) {
		case 'IfStatement':
		case 'ConditionalExpression':
			return parent.test === node;
		case 'CallExpression':
			return parent.callee.type === 'Identifier' && parent.callee.name.startsWith('$if');
		default:
			return parent.type === 'LogicalExpression' || parent.type === 'UnaryExpression';
	}
}

import type { AnyNode, ForInStatement, ForOfStatement, Identifier, Program } from 'acorn';
import { ancestor, type AncestorVisitors } from 'acorn-walk';

import { literalText } from './literal';
import type { Step, Use } from './types';

interface Found {
	uses: Use[];
	declared: Set<string>;
}

// VariablePattern is the walker's name for an identifier that is declared or assigned to.
const VISITORS = {
	Identifier: (node: Identifier, found: Found, path: AnyNode[]) =>
		found.declared.has(node.name) || found.uses.push(readUse(node, path)),
	VariablePattern: (node: Identifier, found: Found) => found.declared.add(node.name),
	ForOfStatement: declareLoopVariable,
	ForInStatement: declareLoopVariable,
} as AncestorVisitors<Found>;

/** A name that is declared anywhere in the script counts as declared everywhere, to err on the safe side. */
export function usesOf(program: Program): Use[] {
	const found: Found = { uses: [], declared: new Set() };
	ancestor(program, VISITORS, undefined, found);
	// What follows the script's own return is never reached, except for the functions declared there.
	const end =
		program.body.find((statement) => statement.type === 'ReturnStatement')?.end ?? Infinity;
	return found.uses.filter(
		(use) => !found.declared.has(use.name) && (use.start < end || use.guard !== 'none'),
	);
}

/** `for (key of keys)` makes a global, as any assignment does outside strict mode. */
function declareLoopVariable({ left }: ForInStatement | ForOfStatement, found: Found): void {
	if (left.type !== 'VariableDeclaration')
		for (const name of namesIn(left)) found.declared.add(name);
}

function namesIn(pattern: AnyNode | null): string[] {
	if (pattern?.type === 'Identifier') return [pattern.name];
	return pattern?.type === 'ArrayPattern' ? pattern.elements.flatMap(namesIn) : [];
}

function readUse({ name, start }: Identifier, path: AnyNode[]): Use {
	const steps: Step[] = [];
	let depth = path.length - 1;
	for (; depth > 0; depth--) {
		const parent = path[depth - 1];
		const child = path[depth];
		if (parent.type === 'MemberExpression' && parent.object === child) {
			const { property, computed, optional } = parent;
			const key = computed ? literalText(property) : (property as Identifier).name;
			steps.push({ key, args: undefined, optional });
		} else if (parent.type === 'CallExpression' && parent.callee === child) {
			steps.push({ key: undefined, args: parent.arguments, optional: parent.optional });
		} else if (parent.type !== 'ChainExpression') break;
	}
	return {
		name,
		steps,
		start,
		guard: guardOf(path, depth),
		hasFallback: hasFallback(path[depth], path[depth - 1]),
	};
}

function guardOf(path: AnyNode[], top: number): Use['guard'] {
	if (isTested(path[top], path[top - 1])) return 'tested';
	let guard: Use['guard'] = 'none';
	for (let depth = top; depth > 0; depth--) {
		const parent = path[depth - 1];
		const child = path[depth];
		if (parent.type === 'TryStatement' && parent.block === child && parent.handler) return 'tested';
		if (isConditional(child, parent)) guard = 'branch';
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

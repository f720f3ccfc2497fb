import {
	BARRED_KEYS,
	BUILT_INS,
	DATA,
	OBJECT_MEMBERS,
	OWN_DATA,
	SANDBOX_NAMES,
	STATIC_DATA,
	SYNTAX,
} from './allowed';
import { callOf, isTarget, keyOf, memberAfter, type Node, type Tree } from './tree';

type Use = Tree['free'][number];

const SYNTAX_WORDS = new Map([
	['ThisExpression', 'this'],
	['ImportExpression', 'import'],
	['WithStatement', 'with'],
	['ClassDeclaration', 'a class'],
	['ClassExpression', 'a class'],
]);

export function isAllowedName(name: string): boolean {
	return [DATA, BUILT_INS, OWN_DATA, STATIC_DATA].some((names) => names.has(name));
}

/** The members and the properties of patterns: all that read a key. */
export function keyReads({ parents }: Tree): Node[] {
	return [...parents].flatMap(([node, parent]) =>
		node.type === 'MemberExpression' ||
		(node.type === 'Property' && parent?.type === 'ObjectPattern')
			? node
			: [],
	);
}

/** The first thing that a script uses and the allow-list lacks. */
export function barredUse(tree: Tree): string | undefined {
	for (const { type } of tree.parents.keys()) {
		if (!SYNTAX.has(type)) return SYNTAX_WORDS.get(type) ?? type;
	}
	for (const use of tree.free) {
		const { name } = use;
		if (BUILT_INS.has(name) && !isPlainUse(tree, use)) return `${name} as a value`;
		const key = name === 'Object' && keyOf(memberAfter(tree, use));
		if (key && !OBJECT_MEMBERS.has(key)) return `Object.${key}`;
		const exists = name.startsWith('$') || SANDBOX_NAMES.has(name) || name in globalThis;
		if (exists && !isAllowedName(name)) return name;
	}
	const barred = keyReads(tree).find(
		(read) => BARRED_KEYS.has(keyOf(read) ?? '') && !borrowsMethod(tree, read),
	);
	return barred && `.${keyOf(barred)}`;
}

function isPlainUse(tree: Tree, use: Use): boolean {
	const [parent, member] = [tree.parents.get(use), memberAfter(tree, use)];
	if (member) return keyOf(member) !== undefined && !isTarget(tree, member);
	if (parent?.type === 'VariableDeclarator') {
		return parent.id.type === 'ObjectPattern' && use.name !== 'Object';
	}
	const isTest = parent?.type === 'BinaryExpression' || parent?.type === 'UnaryExpression';
	return !!callOf(tree, use) || (isTest && !isTarget(tree, use));
}

/** As in `Object.prototype.hasOwnProperty.call(…)`. */
function borrowsMethod(tree: Tree, read: Node): boolean {
	const method = memberAfter(tree, read);
	const call = memberAfter(tree, method);
	const isCalled = ['call', 'apply'].includes(keyOf(call) ?? '') && !!callOf(tree, call);
	return keyOf(read) === 'prototype' && keyOf(method) !== undefined && isCalled;
}

/** The nodes whose parameters or context a script reads. `null` is the node before, or any. */
export function inspectedNodes(tree: Tree): (string | null)[] {
	return tree.free.flatMap((use) => {
		const call = use.name === '$' ? callOf(tree, use) : undefined;
		const named = use.name === '$node' ? memberAfter(tree, use) : call;
		const key = keyOf(memberAfter(tree, use.name === '$input' ? use : named));
		if (!['params', 'parameter', 'context'].includes(key ?? '')) return [];
		const [first] = call?.arguments ?? [];
		return [first?.type === 'Literal' ? String(first.value) : (keyOf(named) ?? null)];
	});
}

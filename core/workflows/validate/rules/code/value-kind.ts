import type { ESTree } from 'meriyah';

import { literalText } from '../../model/literal';

/** `plain` is text, a number or a boolean. */
export type ValueKind = 'list' | 'plain' | 'nothing';

const OF_CALLS = new Map<string, ValueKind>([
	['JSON.stringify', 'plain'],
	['Object.keys', 'list'],
	['Object.values', 'list'],
	['Object.entries', 'list'],
	['Array.from', 'list'],
]);
const TAKE_A_FUNCTION = ['map', 'flatMap', 'filter'];

/** What a value is, where that shows without running anything and it is no object. */
export function kindOfValue(node: ESTree.Node | null | undefined): ValueKind | undefined {
	switch (node?.type) {
		case 'Literal':
			return typeof node.value === 'object' ? undefined : 'plain';
		case 'TemplateLiteral':
		case 'BinaryExpression':
			return 'plain';
		case 'ArrayExpression':
			return 'list';
		case 'Identifier':
			return node.name === 'undefined' ? 'nothing' : undefined;
		case 'CallExpression':
			return kindOfResult(node);
		default:
			return undefined;
	}
}

/** The argument tells a method of lists and texts from one of that name in the script's own class. */
function kindOfResult({
	callee,
	arguments: [first],
}: ESTree.CallExpression): ValueKind | undefined {
	if (callee.type !== 'MemberExpression' || callee.computed) return undefined;
	const { object, property } = callee as ESTree.MemberExpression;
	const method = (property as ESTree.Identifier).name;
	if (TAKE_A_FUNCTION.includes(method))
		return first?.type.endsWith('FunctionExpression') ? 'list' : undefined;
	if (method === 'join') return literalText(first) === undefined ? undefined : 'plain';
	if (method === 'all' && object.type === 'CallExpression')
		return (object.callee as ESTree.Identifier).name === '$' ? 'list' : undefined;
	return object.type === 'Identifier' ? OF_CALLS.get(`${object.name}.${method}`) : undefined;
}

/** What a `const` among these statements was given. Its content can change, but not its kind. */
export function constantIn(
	statements: ESTree.Statement[],
	name: string,
): ESTree.Node | null | undefined {
	for (const statement of statements) {
		if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') continue;
		for (const { id, init } of statement.declarations)
			if (id.type === 'Identifier' && id.name === name) return init;
	}
	return undefined;
}

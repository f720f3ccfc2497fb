import type { ESTree } from 'meriyah';

import { BASE_PACKAGE } from '../../catalog';
import { keyText } from '../model/literal';
import type { KnownNode } from '../model/types';

export const CODE_NODE = `${BASE_PACKAGE}.code`;

/** How a Code node runs its code; undefined for any other node, or a mode that is not known. */
export function codeModeOf(node: KnownNode): 'all' | 'each' | undefined {
	if (node.type !== CODE_NODE) return undefined;
	const { mode } = node.parameters.values;
	if (mode === 'runOnceForEachItem') return 'each';
	return mode === 'runOnceForAllItems' ? 'all' : undefined;
}

/** The statements that end the script itself, not those of its functions. */
export function returnsIn(
	statements: readonly (ESTree.Node | null | undefined)[],
	returns: ESTree.ReturnStatement[] = [],
): ESTree.ReturnStatement[] {
	for (const each of statements) {
		if (each?.type === 'ReturnStatement') returns.push(each);
		else if (each) returnsIn(statementsIn(each), returns);
	}
	return returns;
}

function statementsIn(node: ESTree.Node): (ESTree.Node | null | undefined)[] {
	switch (node.type) {
		case 'IfStatement':
			return [node.consequent, node.alternate];
		case 'TryStatement':
			return [node.block, node.handler, node.finalizer];
		case 'SwitchStatement':
			return node.cases.flatMap((each) => each.consequent);
		case 'FunctionDeclaration':
		case 'ClassDeclaration':
			return [];
		default:
			if (!('body' in node)) return [];
			return Array.isArray(node.body) ? node.body : [node.body];
	}
}

/** The values of an object literal by key; undefined where a spread or a computed key may add more. */
export function propertiesOf({
	properties,
}: ESTree.ObjectExpression): Map<string, ESTree.Node> | undefined {
	const values = new Map<string, ESTree.Node>();
	for (const property of properties) {
		if (property.type !== 'Property' || property.computed) return undefined;
		const key = keyText(property.key);
		if (key === undefined) return undefined;
		values.set(key, property.value);
	}
	return values;
}

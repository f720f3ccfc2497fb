import type { AnyNode, ObjectExpression, ReturnStatement } from 'acorn';

import { BASE_PACKAGE } from '../../catalog';
import { literalText } from '../model/literal';
import type { KnownNode, Script } from '../model/types';

/** How a Code node runs this script; undefined for any other script, or a mode that is not known. */
export function codeModeOf(script: Script, node: KnownNode): 'all' | 'each' | undefined {
	if (script.kind !== 'code' || node.type !== `${BASE_PACKAGE}.code`) return undefined;
	const { mode } = node.parameters.values;
	if (mode === 'runOnceForEachItem') return 'each';
	return mode === 'runOnceForAllItems' ? 'all' : undefined;
}

/** The statements that end the script itself, not those of its functions. */
export function returnsIn(node: AnyNode | null | undefined): ReturnStatement[] {
	if (node?.type === 'ReturnStatement') return [node];
	return node ? statementsIn(node).flatMap(returnsIn) : [];
}

function statementsIn(node: AnyNode): (AnyNode | null | undefined)[] {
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
			return 'body' in node ? [node.body].flat() : [];
	}
}

/** The values of an object literal by key; undefined where a spread or a computed key may add more. */
export function propertiesOf({ properties }: ObjectExpression): Map<string, AnyNode> | undefined {
	const values = new Map<string, AnyNode>();
	for (const property of properties) {
		if (property.type !== 'Property' || property.computed) return undefined;
		const key = property.key.type === 'Identifier' ? property.key.name : literalText(property.key);
		if (key === undefined) return undefined;
		values.set(key, property.value);
	}
	return values;
}

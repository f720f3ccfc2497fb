import type { ESTree } from 'meriyah';

import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';
import { CODE_NODE, codeModeOf, propertiesOf, returnsIn } from '../code-node';
import { constantIn, kindOfValue } from './value-kind';

const ITEM_KEYS = ['json', 'binary', 'pairedItem', 'error', 'index'];
const RIGHT = {
	all: 'Return a list such as [{ json: { … } }].',
	each: 'Return one object, such as { json: { … } }.',
};

export const codeReturn: Rule = {
	id: 'code-return',
	category: 'code',
	severity: 'error',
	type: 'type_mismatch',
	docs: 'Code that returns nothing, or something that cannot be items: text or a number, a list of such values or of lists, a list when it runs once for each item, a `json` that is no object, or other keys beside `json`. The node fails, or drops every item. A bare object is fine in both modes, and so is `false` to drop one item. A wrong `return` that is not always reached is a warning, as is a missing one in a last step that runs once for each item.',
	example: 'return [{ json: { total: 12 } }];',
	node({ type, parameters: { values } }, { report }) {
		if (type !== CODE_NODE) return;
		const name = 'pythonCode' in values ? 'pythonCode' : 'jsCode';
		const code = values[name];
		if (
			code === '' ||
			(name === 'pythonCode' && typeof code === 'string' && !/\b(return|raise)\b/.test(code))
		) {
			report({ property: `parameters.${name}`, message: `The code returns nothing. ${RIGHT.all}` });
		}
	},
	code(script, { node, report }) {
		const mode = codeModeOf(node);
		const { body, shift } = script;
		if (!mode || !body) return;
		const returns = returnsIn(body);
		if (returns.length === 0 && !body.some((statement) => statement.type === 'ThrowStatement')) {
			// Item by item, n8n only drops them, which a last step may not mind.
			const severity = mode === 'each' && node.children.length === 0 ? 'warning' : 'error';
			report({ message: `The code returns nothing. ${RIGHT[mode]}`, severity });
		}
		const last = body.find((each) => each.type === 'ReturnStatement');
		let canSucceed = false;
		for (const statement of returns) {
			// Returning `false` for some items is a way to drop them.
			if (mode === 'each' && returns.length > 1 && isFalsy(statement.argument)) continue;
			const fault = faultOf(statement, mode, body);
			if (!fault) {
				canSucceed = true;
				continue;
			}
			report({
				message: `${placeIn(script, (statement.start as number) - shift)} returns ${fault}. ${RIGHT[mode]}`,
				severity: statement === last && !canSucceed ? 'error' : 'warning',
			});
		}
	},
};

function isFalsy(node: ESTree.Node | null): boolean {
	return node?.type === 'Literal' && !node.value;
}

function faultOf(
	statement: ESTree.ReturnStatement,
	mode: 'all' | 'each',
	body: ESTree.Statement[],
): string | undefined {
	const { argument } = statement;
	if (argument?.type === 'ObjectExpression') return jsonFault(argument);
	// Within a block, the name may be another variable's.
	const isNamed = argument?.type === 'Identifier' && body.includes(statement);
	const value = (isNamed && constantIn(body, argument.name)) || argument;
	const kind = value ? kindOfValue(value) : 'nothing';
	if (kind === 'nothing') return mode === 'all' ? 'nothing' : undefined;
	if (kind === 'plain') return 'a plain value';
	if (kind === 'list' && mode === 'each') return 'a list, though the node runs once for each item';
	if (argument?.type !== 'ArrayExpression') return undefined;
	const kinds = argument.elements.map(kindOfValue);
	if (kinds.includes('plain')) return 'a list of plain values';
	if (kinds.includes('list')) return 'a list within a list';
	const items = argument.elements.filter((element) => element?.type === 'ObjectExpression');
	return items.map((item) => jsonFault(item) ?? keysFault(item)).find(Boolean);
}

function jsonFault(item: ESTree.ObjectExpression): string | undefined {
	const kind = kindOfValue(propertiesOf(item)?.get('json'));
	return kind === 'plain' || kind === 'list' ? 'an item whose "json" is not an object' : undefined;
}

function keysFault(item: ESTree.ObjectExpression): string | undefined {
	const keys = [...(propertiesOf(item)?.keys() ?? [])];
	const reserved = keys.find((key) => ITEM_KEYS.includes(key));
	const other = keys.find((key) => !ITEM_KEYS.includes(key));
	return reserved && other
		? `an item with ${quote(other)} beside the reserved key "${reserved}"`
		: undefined;
}

import type { ESTree } from 'meriyah';

import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';
import { CODE_NODE, codeModeOf, propertiesOf, returnsIn } from '../code-node';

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
	docs: 'Code that returns nothing, or something that cannot be items: text or a number, a list of such values, a list when it runs once for each item, a `json` that is no object, or other keys beside `json`. The node fails, or drops every item. A bare object is fine in both modes. A wrong `return` that is not always reached is a warning.',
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
			report({ message: `The code returns nothing. ${RIGHT[mode]}` });
		}
		for (const statement of returns) {
			const fault = faultOf(statement, mode);
			if (!fault) continue;
			const message = `${placeIn(script, (statement.start as number) - shift)} returns ${fault}. ${RIGHT[mode]}`;
			report({
				message,
				severity:
					statement === body.find((each) => each.type === 'ReturnStatement') ? 'error' : 'warning',
			});
		}
	},
};

function faultOf({ argument }: ESTree.ReturnStatement, mode: 'all' | 'each'): string | undefined {
	if (!argument) return mode === 'all' ? 'nothing' : undefined;
	if (isPlainValue(argument)) return 'a plain value';
	if (argument.type === 'ObjectExpression') return jsonFault(argument);
	if (argument.type !== 'ArrayExpression') return undefined;
	if (mode === 'each') return 'a list, though the node runs once for each item';
	if (argument.elements.some((element) => element && isPlainValue(element)))
		return 'a list of plain values';
	const items = argument.elements.filter((element) => element?.type === 'ObjectExpression');
	return items.map((item) => jsonFault(item) ?? keysFault(item)).find(Boolean);
}

function isPlainValue(node: ESTree.Node): boolean {
	if (node.type === 'Literal') return node.value !== null && typeof node.value !== 'object';
	return node.type === 'TemplateLiteral' || node.type === 'BinaryExpression';
}

function jsonFault(item: ESTree.ObjectExpression): string | undefined {
	const json = propertiesOf(item)?.get('json');
	return json && (isPlainValue(json) || json.type === 'ArrayExpression')
		? 'an item whose "json" is not an object'
		: undefined;
}

function keysFault(item: ESTree.ObjectExpression): string | undefined {
	const keys = [...(propertiesOf(item)?.keys() ?? [])];
	const reserved = keys.find((key) => ITEM_KEYS.includes(key));
	const other = keys.find((key) => !ITEM_KEYS.includes(key));
	return reserved && other
		? `an item with ${quote(other)} beside the reserved key "${reserved}"`
		: undefined;
}

import type { ESTree } from 'meriyah';

import type { Field } from '../../../catalog';
import { parseStatements } from '../../model/syntax';
import type { Rule } from '../../rule';
import { labelOf, plural, quote } from '../../wording';

export const switchOutput: Rule = {
	id: 'switch-output',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A Switch that sends items to an output that it does not have, by its output number, a rule or its fallback. The node fails. It is a warning where only some items go there.',
	example: '"mode": "expression", "numberOutputs": 2, "output": "={{ $json.total > 100 ? 1 : 0 }}"',
	appliesTo: ({ name }) => name === 'output' || name === 'fallbackOutput',
	field(field, { node, report }) {
		const count =
			node.kind === 'switch' && node.ports.outputs?.filter((port) => !port.category).length;
		if (!count) return;
		const numbers = numbersOf(field);
		const isNone = (number: number): boolean => number === -1 && field.path === 'fallbackOutput';
		const wrong = numbers.filter((number) => number >= count || (number < 0 && !isNone(number)));
		if (wrong.length === 0) return;
		const isAlways = field.path === 'output' && wrong.length === numbers.length;
		report({
			message: `${labelOf(field)} names output ${wrong[0]}, but ${quote(node.name)} has ${plural(count, 'output')}, counted from 0, so it fails on each item that goes there. Use 0 to ${count - 1}, or add outputs.`,
			severity: isAlways ? 'error' : 'warning',
		});
	},
};

/** What the parameter can come to; NaN stands for a result that is not written out. */
function numbersOf({ value }: Field): number[] {
	if (typeof value !== 'string') return typeof value === 'number' ? [value] : [];
	const source = /^=\s*\{\{([^]*)\}\}\s*$/.exec(value)?.[1] ?? value.replace(/^=/, '');
	const [statement] = parseStatements(source).statements ?? [];
	return statement?.type === 'ExpressionStatement' ? resultsOf(statement.expression) : [];
}

function resultsOf(node: ESTree.Node): number[] {
	if (node.type === 'ConditionalExpression')
		return [...resultsOf(node.consequent), ...resultsOf(node.alternate)];
	if (node.type === 'UnaryExpression' && node.operator === '-')
		return resultsOf(node.argument).map((number) => -number);
	return [node.type === 'Literal' && typeof node.value === 'number' ? node.value : NaN];
}

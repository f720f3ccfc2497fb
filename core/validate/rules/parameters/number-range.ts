import type { Rule } from '../../rule';
import { labelOf } from '../../wording';

export const numberRange: Rule = {
	id: 'number-range',
	category: 'parameters',
	severity: 'warning',
	type: 'invalid_value',
	docs: 'A number outside the range that the editor allows. n8n passes it on unchecked.',
	example: '"limit": 50',
	appliesTo: ({ type }) => type === 'number',
	field(field, { node, report }) {
		// Intervals have a rule of their own.
		if (node.type.endsWith('.scheduleTrigger')) return;
		const { property, given } = field;
		if (typeof given !== 'number' || given === property.default) return;
		const { minValue = -Infinity, maxValue = Infinity } = property.typeOptions ?? {};
		if (given >= minValue && given <= maxValue) return;
		const bound = given < minValue ? `at least ${minValue}` : `at most ${maxValue}`;
		report({ message: `${labelOf(field)} is ${given}, and should be ${bound}.` });
	},
};

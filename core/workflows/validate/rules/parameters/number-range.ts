import { BASE_PACKAGE } from '../../../catalog';
import type { Rule } from '../../rule';
import { labelOf } from '../../wording';

const FATAL_BELOW = new Map([
	[`${BASE_PACKAGE}.wait`, 'amount'],
	[`${BASE_PACKAGE}.splitInBatches`, 'batchSize'],
]);

export const numberRange: Rule = {
	id: 'number-range',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A number outside the range that the editor allows. n8n passes it on unchecked, so it is a warning, except for a negative Wait, which fails, and a batch size below 1, which drops every item.',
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
		const isFatal = given < minValue && FATAL_BELOW.get(node.type) === field.path;
		report({
			message: `${labelOf(field)} is ${given}, and should be ${bound}.`,
			severity: isFatal ? 'error' : 'warning',
		});
	},
};

import { validateFieldType, type FieldType } from 'n8n-workflow';

import { isExpression } from '../../../../common/expression';
import { isRecord } from '../../../../common/records';
import { valueAt } from '../../../edit/path';
import type { Rule } from '../../rule';
import { choose, kindOf, quote } from '../../wording';

const TYPES = ['string', 'number', 'boolean', 'array', 'object', 'binary'];

export const assignmentValue: Rule = {
	id: 'assignment-value',
	category: 'parameters',
	severity: 'error',
	type: 'type_mismatch',
	docs: 'A field of Edit Fields (Set) whose fixed value cannot be converted to its type. The node fails, unless it is set to ignore conversion errors. A field with no name or an unknown type is a warning.',
	example: '{ "name": "total", "type": "number", "value": 12 }',
	appliesTo: ({ type }) => type === 'assignmentCollection',
	field({ given, path }, { node, report }) {
		if (!isRecord(given) || !Array.isArray(given.assignments)) return;
		const isLenient = valueAt(node.parameters.values, ['options', 'ignoreConversionErrors']);
		given.assignments.forEach((assignment: unknown, index) => {
			const at = `parameters.${path}.assignments[${index}]`;
			const { name, type, value } = isRecord(assignment)
				? assignment
				: ({} as Record<string, unknown>);
			if (typeof name !== 'string' || (name === '' && value)) {
				report({
					property: at,
					type: 'missing_required',
					severity: 'warning',
					message: `Field ${index + 1} has no "name". Give it one.`,
				});
			} else if (typeof type === 'string' && !TYPES.includes(type)) {
				const message = `The field ${quote(name)} has the unknown type ${quote(type)}.${choose(type, TYPES)}`;
				report({ property: `${at}.type`, severity: 'warning', message, allowed: TYPES });
			} else if (typeof type === 'string' && !isLenient && !converts(value, type)) {
				const message = `The field ${quote(name)} is of type ${type}, but its value is ${kindOf(value)}. Change the value or the type.`;
				report({ property: `${at}.value`, message });
			}
		});
	},
};

function converts(value: unknown, type: string): boolean {
	if (type === 'string' || type === 'binary' || isExpression(value)) return true;
	return validateFieldType('', value, type as FieldType).valid;
}

import { isRecord } from '../../../../common/records';
import { isUnary } from '../../../edit/filters';
import { updateNode } from '../../fixes';
import type { Rule } from '../../rule';
import { labelOf } from '../../wording';
import { conditionsOf } from '../conditions';

export const filterShape: Rule = {
	id: 'filter-shape',
	category: 'parameters',
	severity: 'warning',
	type: 'missing_required',
	docs: 'A filter with no conditions, which lets every item pass. As suggestions: a filter without its `options`, and an operator whose `singleValue` is wrong. Those run, but the editor shows the wrong fields.',
	fixDocs:
		'Adds the `options` that n8n assumes, or `singleValue` (high). Removes `singleValue` (low, since n8n then checks the type of the second value).',
	example:
		'{ "combinator": "and", "options": { "caseSensitive": true, "leftValue": "", "typeValidation": "strict", "version": 2 }, "conditions": [ … ] }',
	appliesTo: ({ type }) => type === 'filter',
	field(field, { node, report }) {
		const { given, value } = field;
		if (!isRecord(given) || !isRecord(value)) return;
		const conditions = conditionsOf(field);
		if (conditions.length === 0) {
			if (Array.isArray(given.conditions))
				report({ message: `${labelOf(field)} is empty, so it decides nothing. Add a condition.` });
			return;
		}
		if (!isRecord(given.options)) {
			const at = `parameters.${field.path}.options`;
			const fix = updateNode(
				node,
				{ [at]: value.options },
				'high',
				'Add the options that n8n assumes',
			);
			report({
				property: at,
				severity: 'suggestion',
				message: `${labelOf(field)} has no "options", so it is strict about types and case. Write them out.`,
				fix,
			});
		}
		for (const { operator, path, label } of conditions) {
			if (!isRecord(operator) || typeof operator.operation !== 'string') continue;
			const takesOne = isUnary(operator.operation);
			if (takesOne === Boolean(operator.singleValue)) continue;
			const advice = takesOne ? 'Add "singleValue": true' : 'Remove "singleValue"';
			report({
				property: `${path}.operator`,
				severity: 'suggestion',
				message: `${label} has an operator that takes ${takesOne ? 'one value' : 'two values'}. ${advice}.`,
				fix: updateNode(
					node,
					{ [`${path}.operator.singleValue`]: takesOne || null },
					takesOne ? 'high' : 'low',
					advice,
				),
			});
		}
	},
};

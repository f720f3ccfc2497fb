import { isExpression } from '../../../../common/expression';
import { isRecord } from '../../../../common/records';
import type { Rule } from '../../rule';
import { choose, labelOf, quote } from '../../wording';

const MODES = ['defineBelow', 'autoMapInputData'];
/** These test for each mode in turn, where others take all but one for `defineBelow`. */
const WRITING_NOTHING = /^(postgres|airtable|oracleDatabase)(Tool)?$/;

export const mappingMode: Rule = {
	id: 'mapping-mode',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A column mapping whose `mappingMode` is neither `defineBelow` nor `autoMapInputData`. The node fails, or writes a row with no values. It is a warning where values are given and the node falls back on them.',
	example: '{ "mappingMode": "autoMapInputData", "value": {} }',
	appliesTo: ({ type, name }) => type === 'resourceMapper' && name !== 'workflowInputs',
	field(field, { node, report }) {
		if (!isRecord(field.given)) return;
		const { mappingMode: mode, value } = field.given;
		if (typeof mode !== 'string' || isExpression(mode) || [...MODES, 'nothing'].includes(mode))
			return;
		const fallsBack =
			isRecord(value) && Object.keys(value).length > 0 && !WRITING_NOTHING.test(node.kind);
		report({
			property: `parameters.${field.path}.mappingMode`,
			message: `${labelOf(field)} has no mapping mode ${quote(mode)}, so ${fallsBack ? 'only the values listed in it are used' : 'no column gets a value'}.${choose(mode, MODES)}`,
			severity: fallsBack ? 'warning' : 'error',
			allowed: MODES,
		});
	},
};

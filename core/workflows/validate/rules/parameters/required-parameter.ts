import { NodeHelpers, type INodeProperties } from 'n8n-workflow';

import { isNeededAndEmpty, mayBeNeeded } from '../../../catalog';
import { isRecord } from '../../../../common/records';
import type { Rule } from '../../rule';
import { labelOf } from '../../wording';
import { n8nIssuesOf } from '../n8n-issues';

const TEXTS = ['string', 'dateTime', 'options'];
const LOCATORS = ['resourceLocator', 'workflowSelector', 'agentSelector'];

export const requiredParameter: Rule = {
	id: 'required-parameter',
	category: 'parameters',
	severity: 'error',
	type: 'missing_required',
	docs: 'A parameter that is required for this version, resource and operation and is empty once defaults are applied; or a list with too few or too many entries. n8n refuses to publish or run the workflow. Also a few that the node itself fails without: the JSON that an HTTP Request is set to send, the fields of a Merge or Sort, and the rules of a schedule. An empty value that n8n lets pass, such as a lone `=`, is a warning, or a suggestion inside a collection.',
	example: '"url": "https://example.com/orders"',
	minimal: true,
	appliesTo: (property) =>
		Boolean(property.required) || limitsEntries(property) || mayBeNeeded(property.name),
	field(field, { node, report }) {
		const { property, value, path } = field;
		if (limitsEntries(property)) {
			const [issue] = n8nIssuesOf(node, field);
			if (issue) report({ message: `${labelOf(field)} has the wrong number of entries. ${issue}` });
		}
		if (!property.required) {
			if (isNeededAndEmpty(field, node.type))
				report({
					message: `${labelOf(field)} is empty, and the node fails without it. Fill it in.`,
				});
			return;
		}
		const multipleValues = property.typeOptions?.multipleValues;
		const isBlank =
			typeof value === 'string' && /^=?\s*$/.test(value) && TEXTS.includes(property.type);
		const hasEmpty =
			multipleValues && Array.isArray(value)
				? value.some((each) => isEmpty(property, each))
				: isEmpty(property, value);
		if (!isBlank && !hasEmpty) return;

		// n8n looks again at what is shown, now without the values of hidden parameters.
		const { description, json, parameters } = node;
		const isTop = !path.includes('.');
		if (isTop && !NodeHelpers.displayParameter(parameters.values, property, json, description))
			return;

		const isPlain = isTop && multipleValues === undefined;
		const isRefused = isPlain ? isEmpty(property, value) : n8nIssuesOf(node, field).length > 0;
		const example =
			property.placeholder && property.type === 'string'
				? `, such as "${property.placeholder.replace(/^e\.g\.? /, '')}"`
				: '';
		report({
			message: `${labelOf(field)} is required, and is empty. Give it a value${example}.`,
			severity: isRefused ? 'error' : isTop ? 'warning' : 'suggestion',
			allowed: property.options?.flatMap((option) => ('value' in option ? [option.value] : [])),
		});
	},
};

function limitsEntries({ typeOptions }: INodeProperties): boolean {
	return Boolean(typeOptions?.minRequiredFields || typeOptions?.maxAllowedFields);
}

function isEmpty({ type }: INodeProperties, value: unknown): boolean {
	if (TEXTS.includes(type)) return value === '' || value === undefined;
	if (type === 'multiOptions') return Array.isArray(value) && value.length === 0;
	if (!LOCATORS.includes(type)) return false;
	const chosen = isRecord(value) ? value.value : value;
	return !chosen && chosen !== 0;
}

import { isRecord } from '../../../../common/records';
import type { Rule } from '../../rule';
import { labelOf } from '../../wording';
import { n8nIssuesOf } from '../n8n-issues';

export const mappedFields: Rule = {
	id: 'mapped-fields',
	category: 'parameters',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A column mapping that leaves out a required column, or gives one a value of the wrong type, by the schema saved with it. n8n refuses to publish or run the workflow.',
	example:
		'{ "mappingMode": "defineBelow", "value": { "amount": 12 }, "schema": [{ "id": "amount", "type": "number" }] }',
	minimal: true,
	appliesTo: ({ type }) => type === 'resourceMapper',
	field(field, { node, report }) {
		const { given } = field;
		if (!isRecord(given)) return;
		if (!Array.isArray(given.schema) || !given.schema.every(isRecord)) return;
		for (const issue of n8nIssuesOf(node, field)) {
			report({
				message: `In ${labelOf(field)}: ${issue
					.replace(/<[^>]+>/g, ' ')
					.trim()
					.replace(/\.$/, '')}.`,
			});
		}
	},
};

import { isRecord } from '../../../../common/records';
import { roleOf, setting } from '../../behaviour/kinds';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

export const emptySummary: Rule = {
	id: 'empty-summary',
	category: 'parameters',
	severity: 'error',
	type: 'missing_required',
	docs: 'A Summarize with no field to summarize, or an Aggregate with no field to aggregate. The node fails.',
	example: '"fieldsToSummarize": { "values": [{ "aggregation": "sum", "field": "amount" }] }',
	node(node, { report }) {
		const role = roleOf(node);
		const isSummary = role === 'summarize';
		if (!isSummary && !(role === 'aggregate' && 'fieldsToAggregate' in node.parameters.values))
			return;
		const [list, group, key] = isSummary
			? ['fieldsToSummarize', 'values', 'field']
			: ['fieldsToAggregate', 'fieldToAggregate', 'fieldToAggregate'];
		const entries = [setting(node, `${list}.${group}`)].flat().filter(isRecord);
		// An Aggregate lets an entry with no name pass.
		if (entries.some((entry) => !isSummary || entry[key] !== '')) return;
		report({
			property: `parameters.${list}`,
			message: `${quote(node.name)} has no field to ${role}, so it fails. Add an entry with a "${key}" to ${list}.${group}.`,
		});
	},
};

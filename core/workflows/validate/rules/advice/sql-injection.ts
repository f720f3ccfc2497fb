import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { isSql } from '../sql';
import { takesOutsideText } from './outside-text';

export const sqlInjection: Rule = {
	id: 'sql-injection',
	category: 'advice',
	severity: 'warning',
	type: 'security',
	docs: 'Item data that an expression pastes into SQL. A quote in the value breaks the query, and whoever supplies the value can rewrite it. A query that is one whole expression is left alone, as are numbers and values that the workflow itself sets.',
	example:
		'"query": "SELECT * FROM users WHERE id = $1", "options": { "queryReplacement": "={{ [$json.id] }}" }',
	appliesTo: isSql,
	text(text, { node, workflow, report }) {
		if (text.between.every((part) => part.trim() === '')) return;
		const pasted = text.scripts.find((script) => takesOutsideText(script, node, workflow));
		if (!pasted) return;
		report({
			message: `${quote(`{{${pasted.source}}}`)} is pasted into the SQL, where a quote in the value changes the query. Pass it as a query parameter.`,
		});
	},
};

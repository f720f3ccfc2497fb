import type { Script } from '../../model/types';
import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { isSql } from '../sql';
import { FROM_AI } from '../variables';

const ITEM_DATA = ['$json', '$input', '$', '$node', '$items', '$item', ...FROM_AI];

export const sqlInjection: Rule = {
	id: 'sql-injection',
	category: 'advice',
	severity: 'warning',
	type: 'security',
	docs: 'Item data that an expression pastes into SQL. A quote in the value breaks the query, and whoever supplies the value can rewrite it. A query that is one whole expression is left alone.',
	example:
		'"query": "SELECT * FROM users WHERE id = $1", "options": { "queryReplacement": "={{ [$json.id] }}" }',
	appliesTo: isSql,
	text(text, { report }) {
		if (text.between.every((part) => part.trim() === '')) return;
		const pasted = text.scripts.find(({ uses }: Script) =>
			uses.some(({ name }) => ITEM_DATA.includes(name)),
		);
		if (!pasted) return;
		report({
			message: `${quote(`{{${pasted.source}}}`)} is pasted into the SQL, where a quote in the value changes the query. Pass it as a query parameter.`,
		});
	},
};

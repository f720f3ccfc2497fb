import type { Rule } from '../../rule';
import { isSql } from '../sql';

const BOUNDED =
	/\b(limit|top|rownum|fetch\s+(first|next))\b|^\s*select\s+(count|sum|avg|min|max|exists)\s*\(/i;

export const selectWithoutLimit: Rule = {
	id: 'select-without-limit',
	category: 'advice',
	severity: 'suggestion',
	type: 'performance',
	docs: 'A SELECT with no limit. Each row becomes an item that n8n holds in memory and stores with the execution.',
	example: 'SELECT id, total FROM orders ORDER BY id LIMIT 1000',
	appliesTo: isSql,
	text(text, { node, report }) {
		if (!node.description.credentials) return;
		const sql = text.value.replace(/^=|--.*/g, '').trim();
		if (!/^(select|with)\b/i.test(sql) || !/\bfrom\b/i.test(sql) || BOUNDED.test(sql)) return;
		report({
			message:
				'The SELECT has no limit, so a large table is loaded whole. Add LIMIT, or page through it.',
		});
	},
};

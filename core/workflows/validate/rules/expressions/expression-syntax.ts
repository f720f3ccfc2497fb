import type { Script } from '../../model/types';
import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';

export const expressionSyntax: Rule = {
	id: 'expression-syntax',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_expression',
	docs: 'An expression that is not valid JavaScript, is empty, or whose braces are not closed. The node fails. n8n ends an expression at the first `}}`, even inside an object or a string. Where only the final `}}` is missing, n8n copes, and it is a warning.',
	example: '={{ $json.items.map((item) => item.id) }}',
	expression(script, { report }) {
		const { syntaxError, closed, source } = script;
		if (closed && !syntaxError) return;
		const place = placeIn(script, 0);
		if (!closed) {
			const message = `${place} opens {{ before ${quote(source.trim())} and never closes it. End it with }}.`;
			report({ message, severity: syntaxError && source !== '' ? 'error' : 'warning' });
		} else {
			report({
				message: `${place} is not valid JavaScript. ${syntaxError?.message} in ${quote(`{{${source}}}`)}. ${adviceFor(script)}`,
			});
		}
	},
};

function adviceFor({ source }: Script): string {
	if (source.trim() === '') return 'Write a value there, or remove the braces.';
	if (source.includes('{{')) return 'Expressions cannot be nested: leave out the inner braces.';
	const isCutShort = source.split('{').length > source.split('}').length;
	return isCutShort
		? 'n8n ends it at the first }}, so write } } with a space inside it.'
		: 'Check its brackets and quotes.';
}

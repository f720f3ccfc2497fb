import type { Rule } from '../../rule';
import { didYouMean, placeIn, quote, slipFor } from '../../wording';
import { EXPRESSION_NAMES, PAGINATION_NAMES } from '../variables';

const COMMON = [
	'$json',
	'$input',
	"$('Node')",
	'$now',
	'$today',
	'$vars',
	'$execution',
	'$workflow',
	'$itemIndex',
];

export const unknownVariable: Rule = {
	id: 'unknown-variable',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_expression',
	docs: 'A `$` variable that n8n does not have. The expression silently gives nothing. Any other unknown name, such as `json` without its `$` or a `{{ placeholder }}` in a prompt, is a warning.',
	example: '={{ $json.id }}',
	use({ name, steps, guard, start, hasFallback }, { script, report }) {
		if (script.kind !== 'expression') return;
		if (EXPRESSION_NAMES.has(name) || guard === 'tested') return;
		const opening = `${placeIn(script, start)} uses ${quote(name)}`;
		if (PAGINATION_NAMES.includes(name)) {
			if (script.text.path.includes('.pagination.')) return;
			report({
				message: `${opening}, which exists only in the pagination options of HTTP Request.`,
				severity: hasFallback ? 'warning' : 'error',
			});
			return;
		}
		const lacksDollar = EXPRESSION_NAMES.has(`$${name}`) && steps.length > 0;
		const variables = [...EXPRESSION_NAMES].filter(
			(each) => each.length > 1 && (each[0] === '$') === (name[0] === '$'),
		);
		const meant = lacksDollar ? `$${name}` : slipFor(name, variables);
		const field = name.replace(/^\$/, '');
		report({
			message: `${opening}, which does not exist, and so gives nothing.${didYouMean(meant) || ` A field of the item is $json.${field}.`}`,
			severity: name[0] === '$' ? 'error' : 'warning',
			allowed: COMMON,
		});
	},
};

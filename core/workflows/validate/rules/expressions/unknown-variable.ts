import type { Use } from '../../model/types';
import type { Rule, ScriptContext } from '../../rule';
import { choose, didYouMean, placeIn, quote, slipFor } from '../../wording';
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

const MEMBERS = new Map([
	['$workflow', ['id', 'name', 'active']],
	['$execution', ['id', 'mode', 'resumeUrl', 'resumeFormUrl', 'customData']],
	['$prevNode', ['name', 'outputIndex', 'runIndex']],
]);
const VALUES = [
	'$json',
	'$input',
	'$binary',
	'$node',
	'$now',
	'$today',
	'$vars',
	'$env',
	...MEMBERS.keys(),
];

export const unknownVariable: Rule = {
	id: 'unknown-variable',
	category: 'expressions',
	severity: 'error',
	type: 'invalid_expression',
	docs: 'A `$` variable that n8n does not have, a member that `$workflow`, `$execution` or `$prevNode` lacks, or a call of a variable that is no function, such as `$now()`. The expression silently gives nothing. Any other unknown name, such as `json` without its `$` or a `{{ placeholder }}` in a prompt, is a warning, as is one that is not always reached or has a fallback.',
	example: '={{ $json.id }}',
	use(use, context) {
		const { name, steps, guard, start, hasFallback } = use;
		const { script, report } = context;
		if (script.kind !== 'expression' || guard === 'tested') return;
		if (EXPRESSION_NAMES.has(name)) return checkFirstStep(use, context);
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
			severity: name[0] === '$' && guard === 'none' && !hasFallback ? 'error' : 'warning',
			allowed: COMMON,
		});
	},
};

function checkFirstStep(
	{ name, steps, start, hasFallback }: Use,
	{ script, report }: ScriptContext,
): void {
	if (steps.length === 0) return;
	const { key, args } = steps[0];
	if (args && VALUES.includes(name)) {
		report({
			message: `${placeIn(script, start)} calls ${name}, which is no function, and so gives nothing. Leave out the ().`,
		});
	}
	const allowed = MEMBERS.get(name);
	// A call may be of one of n8n's methods for objects.
	if (!allowed || !key || allowed.includes(key) || steps[1]?.args) return;
	report({
		message: `${placeIn(script, start)} reads ${quote(key)} of ${name}, which has no such member.${choose(key, allowed)}`,
		severity: hasFallback ? 'warning' : 'error',
		allowed,
	});
}

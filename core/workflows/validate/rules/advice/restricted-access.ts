import { literalText } from '../../model/literal';
import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';

export const restrictedAccess: Rule = {
	id: 'restricted-access',
	category: 'advice',
	severity: 'suggestion',
	type: 'best_practice',
	docs: '`$env`, or `require()` in Code. Both fail unless the instance is set up to allow them.',
	example: '={{ $vars.apiHost }}',
	use({ name, steps, start }, { script, report }) {
		if (name === '$env') {
			report({
				message: `${placeIn(script, start)} reads $env, which works only with N8N_BLOCK_ENV_ACCESS_IN_NODE=false. Prefer a credential or $vars.`,
			});
		}
		const module = name === 'require' && literalText(steps[0]?.args?.[0]);
		if (module) {
			report({
				message: `${placeIn(script, start)} requires ${quote(module)}, which NODE_FUNCTION_ALLOW_BUILTIN or NODE_FUNCTION_ALLOW_EXTERNAL must list.`,
			});
		}
	},
};

import type { Rule } from '../../rule';
import { didYouMean, placeIn, quote, slipFor } from '../../wording';
import { codeModeOf } from '../code-node';
import { CODE_NAMES, EXPRESSION_NAMES, NODE_JS_NAMES } from '../variables';

export const codeVariable: Rule = {
	id: 'code-variable',
	category: 'code',
	severity: 'error',
	type: 'invalid_reference',
	docs: 'A name that the code never declares and the Code node does not provide, such as a misspelt variable or `$ifEmpty`, which only expressions have. The node fails. It is a warning where the line is not always reached, and for `fetch`, `URL` and other globals of Node.js, which depend on how the task runner is set up.',
	example: 'const orders = $input.all();',
	code(script, { node, report }) {
		if (!codeModeOf(node)) return;
		// Those two are a matter of the mode.
		const seen = new Set(['item', 'items']);
		for (const use of script.uses) if (use.guard === 'tested') seen.add(use.name);
		for (const { name, guard, start } of script.uses) {
			if (CODE_NAMES.has(name) || seen.has(name)) continue;
			seen.add(name);

			const isGlobal = NODE_JS_NAMES.includes(name);
			report({
				message: `${placeIn(script, start)} uses ${quote(name)}, which ${isGlobal ? 'the Code node does not provide' : 'is not defined'}.${adviceFor(name)}`,
				severity: isGlobal || (guard === 'branch' && name[0] !== '$') ? 'warning' : 'error',
			});
		}
	},
};

function adviceFor(name: string): string {
	if (name === 'fetch' || name === '$helpers')
		return ' Use this.helpers.httpRequest(), or an HTTP Request node.';
	if (NODE_JS_NAMES.includes(name))
		return ' Do without it, or require() a module that the instance allows.';
	if (name[0] === '$' && EXPRESSION_NAMES.has(name))
		return ' Only expressions have it: use plain JavaScript.';
	return (
		didYouMean(name.length > 3 ? slipFor(name, CODE_NAMES) : undefined) ||
		' Declare it, or correct its name.'
	);
}

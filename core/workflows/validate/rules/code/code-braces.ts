import type { Rule } from '../../rule';
import { placeIn, quote } from '../../wording';
import { codeModeOf } from '../code-node';

const QUOTED_EXPRESSION = /(['"`])(\{\{\s*\$(?:json|input|node|\()[^}\n]{0,200}\}\})\1/;

export const codeBraces: Rule = {
	id: 'code-braces',
	category: 'code',
	severity: 'warning',
	type: 'invalid_expression',
	docs: 'A string in Code that is just an expression in `{{ }}`. n8n does not fill those in there. `${ }` in a template literal is fine.',
	example: 'const name = $json.name;',
	code(script, { node, report }) {
		const found = codeModeOf(node) && QUOTED_EXPRESSION.exec(script.source);
		if (!found || script.source.includes('$evaluateExpression')) return;
		report({
			message: `${placeIn(script, found.index)} has ${quote(found[2])}, which stays plain text in Code. Leave out the quotes and braces.`,
		});
	},
};

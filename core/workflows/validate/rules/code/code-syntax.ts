import type { Rule } from '../../rule';
import { labelOf } from '../../wording';

export const codeSyntax: Rule = {
	id: 'code-syntax',
	category: 'code',
	severity: 'error',
	type: 'invalid_expression',
	docs: 'JavaScript that does not parse, in a Code node, a Code Tool or any other field of code. The node fails.',
	example: 'return $input.all().map((item) => ({ json: { id: item.json.id } }));',
	code({ syntaxError, source, text }, { report }) {
		if (!syntaxError) return;
		const line = source.split('\n')[syntaxError.line - 1] ?? '';
		const advice = line.includes('{{')
			? 'Code needs no {{ }}: write $json.name on its own.'
			: 'Check the brackets and quotes up to there.';
		report({
			message: `${labelOf(text.field)} is not valid JavaScript: ${syntaxError.message} on line ${syntaxError.line}. ${advice}`,
		});
	},
};

import type { INodeProperties } from 'n8n-workflow';

import { pythonOf } from '../../model/python';
import type { Rule } from '../../rule';
import { labelOf } from '../../wording';

export const isPython = ({ typeOptions }: INodeProperties): boolean =>
	typeOptions?.editorLanguage === 'python';

export const pythonSyntax: Rule = {
	id: 'python-syntax',
	category: 'code',
	severity: 'error',
	type: 'invalid_expression',
	docs: 'Python that does not compile as the body of a function, which is how n8n runs it, in a Code node or a Code Tool. The node fails.',
	example: 'return [{"json": {"id": item["json"]["id"]}} for item in _items]',
	appliesTo: isPython,
	text(text, { node, report }) {
		const error = text.kind === 'literal' && pythonOf(text)?.syntaxError;
		if (!error) return;
		// The Python mode of n8n 1 allowed it.
		if (/await|async/.test(error.message) && node.parameters.values.language === 'python') return;
		report({
			message: `${labelOf(text.field)} is not valid Python, so the node fails: ${error.message} on line ${error.line}. Check the colons, brackets and indentation up to there.`,
		});
	},
};

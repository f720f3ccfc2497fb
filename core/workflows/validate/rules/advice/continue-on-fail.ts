import { updateNode } from '../../fixes';
import type { Rule } from '../../rule';

export const continueOnFail: Rule = {
	id: 'continue-on-fail',
	category: 'advice',
	severity: 'suggestion',
	type: 'deprecated',
	docs: 'The old setting `continueOnFail`, which `onError` has replaced.',
	fixDocs:
		'Writes the `onError` of the same meaning (high; medium where the two disagree, and `onError` is kept).',
	example: '"onError": "continueRegularOutput"',
	node(node, { report }) {
		if (node.json.continueOnFail !== true) return;
		const onError = node.json.onError ?? 'continueRegularOutput';
		const confidence = onError === 'stopWorkflow' ? 'medium' : 'high';
		report({
			property: 'continueOnFail',
			message: '"continueOnFail" is the old form of "onError". Use "onError" alone.',
			fix: updateNode(
				node,
				{ continueOnFail: null, onError },
				confidence,
				'Replace "continueOnFail" with "onError"',
			),
		});
	},
};

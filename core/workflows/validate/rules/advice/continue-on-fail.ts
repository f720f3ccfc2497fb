import { updateNode } from '../../fixes';
import type { Rule } from '../../rule';
import { forgivesExpressions } from '../forgiving';

const CONTINUING = ['continueRegularOutput', 'continueErrorOutput'];

export const continueOnFail: Rule = {
	id: 'continue-on-fail',
	category: 'advice',
	severity: 'suggestion',
	type: 'deprecated',
	docs: 'The old setting `continueOnFail`, which `onError` has replaced.',
	fixDocs:
		'Writes the `onError` of the same meaning (high). Low where the two disagree, and in Edit Fields (Set), which forgives a failing expression only under the old setting.',
	example: '"onError": "continueRegularOutput"',
	node(node, { report }) {
		if (node.json.continueOnFail !== true) return;
		const onError = node.json.onError ?? 'continueRegularOutput';
		const isSame = CONTINUING.includes(onError) && !forgivesExpressions(node);
		report({
			property: 'continueOnFail',
			message: '"continueOnFail" is the old form of "onError". Use "onError" alone.',
			fix: updateNode(
				node,
				{ continueOnFail: null, onError },
				isSame ? 'high' : 'low',
				`Replace "continueOnFail" with "onError"${isSame ? '' : '. Then check what a failing item gives'}`,
			),
		});
	},
};

import { updateNode } from '../../fixes';
import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { callsOutside } from '../outside-calls';

export const unguardedCall: Rule = {
	id: 'unguarded-call',
	category: 'advice',
	severity: 'suggestion',
	type: 'best_practice',
	docs: 'A call to an outside service with no retry and no error handling, in a workflow that has no error workflow.',
	fixDocs: 'Switches retries on (low, since a repeated call may write twice).',
	example: '"retryOnFail": true, "maxTries": 3',
	node(node, { workflow, report }) {
		const { retryOnFail, continueOnFail, onError = 'stopWorkflow' } = node.json;
		const isHandled =
			retryOnFail ||
			continueOnFail ||
			onError !== 'stopWorkflow' ||
			workflow.json.settings?.errorWorkflow;
		if (isHandled || !callsOutside(node)) return;
		report({
			message: `One failed call of ${quote(node.name)} stops the workflow unnoticed. Set "retryOnFail" or "onError", or give the workflow an error workflow.`,
			fix: updateNode(
				node,
				{ retryOnFail: true },
				'low',
				'Retry a failed call. Check that it is safe to repeat',
			),
		});
	},
};

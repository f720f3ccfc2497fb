import { updateNode } from '../../fixes';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

export const unlinkedErrorOutput: Rule = {
	id: 'unlinked-error-output',
	category: 'connections',
	severity: 'warning',
	type: 'best_practice',
	docs: 'An error output that is switched on and leads nowhere. Failed items vanish, and the run counts as a success.',
	fixDocs:
		'Switches it off, so that a failure stops the workflow (low, since failed items may be dropped on purpose).',
	example:
		'"Fetch": { "main": [[{ "node": "Next", "type": "main", "index": 0 }], [{ "node": "Alert", "type": "main", "index": 0 }]] }',
	node(node, { report }) {
		const { outputs = [] } = node.ports;
		const index = outputs.length - 1;
		if (outputs[index]?.category !== 'error' || outputs[0].type !== 'main') return;
		if (node.outgoing.some((link) => link.sourceIndex === index)) return;
		report({
			property: 'onError',
			message: `The error output of ${quote(node.name)} leads nowhere, so failed items vanish unnoticed. Link output ${index} to a node that handles them.`,
			fix: updateNode(node, { onError: null }, 'low', 'Stop the workflow when the node fails'),
		});
	},
};

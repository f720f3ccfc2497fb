import type { Rule } from '../../rule';

export const executionOrder: Rule = {
	id: 'execution-order',
	category: 'advice',
	severity: 'suggestion',
	type: 'deprecated',
	docs: 'A workflow on the old execution order, which runs branches in turns and not one after the other.',
	fixDocs: 'Sets the order to `v1` (low).',
	example: '"settings": { "executionOrder": "v1" }',
	needsWorkflow: true,
	workflow({ workflow: { json, links }, report }) {
		if (links.length === 0 || (json.settings?.executionOrder ?? 'v0') !== 'v0') return;
		report({
			property: 'settings.executionOrder',
			message: 'The workflow uses the old execution order. Set "executionOrder" to v1.',
			fix: {
				description:
					'Use execution order v1. Then check that branches, which now run from top to bottom, do not depend on each other',
				confidence: 'low',
				operations: [{ type: 'updateSettings', settings: { executionOrder: 'v1' } }],
			},
		});
	},
};

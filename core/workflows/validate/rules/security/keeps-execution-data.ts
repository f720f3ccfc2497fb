import type { Rule } from '../../rule';

export const keepsExecutionData: Rule = {
	id: 'keeps-execution-data',
	category: 'security',
	severity: 'suggestion',
	type: 'security',
	docs: "Settings that save the data of every run, successful ones included, whatever the instance's own policy is. A workflow that leaves this at the instance's default is not reported.",
	example: '"settings": { "saveDataSuccessExecution": "none" }',
	needsWorkflow: true,
	workflow({ workflow, report }) {
		const { saveDataSuccessExecution, saveDataErrorExecution } = workflow.json.settings ?? {};
		if (saveDataSuccessExecution !== 'all' || saveDataErrorExecution === 'none') return;
		report({
			property: 'settings.saveDataSuccessExecution',
			message:
				'The settings keep everything that passes through every run, for as long as n8n keeps executions. If that is sensitive or bulky, stop saving successful runs.',
		});
	},
};

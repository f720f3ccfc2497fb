import { shortName } from '../../../catalog';
import type { NodeModel } from '../../model/types';
import type { Rule } from '../../rule';

/** A failure after one of these is seen by the person or the workflow that started the run. */
const ATTENDED = new Set([
	'manualTrigger',
	'executeWorkflowTrigger',
	'evaluationTrigger',
	'errorTrigger',
]);

function handlesErrors({ type, json }: NodeModel): boolean {
	const goesOn =
		json.onError === undefined ? json.continueOnFail === true : json.onError !== 'stopWorkflow';
	return goesOn || shortName(type) === 'errorTrigger';
}

export const noErrorHandling: Rule = {
	id: 'no-error-handling',
	category: 'security',
	severity: 'suggestion',
	type: 'best_practice',
	docs: 'A published workflow that runs unattended with no error workflow, no Error Trigger and no node that handles its own errors. Its failures show only in the list of executions.',
	example: '"settings": { "errorWorkflow": "<the ID of a workflow with an Error Trigger>" }',
	needsWorkflow: true,
	workflow({ workflow: { json, nodes }, report }) {
		const { errorWorkflow } = json.settings ?? {};
		if (json.active !== true || (errorWorkflow && errorWorkflow !== 'DEFAULT')) return;
		const enabled = nodes.filter((node) => node.enabled);
		const runsUnattended = enabled.some(
			(node) => node.isTrigger && !ATTENDED.has(shortName(node.type)),
		);
		if (!runsUnattended || enabled.some(handlesErrors)) return;
		report({
			property: 'settings.errorWorkflow',
			message:
				'The workflow is published and has no error handling, so nobody is told when it fails. Choose an error workflow in its settings.',
		});
	},
};

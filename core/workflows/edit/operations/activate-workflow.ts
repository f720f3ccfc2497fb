import type { OperationDefinition } from '../draft';

export const activateWorkflow: OperationDefinition = {
	fields: [],
	apply({ workflow, requests }) {
		workflow.active = requests.active = true;
		return 'Activated the workflow';
	},
};

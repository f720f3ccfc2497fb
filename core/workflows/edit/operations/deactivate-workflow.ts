import type { OperationDefinition } from '../draft';

export const deactivateWorkflow: OperationDefinition = {
	fields: [],
	apply({ workflow, requests }) {
		workflow.active = requests.active = false;
		return 'Deactivated the workflow';
	},
};

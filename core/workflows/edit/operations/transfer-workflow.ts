import type { OperationDefinition } from '../draft';
import { asText } from '../fields';

export const transferWorkflow: OperationDefinition = {
	fields: ['destinationProjectId'],
	apply({ requests }, operation) {
		requests.projectId = asText(operation.destinationProjectId, 'destinationProjectId');
		return `Asked for a transfer to the project "${requests.projectId}"`;
	},
};

import type { OperationDefinition } from '../draft';
import { asText } from '../fields';

export const updateName: OperationDefinition = {
	fields: ['name'],
	apply({ workflow }, operation) {
		const name = asText(operation.name, 'name');
		if (name === workflow.name) return undefined;
		workflow.name = name;
		return `Renamed the workflow to "${name}"`;
	},
};

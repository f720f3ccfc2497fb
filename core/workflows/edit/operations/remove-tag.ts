import type { OperationDefinition } from '../draft';
import { asText } from '../fields';
import { tagNames } from '../tags';

export const removeTag: OperationDefinition = {
	fields: ['tag'],
	apply({ workflow }, operation) {
		const name = asText(operation.tag, 'tag').trim();
		const names = tagNames(workflow);
		if (!names.includes(name)) return undefined;
		workflow.tags = workflow.tags?.filter((_, index) => names[index] !== name);
		return `Removed the tag "${name}"`;
	},
};

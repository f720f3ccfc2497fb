import type { OperationDefinition } from '../draft';
import { asText } from '../fields';
import { tagNames } from '../tags';

export const addTag: OperationDefinition = {
	fields: ['tag'],
	apply({ workflow }, operation) {
		const name = asText(operation.tag, 'tag').trim();
		if (tagNames(workflow).includes(name)) return undefined;
		const tags = Array.isArray(workflow.tags) ? workflow.tags : [];
		workflow.tags = [...tags, typeof tags[0] === 'string' ? name : { name }];
		return `Added the tag "${name}"`;
	},
};

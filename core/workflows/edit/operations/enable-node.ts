import type { OperationDefinition } from '../draft';
import { namedNode, NODE_REFERENCE } from '../nodes';

export const enableNode: OperationDefinition = {
	fields: NODE_REFERENCE,
	apply(draft, operation) {
		const node = namedNode(draft, operation);
		if (!node.disabled) return undefined;
		delete node.disabled;
		return `Enabled "${node.name}"`;
	},
};

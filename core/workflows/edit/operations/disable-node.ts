import type { OperationDefinition } from '../draft';
import { namedNode, NODE_REFERENCE } from '../nodes';

export const disableNode: OperationDefinition = {
	fields: NODE_REFERENCE,
	apply(draft, operation) {
		const node = namedNode(draft, operation);
		if (node.disabled === true) return undefined;
		node.disabled = true;
		return `Disabled "${node.name}"`;
	},
};

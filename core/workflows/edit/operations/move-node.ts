import type { OperationDefinition } from '../draft';
import { asPosition } from '../fields';
import { namedNode, NODE_REFERENCE } from '../nodes';

export const moveNode: OperationDefinition = {
	fields: [...NODE_REFERENCE, 'position'],
	apply(draft, operation) {
		const node = namedNode(draft, operation);
		node.position = asPosition(operation.position, 'position');
		draft.unplaced.delete(node);
		return `Moved "${node.name}" to [${node.position.join(', ')}]`;
	},
};

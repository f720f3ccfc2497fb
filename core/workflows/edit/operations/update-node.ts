import type { OperationDefinition } from '../draft';
import { asRecord } from '../fields';
import { writeFields } from '../node-fields';
import { namedNode, NODE_REFERENCE } from '../nodes';

export const updateNode: OperationDefinition = {
	fields: [...NODE_REFERENCE, 'updates', 'changes'],
	apply(draft, operation) {
		const updates = asRecord(operation.updates ?? operation.changes, 'updates');
		const writes = Object.entries(updates).map(([path, value]): [string, unknown] => [
			path,
			value ?? null,
		]);
		return writeFields(draft, namedNode(draft, operation), writes);
	},
};

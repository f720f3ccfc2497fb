import type { WorkflowNode } from '../../catalog/workflow';
import { ClearsightError } from '../../../common/errors';
import type { OperationDefinition } from '../draft';
import { asRecord, asText, isGiven } from '../fields';
import { writeFields } from '../node-fields';
import { namedNode, NODE_REFERENCE } from '../nodes';
import { parsePath, valueAt } from '../path';

type Write = [path: string, value: unknown];

export const updateNode: OperationDefinition = {
	fields: [...NODE_REFERENCE, 'updates', 'changes', 'moves'],
	apply(draft, operation) {
		const { moves } = operation;
		const given = operation.updates ?? operation.changes ?? (isGiven(moves) ? {} : undefined);
		const updates = Object.entries(asRecord(given, 'updates'));
		const node = namedNode(draft, operation);
		return writeFields(draft, node, [
			...writesToMove(node, asRecord(moves ?? {}, 'moves')),
			...updates.map(([path, value]): Write => [path, value ?? null]),
		]);
	},
};

/** A path that another value moves into is not emptied, so that two can change places. */
function writesToMove(node: WorkflowNode, moves: Record<string, unknown>): Write[] {
	const arrivals = Object.entries(moves).map(([from, to]): Write => {
		const value = valueAt(node, parsePath(from));
		if (value !== undefined) return [asText(to, 'moves'), value];
		throw new ClearsightError(
			`"${node.name}" has nothing at ${from} to move`,
			'Check the path.',
			'invalid_path',
		);
	});
	const left = Object.keys(moves).filter((from) => !Object.values(moves).includes(from));
	return [...left.map((from): Write => [from, null]), ...arrivals];
}

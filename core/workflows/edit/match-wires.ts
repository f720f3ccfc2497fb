import { ClearsightError } from '../../common/errors';
import { describeWire, type Wire, wiresOf } from './connections';
import type { Draft } from './draft';
import { isGiven } from './fields';
import { lookUp } from './nodes';
import { chosenInput, chosenOutput, chosenType } from './outputs';
import type { Operation } from './types';

/**
 * The links between two ends that fit what else the operation says. The ends are first taken as
 * they are stored, so that stale and id-keyed links can be reached too.
 */
export function matchWires(
	draft: Draft,
	source: string,
	target: string,
	operation: Operation,
	among?: Wire[],
): Wire[] {
	const between = (from: string, to: string): Wire[] =>
		(among ?? wiresOf(draft.workflow, from)).filter(
			(wire) => wire.source === from && wire.link.node === to,
		);
	const [sourceNode] = lookUp(draft, source);
	const sourceName = sourceNode?.name ?? source;
	const targetName = lookUp(draft, target)[0]?.name ?? target;
	const candidates = [
		between(source, target),
		between(sourceName, targetName),
		between(targetName, sourceName).filter(({ type }) => type.startsWith('ai_')),
	].find((wires) => wires.length > 0);
	if (!candidates) return [];

	// A faulty link may be stored under a type such as "error" or "1".
	const storedType = candidates.find(({ type }) => type === operation.sourceOutput)?.type;
	const type = storedType ?? chosenType(operation);
	const rest = storedType ? { ...operation, sourceOutput: undefined } : operation;
	const output = chosenOutput(draft, sourceNode, rest)?.index;
	const input = chosenInput(operation);
	return candidates.filter(
		(wire) =>
			(!isGiven(type) || wire.type === type) &&
			(!isGiven(output) || wire.output === output) &&
			(!isGiven(input) || Number(wire.link.index ?? 0) === input),
	);
}

export function noSuchLink(draft: Draft, source: string, target: string): ClearsightError {
	const existing = wiresOf(draft.workflow, lookUp(draft, source)[0]?.name ?? source);
	return new ClearsightError(
		`There is no such link from "${source}" to "${target}"`,
		existing.length > 0
			? `Its links are: ${existing.slice(0, 8).map(describeWire).join('; ')}.`
			: `No link starts at "${source}".`,
		'connection_not_found',
	);
}

import type { ValueChange } from '../diff';
import { valueChanges } from '../diff/values';
import { placedItems } from '../instance/node-output';
import type { StoredExecution } from '../instance/types';
import type { Played } from './played';
import type { RecordedNode, Recording } from './record';
import type { Difference } from './types';

const TIME_WITH_SECONDS = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/;
const SLACK_MS = 1000;

/** What differs from the record. Where the rehearsal stopped early, only in the nodes that it reached. */
export function differencesFrom(
	{ nodes, execution }: Recording,
	played: Map<string, Played>,
	hasEnded: boolean,
): Difference[] {
	const differences = [...played].flatMap(([node, now]): Difference[] => {
		const then = nodes.get(node);
		return then ? nodeDifferences(then, now, execution) : [{ node, kind: 'newlyRan' }];
	});
	const missed = hasEnded ? [...nodes.keys()].filter((node) => !played.has(node)) : [];
	return [...differences, ...missed.map((node): Difference => ({ node, kind: 'notRun' }))];
}

function nodeDifferences(
	then: RecordedNode,
	now: Played,
	execution: StoredExecution,
): Difference[] {
	const node = now.node.name;
	const between = (
		before: unknown[],
		after: unknown[],
		place: Pick<Difference, 'kind' | 'output'>,
	): Difference[] => {
		const changes = valueChanges(before, after).filter((each) => !isClockOnly(each, execution));
		const counts = { itemsBefore: before.length, itemsAfter: after.length };
		return changes.length > 0 ? [{ node, ...place, ...counts, changes }] : [];
	};
	const recorded = placedItems(then.runs);
	const outputs = [...new Set([...recorded, ...now.items].map(({ output }) => output))].sort();
	const ofOutputs = (): Difference[] =>
		outputs.flatMap((output) => {
			const [before, after] = [recorded, now.items].map((items) =>
				items.filter((item) => item.output === output).map(({ json }) => json),
			);
			return between(before, after, { kind: 'output', output });
		});
	if (!now.standIn) return ofOutputs();

	const changes = then.changes.map(({ kind: _kind, node: _node, ...change }) => change);
	const input = then.inputs.flat(2).map(({ json }) => json);
	return [
		...(changes.length > 0 ? [{ node, kind: 'parameters' as const, changes }] : []),
		...between(input, now.input, { kind: 'input' }),
		...(now.standIn.outputFrom === 'supplied' ? ofOutputs() : []),
	];
}

/** n8n records when a node began, and not the very moment at which it read the clock. */
function isClockOnly({ before, after }: ValueChange, execution: StoredExecution): boolean {
	const [from, to] = [execution.startedAt, execution.stoppedAt].map((time) =>
		Date.parse(time ?? ''),
	);
	return [before, after].every((value) => {
		const time = TIME_WITH_SECONDS.test(String(value)) ? Date.parse(String(value)) : Number(value);
		return time >= from - SLACK_MS && time <= to + SLACK_MS;
	});
}

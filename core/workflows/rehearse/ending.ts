// Where and why a rehearsal stopped.
import { failureOf } from '../instance/executions';
import { shortText } from '../instance/shown';
import type { Outcome } from './perform';
import type { Plan } from './plan';
import type { Played } from './played';
import { NEEDS_OUTPUT } from './stand-in';
import type { Rehearsal } from './types';

type Ending = Pick<Rehearsal, 'status' | 'error'>;

/** It also sets right the `error` of the node that it stopped in. */
export function endingOf(outcome: Outcome, played: Map<string, Played>, plan: Plan): Ending {
	if ('refusal' in outcome) {
		return { status: 'error', error: { message: shortText(outcome.refusal.replace(/\s+/g, ' ')) } };
	}
	const { execution, isTimedOut } = outcome;
	if (execution.status === 'success') return { status: 'success', error: null };
	const result = execution.data?.resultData ?? {};
	const failure = failureOf(result);
	const isOwn = failure?.node && result.runData?.[failure.node]?.at(-1)?.error;
	if (isTimedOut) {
		// All that the node at work can say is that it was cancelled.
		for (const each of played.values()) if (/cancel/i.test(each.error ?? '')) delete each.error;
		const description = 'Look for a loop that never ends, or allow more time.';
		return { status: 'timeout', error: { message: 'The rehearsal ran out of time.', description } };
	}
	const { message = `The rehearsal ended as "${execution.status}"`, description } = failure ?? {};
	const [owner] =
		[...plan.copy.helpers].find(([, { call, give }]) =>
			[call, give].includes(failure?.node ?? ''),
		) ?? [];
	const node = isOwn ? (owner ?? failure.node) : undefined;
	const stopped = played.get(node ?? '');
	if (!node || !stopped?.standIn || stopped.error !== undefined) {
		const itemIndex = result.error?.context?.itemIndex;
		return { status: 'error', error: { node, message, description, itemIndex } };
	}
	const [, item] = new RegExp(`${NEEDS_OUTPUT} (\\d+)`).exec(message) ?? [];
	if (item) return { status: 'needsOutput', error: needOf(stopped, Number(item), plan) };
	stopped.error = stopped.standIn.part.fails ?? message;
	return { status: 'error', error: { node, message: shortText(stopped.error) } };
}

function needOf(
	{ node, standIn }: Played,
	itemIndex: number,
	{ setting, cast }: Plan,
): Ending['error'] {
	const { name } = node;
	const recorded = setting.recording?.nodes.get(name);
	const failed = recorded?.runs.findLast(({ error }) => error)?.error?.message;
	let lack = 'it has no output to give';
	if (failed) lack = `it failed in the record (${shortText(failed)})`;
	else if (standIn?.outputFrom === 'record') lack = 'it is called more often than in the record';
	else if (standIn?.outputFrom === 'supplied') lack = 'it runs more often than "runs" has entries';
	const key = JSON.stringify(name);
	return {
		node: name,
		message: `"${name}" is not run, since ${standIn?.reason}, and ${lack}.`,
		description:
			node === cast.start
				? 'Give its items as the input, pin them, or replay an execution.'
				: `Give its items in the outputs: {${key}: [{…}]}, or {${key}: {"each": {…}}} for one with each call.`,
		itemIndex,
	};
}

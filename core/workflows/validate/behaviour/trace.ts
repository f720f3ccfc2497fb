import type { WholeLink, WorkflowModel } from '../model/types';

/** How many nodes back a question is followed; it bounds the recursion. */
const REACH = 100;

export type Trace<T> = (link: WholeLink, workflow: WorkflowModel) => T | undefined;

/** A question about the items on a link, answered once for each. Undefined means not known. */
export function traced<T>(answer: Trace<T>): Trace<T> {
	const known = new WeakMap<WholeLink, T | undefined>();
	let depth = 0;
	return (link, workflow) => {
		if (known.has(link) || depth > REACH) return known.get(link);
		// Unknown while it is being worked out, which is also the answer for a cycle.
		known.set(link, undefined);
		const { pinData } = workflow.json;
		if (pinData && Object.hasOwn(pinData, link.source)) return undefined;
		depth++;
		try {
			known.set(link, answer(link, workflow));
		} finally {
			depth--;
		}
		return known.get(link);
	};
}

/** The answers for all the links, unless there is none or one is not known. */
export function onAll<T>(
	links: WholeLink[],
	trace: Trace<T>,
	workflow: WorkflowModel,
): T[] | undefined {
	const answers = links.map((link) => trace(link, workflow));
	return answers.length === 0 || answers.includes(undefined) ? undefined : (answers as T[]);
}

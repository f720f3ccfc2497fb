// The copy's execution, read back as a run of the original's nodes.
import { cloneJson, own } from '../../common/json';
import { isRecord } from '../../common/records';
import type { WorkflowNode } from '../catalog/workflow';
import { setAt } from '../edit/path';
import { type Placed, placedItems } from '../instance/node-output';
import type { NodeRun, RunItem } from '../instance/types';
import type { Cast, StandIn } from './cast';
import type { Copy } from './copy';
import { CALL_FIELD } from './stand-in';

/** All that a node did, whole and with its secrets. */
export interface Played {
	node: WorkflowNode;
	standIn?: StandIn;
	runs: number;
	items: Placed<RunItem>[];
	/** These two are a stand-in's. */
	input: unknown[];
	calls: unknown[];
	/** Also a failure that it went on from. */
	error?: string;
}

/** By name, in the order in which they were reached. */
export function playedNodes(
	runData: Record<string, NodeRun[]>,
	{ start, roles }: Cast,
	{ helpers }: Copy,
): Map<string, Played> {
	const runsOf = (name: string): NodeRun[] => own(runData, name) ?? [];
	const reached = [...roles].flatMap(([node, role]) => {
		const { call, give } = helpers.get(node.name) ?? { call: node.name, give: node.name };
		const runs = runsOf(call);
		if (runs.length === 0) return [];
		const played: Played = {
			node,
			runs: runs.length,
			items: placedItems(runsOf(give)),
			input: [],
			calls: [],
			error: errorIn(runs, node),
		};
		if (role.kind === 'standIn') {
			played.standIn = role;
			for (const item of played.items) item.output = (item as { index?: number }).index ?? 0;
			if (node !== start) Object.assign(played, callsIn(runs, node, role));
		}
		return { played, order: runs[0].executionIndex ?? runs[0].startTime ?? 0 };
	});
	reached.sort((a, b) => a.order - b.order);
	return new Map(reached.map(({ played }) => [played.node.name, played]));
}

/** A node that goes on after a failure puts out an item with the message in place of a result. */
export function errorIn(
	runs: NodeRun[],
	{ onError, continueOnFail }: WorkflowNode,
): string | undefined {
	const thrown = runs.findLast(({ error }) => error)?.error;
	if (thrown) return thrown.message ?? '';
	if (!continueOnFail && !onError?.startsWith('continue')) return undefined;
	for (const { json, output, run } of placedItems(runs)) {
		if (!isRecord(json) || !json.error) continue;
		const isLast = output > 0 && output === (runs[run].data?.main.length ?? 0) - 1;
		if (Object.keys(json).length > 1 && !(isLast && onError === 'continueErrorOutput')) continue;
		return String(isRecord(json.error) ? json.error.message : json.error);
	}
	return undefined;
}

function callsIn(
	runs: NodeRun[],
	node: WorkflowNode,
	{ values, expressions, isCalledOnce }: StandIn,
): Pick<Played, 'input' | 'calls'> {
	// Defaults are told where they say something, as a method does.
	const says = ([name, value]: [string, unknown]): boolean =>
		Object.hasOwn(node.parameters ?? {}, name) ||
		(!!value && !['{}', '[]'].includes(JSON.stringify(value)));
	const [input, calls]: unknown[][] = [[], []];
	for (const { data } of runs) {
		for (const [at, { json }] of (data?.main[0] ?? []).entries()) {
			const { [CALL_FIELD]: results, ...item } = json as Record<string, unknown>;
			if (!Array.isArray(results)) continue;
			input.push(item);
			if (isCalledOnce && at > 0) continue;
			const filled = cloneJson(values);
			expressions.forEach(({ path }, index) => setAt(filled, path, results[index] ?? null));
			calls.push(Object.fromEntries(Object.entries(filled).filter(says)));
		}
	}
	return { input, calls };
}

// A past execution, under the names that its nodes have now.
import { own } from '../../common/json';
import type { Catalog } from '../catalog/types';
import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { diffWorkflows, type WorkflowChange } from '../diff';
import { soundLinksOf } from '../diff/content';
import { matchNodes } from '../diff/match';
import { nodesOf } from '../edit/nodes';
import { runsOf } from '../instance/executions';
import type { NodeRun, RunItem, StoredExecution } from '../instance/types';
import { readParameters } from './purity/parameters';
import type { Exchange, Item, Part } from './stand-in';
import { filesIn } from './supplied';

export interface RecordedNode {
	node: WorkflowNode;
	runs: NodeRun[];
	/** For each run, the items of each input. */
	inputs: RunItem[][][];
	/** What was changed in it since. */
	changes: Extract<WorkflowChange, { kind: 'parameterChanged' | 'nodeChanged' }>[];
}

export interface Recording {
	execution: StoredExecution;
	/** The nodes that ran. One that is gone keeps its old name, unless another has taken it. */
	nodes: Map<string, RecordedNode>;
	/** The node that it began at. */
	start: string;
}

/** These decide what a node gives. Its notes or credentials do not. */
const BEHAVIOUR = ['type', 'typeVersion', 'disabled', 'executeOnce'];

export function recordingOf(
	execution: StoredExecution,
	workflow: Workflow,
	catalog: Catalog,
): Recording {
	const all = runsOf(execution);
	const then = execution.workflowData ?? workflow;
	// An execution holds its nodes with every default filled in.
	const [before, after] = [then, workflow].map(
		(each) =>
			({
				...each,
				nodes: nodesOf(each).map((node) => ({
					...node,
					parameters: readParameters(node, catalog).values,
				})),
			}) as Workflow,
	);
	const matches = matchNodes(before, after);
	const newNames = new Map([...matches].map(([node, was]) => [was.name, node.name]));
	const { changes } = diffWorkflows(before, after);
	const subNodes = soundLinksOf(then).flatMap(({ type, source }) =>
		type === 'main' ? [] : source,
	);
	const nodes: Recording['nodes'] = new Map();
	for (const node of nodesOf(then)) {
		const runs = own(all, node.name);
		if (!runs?.length || subNodes.includes(node.name)) continue;
		const isTaken = nodesOf(workflow).some(({ name }) => name === node.name);
		const name = newNames.get(node.name) ?? (isTaken ? `${node.name} (removed)` : node.name);
		nodes.set(name, {
			node,
			runs,
			inputs: runs.map((run) => inputsOf(run, all, node)),
			changes: changes.filter(
				(change): change is RecordedNode['changes'][number] =>
					(change.kind === 'parameterChanged' ||
						(change.kind === 'nodeChanged' && BEHAVIOUR.includes(change.path))) &&
					change.node === name,
			),
		});
	}
	const order = ({ runs: [run] }: RecordedNode): number => run.executionIndex ?? run.startTime ?? 0;
	const [first] = [...nodes]
		.filter(([, { runs }]) => !runs[0].source?.some(Boolean))
		.sort(([, a], [, b]) => order(a) - order(b));
	return { execution, nodes, start: first?.[0] ?? '' };
}

function inputsOf(run: NodeRun, all: Record<string, NodeRun[]>, node: WorkflowNode): RunItem[][] {
	return (run.source ?? []).map((source) => {
		const before = source && own(all, source.previousNode)?.[source.previousNodeRun ?? 0];
		const items = before?.data?.main?.[source?.previousNodeOutput ?? 0] ?? [];
		return node.executeOnce ? items.slice(0, 1) : items;
	});
}

/** n8n moves a file with such an ID to the execution that holds it, and the copy's is deleted. */
const staysInPlace = (id: string): boolean => !id.includes('/temp/');

/** A run's items, paired to its inputs as if those were one list. */
export function outputOf({ data }: NodeRun, inputs: RunItem[][] = []): Item[] {
	const startOf = (input = 0): number => inputs.slice(0, input).flat().length;
	return (data?.main ?? []).flatMap((items, index) =>
		(items ?? []).map(({ json, binary, pairedItem = [] }) => {
			const pairs = [pairedItem].flat().map((pair) => ({
				item: typeof pair === 'number' ? pair : startOf(pair.input) + pair.item,
			}));
			return {
				json: json as Item['json'],
				binary: filesIn(binary, staysInPlace),
				index,
				...(pairs.length > 0 && inputs.length > 0 && { pairedItem: pairs }),
			};
		}),
	);
}

/** What a node gave for what. Nothing if it failed each time. */
export function recordedPart({ runs, inputs }: RecordedNode): Part | undefined {
	const byRun = runs.flatMap((run, at): Exchange[] =>
		run.data
			? [{ input: inputs[at].flat().map(({ json }) => json), output: outputOf(run, inputs[at]) }]
			: [],
	);
	if (byRun.length === 0) return undefined;
	const split = byRun.map(byItem);
	return split.every((each) => !!each) ? { byItem: split.flat() } : { byRun };
}

function byItem({ input, output }: Exchange): Exchange[] | undefined {
	if (input.length === 1) return [{ input, output }];
	const exchanges = input.map((json): Exchange => ({ input: [json], output: [] }));
	for (const item of output) {
		const [source, ...others] = [item.pairedItem ?? []].flat();
		if (others.length > 0 || !exchanges[source?.item]) return undefined;
		exchanges[source.item].output.push(item);
	}
	// A node that works once for all its items puts everything down to the first.
	return output.length > 0 && exchanges[0].output.length === output.length ? undefined : exchanges;
}

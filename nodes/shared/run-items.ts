import type { IExecuteFunctions, INodeExecutionData } from 'n8n-workflow';
import { toNodeError } from './errors';

type Output = INodeExecutionData | INodeExecutionData[];

/** One piece of a node's work, and the input items that it stems from. */
export interface Task {
	itemIndexes: number[];
	run(): Promise<Output>;
}

/** Runs tasks in turn, with `pairedItem`, "continue on fail" and the error output. */
export async function runTasks(
	context: IExecuteFunctions,
	tasks: Task[],
): Promise<INodeExecutionData[][]> {
	const results: INodeExecutionData[] = [];
	for (const { itemIndexes, run } of tasks) {
		const pairs = itemIndexes.map((item) => ({ item }));
		const pairedItem = pairs.length === 1 ? pairs[0] : pairs;
		try {
			for (const item of [await run()].flat()) results.push({ ...item, pairedItem });
		} catch (error) {
			const failure = toNodeError(context, error, itemIndexes[0]);
			if (!context.continueOnFail() || context.getExecutionCancelSignal()?.aborted) throw failure;
			// n8n sends an item to the error output only if it has no keys but these two.
			const advice = failure.description ? { message: failure.description } : {};
			results.push({ json: { error: failure.message, ...advice }, pairedItem });
		}
	}
	return [results];
}

export function forEachItem(
	context: IExecuteFunctions,
	handler: (itemIndex: number) => Promise<Output>,
): Promise<INodeExecutionData[][]> {
	const tasks = context
		.getInputData()
		.map((_, index) => ({ itemIndexes: [index], run: () => handler(index) }));
	return runTasks(context, tasks);
}

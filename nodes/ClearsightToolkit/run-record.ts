// n8n's record of the running execution. It is not public API, but nothing else has these facts.
import {
	CHAT_NODE_TYPE,
	CHAT_TRIGGER_NODE_TYPE,
	NodeConnectionTypes,
	type IDataObject,
	type INodeExecutionData,
	type IRunExecutionData,
	type ITaskData,
	type Workflow,
} from 'n8n-workflow';
import { ClearsightError } from '../../core/common/errors';
import { own } from '../../core/common/json';
import type { NodeContext } from '../shared/binary';

interface Internals {
	runExecutionData?: IRunExecutionData;
	runIndex: number;
	workflow: Workflow;
}

const internalsOf = (context: NodeContext): Internals => context as unknown as Internals;

function runsOf(context: NodeContext, nodeName: string): ITaskData[] {
	return own(internalsOf(context).runExecutionData?.resultData.runData ?? {}, nodeName) ?? [];
}

function callOf(run?: ITaskData): IDataObject | undefined {
	return run?.inputOverride?.[NodeConnectionTypes.AiTool]?.[0]?.[0]?.json;
}

/**
 * The call as the model made it. The node's input item cannot tell: there, the agent's own input
 * is merged in, and any of its fields would pass for an argument.
 */
export function requestedCall(context: NodeContext): { name: string; args: IDataObject } {
	const run = runsOf(context, context.getNode().name)[internalsOf(context).runIndex];
	const { tool, ...args } = callOf(run) ?? {};
	if (typeof tool !== 'string') {
		throw new ClearsightError(
			'No tool of the toolkit was asked for.',
			'Connect this node to the Tool input of an AI Agent or an MCP Server Trigger, and run that.',
			'unknown_tool',
		);
	}
	// After a human review, n8n lets an argument called "tool" replace the name that was approved.
	const isSwapped = runsOf(context, run.source[0]?.previousNode ?? '')
		.map(callOf)
		.some(
			(review) =>
				(review?.toolParameters as IDataObject | undefined)?.tool === tool && review?.tool !== tool,
		);
	if (isSwapped) {
		throw new ClearsightError(
			`Another tool than ${tool} was approved.`,
			'Leave out the argument "tool".',
			'access_denied',
		);
	}
	return { name: tool, args };
}

/** The user's messages in this execution, oldest first: the trigger's, and replies to Chat nodes. */
export function chatMessages(context: NodeContext): INodeExecutionData[] {
	return Object.values(internalsOf(context).workflow.nodes)
		.filter(({ type }) => type === CHAT_TRIGGER_NODE_TYPE || type === CHAT_NODE_TYPE)
		.flatMap(({ name }) => runsOf(context, name))
		.sort((a, b) => a.startTime - b.startTime)
		.flatMap((run) => run.data?.main?.[0] ?? []);
}

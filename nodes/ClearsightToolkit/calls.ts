// The two ways in which n8n calls a tool.
import { StructuredToolkit } from 'n8n-core';
import {
	NodeConnectionTypes,
	type IBinaryKeyData,
	type IDataObject,
	type IExecuteFunctions,
	type INodeExecutionData,
	type ISupplyDataFunctions,
} from 'n8n-workflow';
import { langChainTools } from '../../core/tools/langchain';
import { createToolkit } from '../../core/tools/toolkit';
import type { NodeContext } from '../shared/binary';
import { toNodeError } from '../shared/errors';
import { toolHost } from './host';
import { requestedCall } from './run-record';
import { settingsOf } from './settings';

async function runCall(
	context: NodeContext,
	name: string,
	args: unknown,
): Promise<INodeExecutionData> {
	const settings = settingsOf(context.getNode());
	const binary: IBinaryKeyData = {};
	const answer = await createToolkit(settings).call(
		name,
		args,
		toolHost(context, settings, binary),
	);
	return { json: answer as IDataObject, ...(Object.keys(binary).length > 0 && { binary }) };
}

export async function runRequestedCall(context: IExecuteFunctions): Promise<INodeExecutionData> {
	const { name, args } = requestedCall(context);
	return await runCall(context, name, args);
}

export function suppliedToolkit(context: ISupplyDataFunctions): StructuredToolkit {
	const { AiTool } = NodeConnectionTypes;
	// On this path n8n logs nothing by itself.
	async function loggedCall(tool: string, args: unknown): Promise<IDataObject> {
		const { index } = context.addInputData(AiTool, [[{ json: { ...Object(args), tool } }]]);
		try {
			const item = await runCall(context, tool, args);
			context.addOutputData(AiTool, index, [[item]]);
			return item.json;
		} catch (error) {
			const failure = toNodeError(context, error);
			context.addOutputData(AiTool, index, failure);
			throw failure;
		}
	}
	try {
		const toolkit = createToolkit(settingsOf(context.getNode()));
		return new StructuredToolkit(langChainTools(toolkit, loggedCall));
	} catch (error) {
		throw toNodeError(context, error);
	}
}

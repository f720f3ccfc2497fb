import {
	NodeConnectionTypes,
	type IExecuteFunctions,
	type INodeCredentialDescription,
	type INodeInputConfiguration,
	type INodeProperties,
} from 'n8n-workflow';
import type { Helpers } from '../../../core/data/pipeline/types';
import type { Model } from '../../../core/data/plan/types';
import { isToolVariant } from '../binary';
import { credentialSlot } from '../credential-slot';
import { transportOf } from '../transport';

const GATEWAY = 'clearsightAiGatewayApi';
const DEFAULT_TIMEOUT_SECONDS = 30;

export const modelInput: INodeInputConfiguration = {
	displayName: 'Model',
	type: NodeConnectionTypes.AiLanguageModel,
	required: false,
	maxConnections: 1,
};

export const gatewayCredentials: INodeCredentialDescription[] = [
	{ name: GATEWAY, required: true, displayOptions: { show: { useGateway: [true] } } },
];

export const useGatewayProperty: INodeProperties = {
	displayName: 'Use AI Gateway',
	name: 'useGateway',
	type: 'boolean',
	noDataExpression: true,
	default: false,
	hint: 'A model is optional, here or on the Model input',
	description:
		'Whether to ask a model at an OpenAI-compatible endpoint, instead of one connected to this node. A model chooses charts and words advice, and never computes a figure.',
};

export const gatewaySlot = credentialSlot({ useGateway: [true] });

export const hideValuesOption: INodeProperties = {
	displayName: 'Hide Values From Model',
	name: 'hideValues',
	type: 'boolean',
	default: true,
	description: 'Whether to keep every cell value from the model',
};

export const modelTimeoutOption: INodeProperties = {
	displayName: 'Model Timeout (Seconds)',
	name: 'modelTimeout',
	type: 'number',
	typeOptions: { minValue: 1 },
	default: DEFAULT_TIMEOUT_SECONDS,
	description: 'How long to wait for the connected model before going on without it',
	displayOptions: { show: { '/useGateway': [false] } },
};

/** The part of a LangChain model that is used. Completion models reply with plain text. */
interface ConnectedModel {
	model?: unknown;
	modelName?: unknown;
	invoke(
		messages: [role: string, text: string][],
		options: { signal: AbortSignal },
	): Promise<string | { content: string | { text?: string }[] }>;
}

export async function jobHelpers(context: IExecuteFunctions, itemIndex: number): Promise<Helpers> {
	return { model: await modelOf(context, itemIndex), signal: context.getExecutionCancelSignal() };
}

async function modelOf(context: IExecuteFunctions, itemIndex: number): Promise<Model | undefined> {
	if (context.getNodeParameter('useGateway', itemIndex, false)) {
		const { gatewayModel } = await import('../../../core/data/plan/model/gateway');
		type Settings = Parameters<typeof gatewayModel>[0];
		const settings = await context.getCredentials<Settings>(GATEWAY, itemIndex);
		return gatewayModel({ ...settings, transport: transportOf(context.helpers) });
	}
	if (isToolVariant(context)) return undefined;
	const connected = await context.getInputConnectionData(
		NodeConnectionTypes.AiLanguageModel,
		itemIndex,
	);
	const seconds = context.getNodeParameter(
		'options.modelTimeout',
		itemIndex,
		DEFAULT_TIMEOUT_SECONDS,
	);
	return connected ? adapt(connected as ConnectedModel, Number(seconds)) : undefined;
}

function adapt(connected: ConnectedModel, timeoutSeconds: number): Model {
	const name = [connected.model, connected.modelName].find((each) => typeof each === 'string');
	return {
		name: name ?? 'connected model',
		async complete({ system, user }, cancelled) {
			const timeout = AbortSignal.timeout(timeoutSeconds * 1000);
			const signal = AbortSignal.any(cancelled ? [timeout, cancelled] : [timeout]);
			// Not every model heeds the signal, least of all while it waits to try again.
			const gaveUp = new Promise<never>((_, reject) => {
				signal.onabort = () => reject(new Error(`no answer within ${timeoutSeconds} s`));
			});
			const messages: [string, string][] = [
				['system', system],
				['human', user],
			];
			const reply = await Promise.race([gaveUp, connected.invoke(messages, { signal })]);
			const content = typeof reply === 'string' ? reply : reply.content;
			return typeof content === 'string' ? content : content.map(({ text }) => text ?? '').join('');
		},
	};
}

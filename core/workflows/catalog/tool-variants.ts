import type { INodeProperties, INodeTypeDescription } from 'n8n-workflow';

const SEND_AND_WAIT = 'sendAndWait';
const generated = new WeakSet<INodeTypeDescription>();

/** The tool nodes that n8n derives from a node when it starts. They share its properties. */
export function toolVariantsOf(description: INodeTypeDescription): INodeTypeDescription[] {
	const variants = [agentTool(description), approvalTool(description)].filter((each) => !!each);
	for (const variant of variants) generated.add(variant);
	return variants;
}

/** Whether the catalog derived this description from another node's. */
export function isGeneratedTool(description: INodeTypeDescription): boolean {
	return generated.has(description);
}

function agentTool(source: INodeTypeDescription): INodeTypeDescription | undefined {
	const { usableAsTool, ...rest } = source;
	if (!usableAsTool) return undefined;
	const base = { ...rest, ...(usableAsTool === true ? {} : usableAsTool.replacements) };
	return {
		...base,
		name: `${source.name}Tool`,
		displayName: `${base.displayName} Tool`,
		inputs: [],
		outputs: ['ai_tool'],
		properties: withToolDescription(base),
	};
}

function withToolDescription({ properties, description }: INodeTypeDescription): INodeProperties[] {
	const has = (name: string): boolean => properties.some((property) => property.name === name);
	if (has('toolDescription')) return properties;
	const text: INodeProperties = {
		displayName: 'Description',
		name: 'toolDescription',
		type: 'string',
		default: description,
		required: true,
		description: 'What the model is told about this tool',
	};
	if (!has('resource') && !has('operation')) return [text, ...properties];
	const source: INodeProperties = {
		displayName: 'Tool Description',
		name: 'descriptionType',
		type: 'options',
		noDataExpression: true,
		options: [
			{ name: 'Set Automatically', value: 'auto' },
			{ name: 'Set Manually', value: 'manual' },
		],
		default: 'auto',
	};
	const manual = { ...text, displayOptions: { show: { descriptionType: ['manual'] } } };
	return [source, manual, ...properties];
}

/** A node that can send a message and wait becomes a gate in front of other tools. */
function approvalTool(source: INodeTypeDescription): INodeTypeDescription | undefined {
	if (source.name.endsWith('Tool') || !source.webhooks?.length) return undefined;
	const waiting = source.properties.filter(
		({ name, options }) =>
			name === 'operation' &&
			options?.some((option) => 'value' in option && option.value === SEND_AND_WAIT),
	);
	if (waiting.length === 0) return undefined;

	const resource = waiting.flatMap((each) => each.displayOptions?.show?.resource ?? [])[0];
	const fixed = new Map([
		['resource', resource as string | undefined],
		['operation', SEND_AND_WAIT],
		['responseType', 'approval'],
		['message', undefined],
	]);
	const kept = source.properties.flatMap((property): INodeProperties[] => {
		const { name, displayName } = property;
		if (!fixed.has(name)) return [property];
		const value = fixed.get(name);
		return value ? [{ name, displayName, type: 'hidden', default: value }] : [];
	});
	const message: INodeProperties = {
		displayName: 'Message',
		name: 'message',
		type: 'string',
		default: '=Allow {{ $tool.name }} with {{ $tool.parameters }}?',
		required: true,
		description: 'What the person is asked; may use $tool.name and $tool.parameters',
	};
	const { usableAsTool: _, ...base } = source;
	return {
		...base,
		name: `${source.name}HitlTool`,
		description: 'Asks a person to approve the calls of the tools behind it',
		inputs: [{ displayName: 'Tool', type: 'ai_tool', required: true }],
		outputs: ['ai_tool'],
		properties: [message, ...kept],
	};
}

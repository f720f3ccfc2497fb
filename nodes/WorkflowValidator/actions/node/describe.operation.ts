import type {
	IExecuteFunctions,
	INodeExecutionData,
	INodeParameters,
	INodeProperties,
} from 'n8n-workflow';

import { hostCatalog } from '../../../shared/catalog';
import { optionsProperty } from '../check-options';
import { itemsOf, jsonParameter, textParameter } from '../operation';

export const properties: INodeProperties[] = [
	{
		displayName: 'Node Type',
		name: 'nodeType',
		type: 'string',
		default: '',
		required: true,
		placeholder: 'e.g. n8n-nodes-base.slack',
		description: 'The full type, a short one such as "slack", or the name that the editor shows',
	},
	{
		displayName: 'Node Resource',
		name: 'nodeResource',
		type: 'string',
		default: '',
		placeholder: 'e.g. message',
		description: "Leave empty for the node's default",
	},
	{
		displayName: 'Node Operation',
		name: 'nodeOperation',
		type: 'string',
		default: '',
		placeholder: 'e.g. post',
		description: "Leave empty for the node's default",
	},
	{
		displayName: 'Detail',
		name: 'detail',
		type: 'options',
		options: [
			{
				name: 'Essentials',
				value: 'essentials',
				description: 'What it takes to configure the operation, in about 2 KB',
			},
			{ name: 'Full', value: 'full', description: 'Every field of the operation, with its help' },
			{
				name: 'Matching Fields',
				value: 'matching',
				description: 'Only the fields that match a word',
			},
		],
		default: 'essentials',
	},
	{
		displayName: 'Field Query',
		name: 'fieldQuery',
		type: 'string',
		default: '',
		required: true,
		placeholder: 'e.g. timeout',
		displayOptions: { show: { detail: ['matching'] } },
		description: "Words to look for in the fields' names, values and help",
	},
	optionsProperty([
		{
			displayName: 'Node Version',
			name: 'nodeVersion',
			type: 'number',
			default: 1,
			description: 'Describe this version instead of the one that a new node gets',
		},
		{
			displayName: 'Parameters',
			name: 'parameters',
			type: 'json',
			default: '{}',
			displayOptions: { hide: { '/detail': ['matching'] } },
			description: 'Other choices that decide which fields show, such as {"sendBody": true}',
		},
	]),
];

export async function execute(
	context: IExecuteFunctions,
	itemIndex: number,
): Promise<INodeExecutionData[]> {
	const { describeNode, findNodeFields } = await import('../../../../core/catalog');
	const text = (name: string): string => textParameter(context, name, itemIndex);
	const options = context.getNodeParameter('options', itemIndex, {});
	const catalog = await hostCatalog(context);
	const wanted = {
		version: Number(options.nodeVersion) || undefined,
		resource: text('nodeResource'),
		operation: text('nodeOperation'),
	};
	if (text('detail') === 'matching') {
		return itemsOf(findNodeFields(catalog, text('nodeType'), text('fieldQuery'), wanted));
	}
	const parameters = (await jsonParameter(
		options.parameters || {},
		'The "Parameters" option',
	)) as INodeParameters;
	const detail = text('detail') === 'full' ? 'full' : 'essentials';
	return itemsOf(describeNode(catalog, text('nodeType'), { ...wanted, parameters, detail }));
}

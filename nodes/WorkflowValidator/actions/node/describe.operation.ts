import type { INodeExecutionData, INodeParameters, INodeProperties } from 'n8n-workflow';

import type { Call } from '../../../shared/actions/call';
import { itemsOf, optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';

const parameters: INodeProperties[] = [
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
	optionsOf(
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
	),
];

export const describe: Action = {
	option: {
		name: 'Describe',
		value: 'describe',
		action: 'Describe a node',
		description: "Get a node's fields, inputs and outputs, and a configuration that validates",
	},
	parameters,
	execute,
};

async function execute(call: Call): Promise<INodeExecutionData[]> {
	const { describeNode, findNodeFields } = await import('../../../../core/workflows/catalog');
	const options = call.options();
	const catalog = await call.catalog();
	const wanted = {
		version: Number(options.nodeVersion) || undefined,
		resource: call.text('nodeResource'),
		operation: call.text('nodeOperation'),
	};
	if (call.text('detail') === 'matching') {
		return itemsOf(findNodeFields(catalog, call.text('nodeType'), call.text('fieldQuery'), wanted));
	}
	const chosen = await call.json<INodeParameters>('options.parameters', 'Parameters');
	const detail = call.text('detail') === 'full' ? 'full' : 'essentials';
	return itemsOf(
		describeNode(catalog, call.text('nodeType'), { ...wanted, parameters: chosen, detail }),
	);
}

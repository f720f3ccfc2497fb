import type { IExecuteFunctions, INodeExecutionData, INodeProperties } from 'n8n-workflow';

import {
	checkOptions,
	disabledRulesOption,
	expressionsSwitch,
	optionsProperty,
	profileProperty,
} from '../check-options';
import { itemsOf, jsonParameter } from '../operation';

export const properties: INodeProperties[] = [
	{
		displayName: 'Node JSON',
		name: 'nodeJson',
		type: 'json',
		default: '={{ $json }}',
		required: true,
		description:
			'One node, with its type and parameters. Its name, position and version may be left out.',
	},
	profileProperty,
	optionsProperty([disabledRulesOption, expressionsSwitch]),
];

export async function execute(
	context: IExecuteFunctions,
	itemIndex: number,
): Promise<INodeExecutionData[]> {
	const { validateNode } = await import('../../../../core/validate');
	const node = await jsonParameter(context.getNodeParameter('nodeJson', itemIndex, ''), 'The node');
	return itemsOf(validateNode(node, await checkOptions(context, itemIndex)));
}

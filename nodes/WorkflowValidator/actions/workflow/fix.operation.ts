import type { IExecuteFunctions, INodeExecutionData, INodeProperties } from 'n8n-workflow';

import type { Confidence } from '../../../../core/validate/types';
import { checkOptions, disabledRulesOption, optionsProperty, switches } from '../check-options';
import { itemsOf, listOf } from '../operation';
import { sourceProperties, sourceWorkflows } from './source';

export const properties: INodeProperties[] = [
	...sourceProperties,
	{
		displayName: 'Apply Fixes',
		name: 'confidence',
		type: 'options',
		options: [
			{
				name: 'High Confidence Only',
				value: 'high',
				description: 'Those that can only mean one thing',
			},
			{
				name: 'High and Medium Confidence',
				value: 'medium',
				description: 'Also those that are probably what was meant',
			},
			{ name: 'All', value: 'low', description: 'Also guesses, which you should review' },
		],
		default: 'high',
	},
	optionsProperty([
		disabledRulesOption,
		{
			displayName: 'Only Fix Rule Names or IDs',
			name: 'rules',
			type: 'multiOptions',
			typeOptions: { loadOptionsMethod: 'getFixableRules' },
			default: [],
			description:
				'Apply the fixes of these rules and no others. Choose from the list, or specify IDs using an <a href="https://docs.n8n.io/code/expressions/">expression</a>.',
		},
		...switches,
	]),
];

export async function execute(
	context: IExecuteFunctions,
	itemIndex: number,
): Promise<INodeExecutionData[]> {
	const { fixWorkflow, validateWorkflow } = await import('../../../../core/validate');
	const options = {
		...(await checkOptions(context, itemIndex)),
		confidence: context.getNodeParameter('confidence', itemIndex) as Confidence,
		rules: listOf(context.getNodeParameter('options', itemIndex, {}).rules),
	};
	return (await sourceWorkflows(context, itemIndex)).flatMap((given) => {
		const { workflow, fixes, skipped } = fixWorkflow(given, options);
		return itemsOf({
			changed: fixes.length > 0,
			fixes,
			skipped,
			...validateWorkflow(workflow, options),
			workflow,
		});
	});
}

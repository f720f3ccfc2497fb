import type { INodeExecutionData, INodeProperties } from 'n8n-workflow';

import type { Confidence } from '../../../../core/workflows/validate/types';
import type { Call } from '../../../shared/actions/call';
import { itemsOf, optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { checkOptions, disabledRulesOption, switches } from '../check-options';
import { sourceProperties, sourceWorkflows } from './source';

const parameters: INodeProperties[] = [
	...sourceProperties,
	{
		displayName: 'Fixes to Apply',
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
	optionsOf(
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
	),
];

export const fix: Action = {
	option: {
		name: 'Fix',
		value: 'fix',
		action: 'Fix a workflow',
		description: 'Return a repaired copy of a workflow and the list of changes',
	},
	parameters,
	execute,
};

async function execute(call: Call): Promise<INodeExecutionData[]> {
	const { fixWorkflow, validateWorkflow } = await import('../../../../core/workflows/validate');
	const options = {
		...(await checkOptions(call)),
		confidence: call.get<Confidence>('confidence'),
		rules: call.list('options.rules'),
	};
	return (await sourceWorkflows(call)).flatMap((given) => {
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

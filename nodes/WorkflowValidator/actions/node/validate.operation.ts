import type { INodeExecutionData, INodeProperties } from 'n8n-workflow';

import type { Call } from '../../../shared/actions/call';
import { itemsOf, optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import {
	checkOptions,
	disabledRulesOption,
	expressionsSwitch,
	profileProperty,
} from '../check-options';

const parameters: INodeProperties[] = [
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
	optionsOf(disabledRulesOption, expressionsSwitch),
];

export const validateOneNode: Action = {
	option: {
		name: 'Validate',
		value: 'validate',
		action: 'Validate a node',
		description: 'Check the configuration of one node',
	},
	parameters,
	execute,
};

async function execute(call: Call): Promise<INodeExecutionData[]> {
	const { validateNode } = await import('../../../../core/workflows/validate');
	const node = await call.requiredJson('nodeJson', 'Node JSON');
	return itemsOf(validateNode(node, await checkOptions(call)));
}

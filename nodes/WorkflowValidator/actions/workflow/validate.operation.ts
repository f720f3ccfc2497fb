import type { INodeExecutionData, INodeProperties } from 'n8n-workflow';

import type { Call } from '../../../shared/actions/call';
import { itemsOf, optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { checkOptions, disabledRulesOption, profileProperty, switches } from '../check-options';
import { sourceProperties, sourceWorkflows } from './source';

const parameters: INodeProperties[] = [
	...sourceProperties,
	profileProperty,
	optionsOf(disabledRulesOption, ...switches),
];

export const validate: Action = {
	option: {
		name: 'Validate',
		value: 'validate',
		action: 'Validate a workflow',
		description: 'Find what will fail in a workflow, without running it',
	},
	parameters,
	execute,
};

async function execute(call: Call): Promise<INodeExecutionData[]> {
	const { identityOf } = await import('../../../../core/common/workflows-in');
	const { validateWorkflow } = await import('../../../../core/workflows/validate');
	const options = await checkOptions(call);
	const workflows = await sourceWorkflows(call);
	return workflows.flatMap((workflow) =>
		itemsOf({ ...identityOf(workflow), ...validateWorkflow(workflow, options) }),
	);
}

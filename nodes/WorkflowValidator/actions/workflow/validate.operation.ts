import type { IExecuteFunctions, INodeExecutionData, INodeProperties } from 'n8n-workflow';

import {
	checkOptions,
	disabledRulesOption,
	optionsProperty,
	profileProperty,
	switches,
} from '../check-options';
import { itemsOf } from '../operation';
import { sourceProperties, sourceWorkflows } from './source';

export const properties: INodeProperties[] = [
	...sourceProperties,
	profileProperty,
	optionsProperty([disabledRulesOption, ...switches]),
];

export async function execute(
	context: IExecuteFunctions,
	itemIndex: number,
): Promise<INodeExecutionData[]> {
	const { identityOf } = await import('../../../../core/common/workflows-in');
	const { validateWorkflow } = await import('../../../../core/validate');
	const options = await checkOptions(context, itemIndex);
	const workflows = await sourceWorkflows(context, itemIndex);
	return workflows.flatMap((workflow) =>
		itemsOf({ ...identityOf(workflow), ...validateWorkflow(workflow, options) }),
	);
}

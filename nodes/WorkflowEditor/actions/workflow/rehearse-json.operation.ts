import type { Workflow } from '../../../../core/workflows/catalog/workflow';
import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { workflowJson } from '../common';
import { rehearsalOptions, rehearsalParameters, rehearse } from '../rehearsing';

export const rehearseJson: Action = {
	option: {
		name: 'Rehearse JSON',
		value: 'rehearseJson',
		action: 'Rehearse workflow JSON',
		description: 'Run a workflow that is not saved, with no effect outside n8n',
	},
	parameters: [workflowJson, ...rehearsalParameters, optionsOf(...rehearsalOptions)],
	async execute(call) {
		const workflow = await call.requiredJson<Workflow>('workflow', 'Workflow JSON');
		return await rehearse(call, { workflow });
	},
};

import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { publish, readSaveOptions, saveOptions } from './saving';

export const upgrade: Action = {
	option: {
		name: 'Upgrade',
		value: 'upgrade',
		action: 'Upgrade a workflow for n8n 3',
		description: 'Replace the nodes that n8n 3 removes, and save the workflow',
	},
	parameters: [workflowPicker(), publish, optionsOf(...saveOptions)],
	async execute(call, core) {
		const options = await readSaveOptions(call);
		return await core.applyUpgrade(await call.client(), call.text('workflowId'), options);
	},
};

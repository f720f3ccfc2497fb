import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { allowErrors } from '../common';
import { publish, readSaveOptions, saveOptions } from './saving';

export const rollBack: Action = {
	option: {
		name: 'Roll Back',
		value: 'rollBack',
		action: 'Roll back a workflow',
		description: 'Restore the nodes and connections of an earlier version',
	},
	parameters: [
		workflowPicker(),
		{
			displayName: 'Version ID',
			name: 'versionId',
			type: 'string',
			default: '',
			description: 'Leave empty for the version before the current one',
		},
		publish,
		optionsOf(...saveOptions, allowErrors),
	],
	async execute(call, core) {
		const options = { ...(await readSaveOptions(call)), versionId: call.text('versionId') };
		return await core.rollBackWorkflow(await call.client(), call.text('workflowId'), options);
	},
};

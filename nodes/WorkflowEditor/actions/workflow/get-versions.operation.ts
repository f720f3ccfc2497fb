import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { paging } from '../common';

export const getVersions: Action = {
	option: {
		name: 'Get Versions',
		value: 'getVersions',
		action: 'Get the versions of a workflow',
		description: 'List the versions that n8n has kept, newest first',
	},
	parameters: [workflowPicker(), ...paging],
	async execute(call, core) {
		return await core.listVersions(await call.client(), call.text('workflowId'), {
			limit: call.limit(),
		});
	},
};

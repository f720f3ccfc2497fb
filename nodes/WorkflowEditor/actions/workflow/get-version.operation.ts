import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';

export const getVersion: Action = {
	option: {
		name: 'Get Version',
		value: 'getVersion',
		action: 'Get a version of a workflow',
		description: 'Read the nodes and connections of one version',
	},
	parameters: [
		workflowPicker(),
		{
			displayName: 'Version ID',
			name: 'versionId',
			type: 'string',
			required: true,
			default: '',
		},
	],
	async execute(call, core) {
		return await core.getVersion(
			await call.client(),
			call.text('workflowId'),
			call.text('versionId'),
		);
	},
};

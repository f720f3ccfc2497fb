import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { projectId } from '../common';
import { credentialData, credentialType } from './common';

export const create: Action = {
	option: {
		name: 'Create',
		value: 'create',
		action: 'Create a credential',
		description: 'Store a new credential',
	},
	parameters: [
		{
			displayName: 'Name',
			name: 'name',
			type: 'string',
			required: true,
			default: '',
		},
		credentialType,
		{ ...credentialData, required: true },
		optionsOf(projectId),
	],
	async execute(call, core) {
		return await core.createCredential(await call.client(), {
			...call.options(),
			name: call.text('name'),
			type: call.text('credentialType'),
			data: await call.requiredJson('data', 'Data'),
		});
	},
};

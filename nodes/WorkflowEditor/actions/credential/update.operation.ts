import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { credentialData, credentialId } from './common';

export const update: Action = {
	option: {
		name: 'Update',
		value: 'update',
		action: 'Update a credential',
		description: 'Rename a credential or change its data',
	},
	parameters: [
		credentialId,
		{
			displayName: 'Name',
			name: 'name',
			type: 'string',
			default: '',
			description: 'Leave empty to keep it',
		},
		credentialData,
		optionsOf({
			displayName: 'Replace All Data',
			name: 'replaceData',
			type: 'boolean',
			default: false,
			description: 'Whether fields that are left out are cleared instead of kept',
		}),
	],
	async execute(call, core) {
		return await core.updateCredential(await call.client(), call.text('credentialId'), {
			...call.options(),
			name: call.text('name'),
			data: await call.json('data', 'Data'),
		});
	},
};

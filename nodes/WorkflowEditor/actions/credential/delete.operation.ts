import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { credentialId } from './common';

export const remove: Action = {
	option: {
		name: 'Delete',
		value: 'delete',
		action: 'Delete a credential',
		description: 'Delete a credential for good',
	},
	parameters: [
		credentialId,
		optionsOf({
			displayName: 'Even If in Use',
			name: 'force',
			type: 'boolean',
			default: false,
			description: 'Whether to delete the credential although a workflow uses it',
		}),
	],
	async execute(call, core) {
		return await core.deleteCredential(
			await call.client(),
			call.text('credentialId'),
			call.options(),
		);
	},
};

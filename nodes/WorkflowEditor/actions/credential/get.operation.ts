import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { credentialId, includeUsage } from './common';

export const get: Action = {
	option: {
		name: 'Get',
		value: 'get',
		action: 'Get a credential',
		description: 'Read a credential and the workflows that use it, without secrets',
	},
	parameters: [credentialId, optionsOf(includeUsage)],
	async execute(call, core) {
		return await core.getCredential(await call.client(), call.text('credentialId'), call.options());
	},
};

import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { paging } from '../common';
import { credentialType, includeUsage } from './common';

export const getAll: Action = {
	option: {
		name: 'Get Many',
		value: 'getAll',
		action: 'Get many credentials',
		description: 'List credentials and the workflows that use each, without secrets',
	},
	parameters: [...paging, optionsOf(includeUsage, { ...credentialType, required: false })],
	async execute(call, core) {
		const filter = {
			...call.options(),
			type: call.text('options.credentialType'),
			limit: call.limit(),
		};
		return await core.listCredentials(await call.client(), filter);
	},
};

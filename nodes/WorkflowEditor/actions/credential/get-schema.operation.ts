import type { Action } from '../action';
import { credentialType } from './common';

export const getSchema: Action = {
	option: {
		name: 'Get Schema',
		value: 'getSchema',
		action: 'Get the schema of a credential type',
		description: 'See which fields a type of credential has',
	},
	parameters: [credentialType],
	async execute(call, core) {
		return await core.getCredentialSchema(await call.client(), call.text('credentialType'));
	},
};

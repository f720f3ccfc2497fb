import type { Action } from '../action';
import { executionId } from './common';

export const retry: Action = {
	option: {
		name: 'Retry',
		value: 'retry',
		action: 'Retry an execution',
		description: 'Really run a failed execution again, from the node that failed',
	},
	parameters: [
		executionId,
		{
			displayName: 'Use Draft',
			name: 'useDraft',
			type: 'boolean',
			default: false,
			description:
				'Whether to run the workflow as it is saved now, published or not, instead of as it ran',
		},
	],
	async execute(call, core) {
		const options = { useDraft: call.get('useDraft', false) };
		return await core.retryExecution(await call.client(), call.text('executionId'), options);
	},
};

import type { Action } from '../action';
import { executionId } from './common';

export const remove: Action = {
	option: {
		name: 'Delete',
		value: 'delete',
		action: 'Delete an execution',
		description: 'Delete an execution and its data',
	},
	parameters: [executionId],
	async execute(call, core) {
		return await core.deleteExecution(await call.client(), call.text('executionId'));
	},
};

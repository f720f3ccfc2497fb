import type { Action } from '../action';
import { executionId } from './common';

export const stop: Action = {
	option: {
		name: 'Stop',
		value: 'stop',
		action: 'Stop an execution',
		description: 'Stop an execution that is queued, running or waiting',
	},
	parameters: [executionId],
	async execute(call, core) {
		return await core.stopExecution(await call.client(), call.text('executionId'));
	},
};

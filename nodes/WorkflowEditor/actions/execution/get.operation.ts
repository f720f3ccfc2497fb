import type { Action } from '../action';
import { executionId } from './common';

export const get: Action = {
	option: {
		name: 'Get',
		value: 'get',
		action: 'Get an execution',
		description: 'See how an execution went, or why it failed',
	},
	parameters: [
		executionId,
		{
			displayName: 'Mode',
			name: 'mode',
			type: 'options',
			options: [
				{
					name: 'Error',
					value: 'error',
					description: 'The error, the node that failed and a sample of its input',
				},
				{
					name: 'Summary',
					value: 'summary',
					description: 'Each node that ran, with its items and time',
				},
			],
			default: 'summary',
		},
		{
			displayName: 'Sample Size',
			name: 'sampleSize',
			type: 'number',
			typeOptions: { minValue: 0 },
			displayOptions: { show: { mode: ['error'] } },
			default: 2,
			description: 'How many input items of the failing node to show',
		},
	],
	async execute(call, core) {
		return await core.getExecution(await call.client(), call.text('executionId'), {
			mode: call.get('mode'),
			sampleSize: call.get('sampleSize', 0),
		});
	},
};

import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { paging, projectId } from '../common';

export const getAll: Action = {
	option: {
		name: 'Get Many',
		value: 'getAll',
		action: 'Get many executions',
		description: 'List executions, newest first',
	},
	parameters: [
		...paging,
		optionsOf(
			{
				displayName: 'Status',
				name: 'status',
				type: 'options',
				options: [
					{ name: 'Canceled', value: 'canceled' },
					{ name: 'Crashed', value: 'crashed' },
					{ name: 'Error', value: 'error' },
					{ name: 'New', value: 'new' },
					{ name: 'Running', value: 'running' },
					{ name: 'Success', value: 'success' },
					{ name: 'Waiting', value: 'waiting' },
				],
				default: 'error',
			},
			projectId,
			{ ...workflowPicker(), required: false },
		),
	],
	async execute(call, core) {
		const filter = {
			...call.options(),
			workflowId: call.text('options.workflowId'),
			limit: call.limit(),
		};
		return await core.listExecutions(await call.client(), filter);
	},
};

import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { guardOptions } from './saving';

export const remove: Action = {
	option: {
		name: 'Delete',
		value: 'delete',
		action: 'Delete a workflow',
		description: 'Delete a workflow for good, with its versions and executions',
	},
	parameters: [
		workflowPicker(),
		optionsOf(...guardOptions, {
			displayName: 'Unpublish First',
			name: 'unpublish',
			type: 'boolean',
			default: false,
			description: 'Whether to delete the workflow even if it is published',
		}),
	],
	async execute(call, core) {
		return await core.deleteWorkflow(await call.client(), call.text('workflowId'), call.options());
	},
};

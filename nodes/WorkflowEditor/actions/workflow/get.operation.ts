import type { WorkflowView } from '../../../../core/workflows/instance';
import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';

export const get: Action = {
	option: {
		name: 'Get',
		value: 'get',
		action: 'Get a workflow',
		description: 'Read a workflow, whole or in outline',
	},
	parameters: [
		workflowPicker(),
		{
			displayName: 'Mode',
			name: 'mode',
			type: 'options',
			options: [
				{
					name: 'Details',
					value: 'details',
					description: 'The whole workflow, and how its recent executions went',
				},
				{ name: 'Full', value: 'full', description: 'The whole workflow' },
				{ name: 'Minimal', value: 'minimal', description: 'Its name, state and tags' },
				{
					name: 'Structure',
					value: 'structure',
					description: 'Its nodes and links, without parameters',
				},
			],
			default: 'full',
		},
		optionsOf({
			displayName: 'Version',
			name: 'version',
			type: 'options',
			options: [
				{ name: 'Draft', value: 'draft' },
				{ name: 'Published', value: 'published' },
			],
			default: 'draft',
		}),
	],
	async execute(call, core) {
		const options = { ...call.options(), mode: call.get<WorkflowView>('mode') };
		return await core.getWorkflow(await call.client(), call.text('workflowId'), options);
	},
};

import type { Workflow } from '../../../../core/workflows/catalog/workflow';
import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { allowErrors, workflowJson } from '../common';
import { publish, readSaveOptions, saveOptions } from './saving';

export const replace: Action = {
	option: {
		name: 'Replace',
		value: 'replace',
		action: 'Replace a workflow',
		description: 'Put new JSON in the place of a workflow',
	},
	parameters: [
		workflowPicker(),
		workflowJson,
		publish,
		optionsOf(...saveOptions, allowErrors, {
			displayName: 'Overwrite Newer Changes',
			name: 'overwrite',
			type: 'boolean',
			default: false,
			description:
				'Whether to save JSON that was read from this workflow before someone changed it',
		}),
	],
	async execute(call, core) {
		const workflow = await call.requiredJson<Workflow>('workflow', 'Workflow JSON');
		const options = await readSaveOptions(call);
		return await core.replaceWorkflow(
			await call.client(),
			call.text('workflowId'),
			workflow,
			options,
		);
	},
};

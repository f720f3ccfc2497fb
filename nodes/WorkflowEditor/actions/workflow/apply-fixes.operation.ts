import { optionsOf } from '../../../shared/actions/router';
import { workflowPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { publish, readSaveOptions, saveOptions } from './saving';

export const applyFixes: Action = {
	option: {
		name: 'Apply Fixes',
		value: 'applyFixes',
		action: 'Apply fixes to a workflow',
		description: "Repair a workflow with the validator's fixes and save it",
	},
	parameters: [
		workflowPicker(),
		publish,
		optionsOf(
			...saveOptions,
			{
				displayName: 'Minimum Confidence',
				name: 'confidence',
				type: 'options',
				options: [
					{ name: 'High', value: 'high' },
					{ name: 'Medium', value: 'medium' },
					{ name: 'Low', value: 'low' },
				],
				default: 'high',
			},
			{
				displayName: 'Only These Rules',
				name: 'rules',
				type: 'string',
				default: '',
				description: 'Names of rules, separated by commas',
			},
		),
	],
	async execute(call, core) {
		const options = { ...(await readSaveOptions(call)), rules: call.list('options.rules') };
		return await core.applyFixes(await call.client(), call.text('workflowId'), options);
	},
};

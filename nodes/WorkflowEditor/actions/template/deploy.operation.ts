import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { projectId } from '../common';
import { templateHost, templateId, templateSource } from './source';

export const deploy: Action = {
	option: {
		name: 'Deploy',
		value: 'deploy',
		action: 'Deploy a template',
		description: 'Create an inactive workflow from a template, and list the credentials it needs',
	},
	parameters: [
		templateId,
		optionsOf(
			{
				displayName: 'Apply Fixes',
				name: 'applyFixes',
				type: 'boolean',
				default: true,
				description: "Whether to apply the validator's fixes of high confidence",
			},
			{
				displayName: 'Name',
				name: 'name',
				type: 'string',
				default: '',
				description: "By default the template's",
			},
			projectId,
			templateHost,
		),
	],
	async execute(call, core) {
		const options = { ...call.options(), catalog: await call.catalog() };
		return await core.deployTemplate(
			await call.client(),
			templateSource(call),
			call.text('templateId'),
			options,
		);
	},
};

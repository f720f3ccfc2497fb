import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { templateHost, templateId, templateSource } from './source';

export const getTemplate: Action = {
	option: {
		name: 'Get',
		value: 'getTemplate',
		action: 'Get a template',
		description: 'Read a template with its workflow',
	},
	parameters: [templateId, optionsOf(templateHost)],
	async execute(call, core) {
		return await core.getTemplate(templateSource(call), call.text('templateId'));
	},
};

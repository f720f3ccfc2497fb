import { optionsOf } from '../../../shared/actions/router';
import { tagsPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { paging, projectId } from '../common';

export const getAll: Action = {
	option: {
		name: 'Get Many',
		value: 'getAll',
		action: 'Get many workflows',
		description: 'List workflows, without their nodes',
	},
	parameters: [
		...paging,
		optionsOf(
			{
				displayName: 'Published',
				name: 'active',
				type: 'boolean',
				default: true,
				description: 'Whether to list only published workflows, or only the others',
			},
			{
				displayName: 'Include Archived',
				name: 'includeArchived',
				type: 'boolean',
				default: false,
				description: 'Whether to list archived workflows too',
			},
			{
				displayName: 'Name Contains',
				name: 'name',
				type: 'string',
				default: '',
			},
			projectId,
			tagsPicker,
		),
	],
	async execute(call, core) {
		return await core.listWorkflows(await call.client(), {
			...call.options(),
			limit: call.limit(),
		});
	},
};

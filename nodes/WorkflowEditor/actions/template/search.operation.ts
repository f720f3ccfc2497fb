import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { limit } from '../common';
import { templateHost, templateSource } from './source';

export const search: Action = {
	option: {
		name: 'Search',
		value: 'search',
		action: 'Search templates',
		description: 'Find free templates by words, category or node',
	},
	parameters: [
		{
			displayName: 'Query',
			name: 'query',
			type: 'string',
			placeholder: 'e.g. invoice to slack',
			default: '',
		},
		limit,
		optionsOf(
			{
				displayName: 'Category',
				name: 'category',
				type: 'string',
				placeholder: 'e.g. Sales',
				default: '',
			},
			{
				displayName: 'Node Type',
				name: 'nodeType',
				type: 'string',
				placeholder: 'e.g. n8n-nodes-base.slack',
				default: '',
			},
			templateHost,
		),
	],
	async execute(call, core) {
		const query = { ...call.options(), query: call.text('query'), limit: call.limit() };
		return await core.searchTemplates(templateSource(call), query);
	},
};

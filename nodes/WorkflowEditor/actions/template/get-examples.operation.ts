import { optionsOf } from '../../../shared/actions/router';
import type { Action } from '../action';
import { limit } from '../common';
import { templateHost, templateSource } from './source';

export const getExamples: Action = {
	option: {
		name: 'Get Node Examples',
		value: 'getExamples',
		action: 'Get examples of a node',
		description: 'Find real configurations of a node type, with secrets taken out',
	},
	parameters: [
		{
			displayName: 'Node Type',
			name: 'nodeType',
			type: 'string',
			required: true,
			placeholder: 'e.g. n8n-nodes-base.slack',
			default: '',
		},
		{
			displayName: 'Source',
			name: 'exampleSource',
			type: 'options',
			noDataExpression: true,
			options: [
				{ name: 'Templates', value: 'templates' },
				{ name: 'Workflows on the Instance', value: 'instance' },
			],
			default: 'templates',
		},
		{ ...limit, default: 3 },
		optionsOf(templateHost),
	],
	async execute(call, core) {
		const [nodeType, options] = [call.text('nodeType'), { limit: call.limit() }];
		return call.text('exampleSource') === 'instance'
			? await core.examplesFromInstance(await call.client(), nodeType, options)
			: await core.examplesFromTemplates(templateSource(call), nodeType, options);
	},
};

import type { IDataObject } from 'n8n-workflow';

import { itemsOf, optionsOf } from '../../../shared/actions/router';
import { tagsPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { asDashboard, dashboardOutput, dashboardProperties } from './dashboard';

export const readiness: Action = {
	option: {
		// eslint-disable-next-line n8n-nodes-base/node-param-display-name-miscased -- a product's name
		name: 'Ready for n8n 3',
		value: 'readiness',
		action: 'Check an instance for n8n 3',
		description: 'Find what n8n 3 removes or changes in every workflow',
	},
	parameters: [
		{
			displayName: 'Output',
			name: 'output',
			type: 'options',
			noDataExpression: true,
			options: [
				dashboardOutput,
				{ name: 'Findings', value: 'findings', description: 'One item for each thing to do' },
				{
					name: 'Report',
					value: 'report',
					description: 'One item with every workflow and its status',
				},
			],
			// eslint-disable-next-line n8n-nodes-base/node-param-default-wrong-for-options -- it sees only literals
			default: 'dashboard',
		},
		...dashboardProperties,
		optionsOf(tagsPicker),
	],
	async execute(call) {
		const core = await import('../../../../core/audit');
		const options = { catalog: await call.catalog(), tags: call.list('options.tags') };
		const result = await core.auditReadiness(await call.client(), options);
		const output = call.get('output');
		if (output === 'findings') return itemsOf(core.readinessRows(result));
		if (output === 'report') return itemsOf(result);
		const item = await asDashboard(call, (title) => core.readinessDashboard(result, { title }));
		return [{ ...item, json: { ...item.json, readiness: result.summary as IDataObject } }];
	},
};

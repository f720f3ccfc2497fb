import type { IDataObject, INodeExecutionData, INodeProperties } from 'n8n-workflow';

import type { AuditSeverity } from '../../../../core/audit/types';
import type { Call } from '../../../shared/actions/call';
import { itemsOf, optionsOf } from '../../../shared/actions/router';
import { tagsPicker } from '../../../shared/instance';
import type { Action } from '../action';
import { disabledRulesOption } from '../check-options';
import { asDashboard, dashboardOutput, dashboardProperties } from './dashboard';

const parameters: INodeProperties[] = [
	{
		displayName: 'Output',
		name: 'output',
		type: 'options',
		noDataExpression: true,
		options: [
			dashboardOutput,
			{ name: 'Findings', value: 'findings', description: 'One item for each finding' },
			{
				name: 'Markdown',
				value: 'markdown',
				description: 'One item with the counts and a report to read',
			},
			{
				name: 'Report',
				value: 'report',
				description: 'One item with the findings grouped by workflow',
			},
		],
		default: 'findings',
	},
	...dashboardProperties,
	optionsOf(
		{
			displayName: 'Abandoned After (Days)',
			name: 'abandonedAfterDays',
			type: 'number',
			typeOptions: { minValue: 1 },
			default: 90,
			description:
				'How long a workflow must have gone without a change or a run to count as abandoned',
		},
		{
			displayName: 'Check for Updates',
			name: 'checkForUpdates',
			type: 'boolean',
			default: true,
			description:
				"Whether to add the part of n8n's own audit for which n8n asks its maker's server about newer releases",
		},
		{ ...disabledRulesOption, typeOptions: { loadOptionsMethod: 'getAuditRules' } },
		{
			displayName: 'Minimum Severity',
			name: 'minSeverity',
			type: 'options',
			// eslint-disable-next-line n8n-nodes-base/node-param-options-type-unsorted-items -- gravest first
			options: [
				{ name: 'Critical', value: 'critical' },
				{ name: 'High', value: 'high' },
				{ name: 'Medium', value: 'medium' },
				{ name: 'Low', value: 'low' },
				{ name: 'Info', value: 'info' },
			],
			default: 'info',
		},
		tagsPicker,
	),
];

export const auditAll: Action = {
	option: {
		name: 'Audit',
		value: 'audit',
		action: 'Audit an instance',
		description: 'Check every workflow for faults, exposed secrets and other risks',
	},
	parameters,
	execute,
};

async function execute(call: Call): Promise<INodeExecutionData[]> {
	const { auditDashboard, auditInstance, auditMarkdown, auditRows } =
		await import('../../../../core/audit');
	const options = call.options();
	const audit = await auditInstance(await call.client(), {
		catalog: await call.catalog(),
		abandonedAfterDays: Number(options.abandonedAfterDays ?? 90),
		checkForUpdates: options.checkForUpdates === true,
		disabledRules: call.list('options.disabledRules'),
		minSeverity: options.minSeverity as AuditSeverity | undefined,
		tags: call.list('options.tags'),
	});

	const output = call.get('output');
	if (output === 'findings') return itemsOf(auditRows(audit));
	if (output === 'report') return itemsOf(audit);
	const brief = {
		summary: audit.summary,
		notChecked: audit.notChecked,
		markdown: auditMarkdown(audit),
	};
	if (output === 'markdown') return itemsOf(brief);
	const item = await asDashboard(call, (title) => auditDashboard(audit, { title }));
	return [{ ...item, json: { ...item.json, audit: brief as IDataObject } }];
}

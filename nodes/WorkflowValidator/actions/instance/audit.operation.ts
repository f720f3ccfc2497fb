import type { IDataObject, INodeExecutionData, INodeProperties } from 'n8n-workflow';

import type { Audit, AuditSeverity } from '../../../../core/audit/types';
import type { Format } from '../../../../core/data/render/types';
import type { Call } from '../../../shared/actions/call';
import { itemsOf, optionsOf } from '../../../shared/actions/router';
import { tagsPicker } from '../../../shared/instance';
import { dashboardItem, outputProperties } from '../../../shared/tables/dashboard-item';
import type { Action } from '../action';
import { disabledRulesOption } from '../check-options';

const parameters: INodeProperties[] = [
	{
		displayName: 'Output',
		name: 'output',
		type: 'options',
		noDataExpression: true,
		options: [
			{
				name: 'Dashboard',
				value: 'dashboard',
				description: 'One item with a page, a PDF, images or an email',
			},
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
	...outputProperties.map((property) => ({
		...property,
		displayOptions: { show: { output: ['dashboard'] } },
	})),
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
	const { auditInstance, auditMarkdown, auditRows } = await import('../../../../core/audit');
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
	const item = await asDashboard(call, audit);
	return [{ ...item, json: { ...item.json, audit: brief as IDataObject } }];
}

async function asDashboard(call: Call, audit: Audit): Promise<INodeExecutionData> {
	const { auditDashboard } = await import('../../../../core/audit');
	const { present } = await import('../../../../core/data/pipeline/jobs');
	const title = call.text('title') || undefined;
	const formats = call.list('formats') as Format[];
	return await dashboardItem(
		call.context,
		await present(await auditDashboard(audit, { title }), { formats }),
	);
}

import type {
	IDataObject,
	IExecuteFunctions,
	INodeExecutionData,
	INodeProperties,
} from 'n8n-workflow';

import type { Audit, AuditSeverity } from '../../../../core/audit/types';
import type { Format } from '../../../../core/render/types';
import { hostCatalog } from '../../../shared/catalog';
import { instanceClient, tagsPicker } from '../../../shared/instance';
import { dashboardItem } from '../../../shared/tables/dashboard-item';
import { outputProperties } from '../../../DashboardBuilder/options';
import { disabledRulesOption, optionsProperty } from '../check-options';
import { itemsOf, listOf, textParameter } from '../operation';

export const properties: INodeProperties[] = [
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
	optionsProperty([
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
	]),
];

export async function execute(
	context: IExecuteFunctions,
	itemIndex: number,
): Promise<INodeExecutionData[]> {
	const { auditInstance, auditMarkdown, auditRows } = await import('../../../../core/audit');
	const options = context.getNodeParameter('options', itemIndex, {});
	const audit = await auditInstance(await instanceClient(context, itemIndex), {
		catalog: await hostCatalog(context),
		abandonedAfterDays: Number(options.abandonedAfterDays ?? 90),
		checkForUpdates: options.checkForUpdates === true,
		disabledRules: listOf(options.disabledRules),
		minSeverity: options.minSeverity as AuditSeverity | undefined,
		tags: listOf(options.tags),
	});

	const output = context.getNodeParameter('output', itemIndex);
	if (output === 'findings') return itemsOf(auditRows(audit));
	if (output === 'report') return itemsOf(audit);
	const brief = {
		summary: audit.summary,
		notChecked: audit.notChecked,
		markdown: auditMarkdown(audit),
	};
	if (output === 'markdown') return itemsOf(brief);
	const item = await asDashboard(context, itemIndex, audit);
	return [{ ...item, json: { ...item.json, audit: brief as IDataObject } }];
}

async function asDashboard(
	context: IExecuteFunctions,
	itemIndex: number,
	audit: Audit,
): Promise<INodeExecutionData> {
	const { auditDashboard } = await import('../../../../core/audit');
	const { present } = await import('../../../../core/pipeline/jobs');
	const title = textParameter(context, 'title', itemIndex) || undefined;
	const formats = listOf(context.getNodeParameter('formats', itemIndex)) as Format[];
	return await dashboardItem(
		context,
		await present(await auditDashboard(audit, { title }), { formats }),
	);
}

// The output that both checks of an instance offer.
import type { INodeExecutionData, INodeProperties, INodePropertyOptions } from 'n8n-workflow';

import type { Dashboard } from '../../../../core/data/dashboard/types';
import type { Format } from '../../../../core/data/render/types';
import type { Call } from '../../../shared/actions/call';
import { dashboardItem, outputProperties } from '../../../shared/tables/dashboard-item';

export const dashboardOutput: INodePropertyOptions = {
	name: 'Dashboard',
	value: 'dashboard',
	description: 'One item with a page, a PDF, images or an email',
};

export const dashboardProperties: INodeProperties[] = outputProperties.map((property) => ({
	...property,
	displayOptions: { show: { output: ['dashboard'] } },
}));

export async function asDashboard(
	call: Call,
	build: (title: string | undefined) => Promise<Dashboard>,
): Promise<INodeExecutionData> {
	const { present } = await import('../../../../core/data/pipeline/jobs');
	const dashboard = await build(call.text('title') || undefined);
	const formats = call.list('formats') as Format[];
	return await dashboardItem(call.context, await present(dashboard, { formats }));
}

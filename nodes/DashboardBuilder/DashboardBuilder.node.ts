import {
	NodeConnectionTypes,
	type IExecuteFunctions,
	type INodeExecutionData,
	type INodeType,
	type INodeTypeDescription,
} from 'n8n-workflow';
import { dashboardItem } from '../shared/tables/dashboard-item';
import {
	gatewayCredentials,
	jobHelpers,
	modelInput,
	useGatewayProperty,
} from '../shared/tables/model';
import {
	chosenPlanning,
	columnProperties,
	goalProperty,
	searchColumns,
} from '../shared/tables/planning';
import { readingOptions, tableRequest } from '../shared/tables/reading-options';
import { forEachTable, sourceProperties } from '../shared/tables/source-parameters';
import { builderOptions, chosenPresentation, outputProperties } from './options';

export class DashboardBuilder implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Dashboard Builder',
		name: 'dashboardBuilder',
		icon: {
			light: 'file:../../icons/dashboardBuilder.svg',
			dark: 'file:../../icons/dashboardBuilder.dark.svg',
		},
		group: ['transform'],
		version: 1,
		subtitle: '={{ [].concat($parameter.formats).join(", ") }}',
		description: 'Turn a CSV, a workbook or items into a dashboard: page, PDF, images or email',
		defaults: { name: 'Dashboard Builder' },
		usableAsTool: true,
		inputs: [NodeConnectionTypes.Main, modelInput],
		outputs: [NodeConnectionTypes.Main],
		credentials: gatewayCredentials,
		properties: [
			...sourceProperties(),
			...outputProperties,
			goalProperty,
			...columnProperties({ withRoles: true }),
			useGatewayProperty,
			builderOptions,
			readingOptions,
		],
	};

	methods = { listSearch: { searchColumns } };

	async execute(this: IExecuteFunctions): Promise<INodeExecutionData[][]> {
		const { runInThread } = await import('../../core/pipeline/pool');
		return forEachTable(this, async (table, itemIndex) => {
			const request = {
				planning: chosenPlanning(this, itemIndex),
				planned: table.plan,
				...(await chosenPresentation(this, itemIndex)),
				...(await tableRequest(this, table, itemIndex)),
			};
			const helpers = await jobHelpers(this, itemIndex);
			return dashboardItem(this, await runInThread('dashboard', request, helpers));
		});
	}
}

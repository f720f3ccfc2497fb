// The source "Workflow Activity": an instance's executions.
import type {
	IExecuteFunctions,
	ILoadOptionsFunctions,
	INodeCredentialDescription,
	INodeExecutionData,
	INodeProperties,
	INodePropertyOptions,
} from 'n8n-workflow';
import type { ActivityOptions } from '../../core/activity/types';
import { ClearsightError } from '../../core/common/errors';
import { credentialSlot } from '../shared/credential-slot';
import { INSTANCE_CREDENTIAL, instanceClient, tagsPicker } from '../shared/instance';
import { forEachItem } from '../shared/run-items';
import { dashboardItem } from '../shared/tables/dashboard-item';
import { jobHelpers } from '../shared/tables/model';
import { withoutBlanks } from '../shared/tables/reading-options';
import { chosenPresentation } from './options';
import { minutesSavedOption } from './run-log';

export const activitySource: INodePropertyOptions = {
	name: 'Workflow Activity',
	value: 'activity',
	description: 'The executions of an n8n instance: success rate, failures and durations',
};

const show = { source: ['activity'] };

export const activityCredential: INodeCredentialDescription = {
	name: INSTANCE_CREDENTIAL,
	required: true,
	displayOptions: { show },
};

export const activityProperties: INodeProperties[] = [
	credentialSlot(show),
	{
		displayName: 'Workflows',
		name: 'workflowScope',
		type: 'options',
		noDataExpression: true,
		options: [
			{ name: 'All', value: 'all' },
			{ name: 'By Tag', value: 'tags' },
			{ name: 'Picked From a List', value: 'picked' },
		],
		default: 'all',
		displayOptions: { show },
	},
	{ ...tagsPicker, displayOptions: { show: { ...show, workflowScope: ['tags'] } } },
	{
		displayName: 'Workflow Names or IDs',
		name: 'workflows',
		type: 'multiOptions',
		typeOptions: { loadOptionsMethod: 'getWorkflows' },
		default: [],
		description:
			'Choose from the list, or specify IDs using an <a href="https://docs.n8n.io/code/expressions/">expression</a>',
		displayOptions: { show: { ...show, workflowScope: ['picked'] } },
	},
	{
		displayName: 'Days',
		name: 'days',
		type: 'number',
		typeOptions: { minValue: 1, maxValue: 366 },
		default: 7,
		description: 'The length of the period, which is compared with as many days before it',
		displayOptions: { show },
	},
	{
		displayName: 'Activity Options',
		name: 'activity',
		type: 'collection',
		placeholder: 'Add activity option',
		default: {},
		displayOptions: { show },
		options: [
			minutesSavedOption,
			{
				displayName: 'Sample Size',
				name: 'sampleSize',
				type: 'number',
				typeOptions: { minValue: 0, maxValue: 500 },
				default: 50,
				description: 'The most executions whose errors and node data are read',
			},
			{
				displayName: 'Skip Manual Runs',
				name: 'skipManualRuns',
				type: 'boolean',
				default: true,
				description: 'Whether to leave out the runs that were started in the editor',
			},
			{
				displayName: 'Until',
				name: 'until',
				type: 'dateTime',
				default: '',
				description: 'The end of the period, if that is not now',
			},
		],
	},
];

export async function getWorkflows(this: ILoadOptionsFunctions): Promise<INodePropertyOptions[]> {
	const { eachWorkflow } = await import('../../core/workflows/instance/workflows');
	const options: INodePropertyOptions[] = [];
	const all = eachWorkflow(await instanceClient(this), { excludePinnedData: true });
	for await (const { id, name, isArchived } of all)
		if (!isArchived) options.push({ name, value: id });
	return options.sort((a, b) => a.name.localeCompare(b.name));
}

/** One report for each item, so that a list of clients gives a report for each. */
export function reportActivity(context: IExecuteFunctions): Promise<INodeExecutionData[][]> {
	return forEachItem(context, async (itemIndex) => {
		const { readActivity } = await import('../../core/activity');
		const { packActivity } = await import('../../core/data/pipeline/activity');
		const { runInThread } = await import('../../core/data/pipeline/pool');
		const { building, ...presentation } = await chosenPresentation(context, itemIndex);
		const hideValues = context.getNodeParameter('options.hideValues', itemIndex, false) as boolean;
		const client = await instanceClient(context, itemIndex);
		const activity = packActivity(await readActivity(client, chosenActivity(context, itemIndex)));
		const request = { ...presentation, building: { ...building, hideValues }, activity };
		const helpers = await jobHelpers(context, itemIndex);
		return dashboardItem(context, await runInThread('activity', request, helpers));
	});
}

function chosenActivity(context: IExecuteFunctions, itemIndex: number): ActivityOptions {
	const chosen = context.getNodeParameter('activity', itemIndex, {}) as ActivityOptions;
	const scope = context.getNodeParameter('workflowScope', itemIndex);
	return {
		...withoutBlanks(chosen),
		...(scope === 'tags' && { tags: someOf(context, 'tags', itemIndex) }),
		...(scope === 'picked' && { workflows: someOf(context, 'workflows', itemIndex) }),
		days: Number(context.getNodeParameter('days', itemIndex)),
		timeZone: context.getTimezone(),
		ownExecution: { id: context.getExecutionId(), workflowId: String(context.getWorkflow().id) },
	};
}

/** An empty choice must not mean "all", or one client would be sent every client's workflows. */
function someOf(
	context: IExecuteFunctions,
	name: 'tags' | 'workflows',
	itemIndex: number,
): string[] {
	const values = [context.getNodeParameter(name, itemIndex, [])].flat();
	const chosen = values.map((value) => String(value ?? '').trim()).filter(Boolean);
	if (chosen.length > 0) return chosen;
	throw new ClearsightError(
		`No ${name} are chosen.`,
		'Choose at least one, or set Workflows to "All".',
	);
}

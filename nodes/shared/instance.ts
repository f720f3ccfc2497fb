import type {
	IDisplayOptions,
	IExecuteFunctions,
	ILoadOptionsFunctions,
	INodeListSearchItems,
	INodeListSearchResult,
	INodeProperties,
	INodePropertyOptions,
	ISupplyDataFunctions,
} from 'n8n-workflow';
import type {
	HttpOptions,
	InstanceClient,
	StoredWorkflow,
} from '../../core/workflows/instance/types';
import { transportOf } from './transport';

export const INSTANCE_CREDENTIAL = 'clearsightN8nApi';

type Context = IExecuteFunctions | ISupplyDataFunctions | ILoadOptionsFunctions;

export function httpOptions(context: Context): HttpOptions {
	return {
		signal: 'getExecutionCancelSignal' in context ? context.getExecutionCancelSignal() : undefined,
		transport: transportOf(context.helpers),
	};
}

export async function instanceClient(context: Context, itemIndex = 0): Promise<InstanceClient> {
	const { createClient } = await import('../../core/workflows/instance/client');
	const { baseUrl, apiKey, timeoutSeconds } = await context.getCredentials<{
		baseUrl: string;
		apiKey: string;
		timeoutSeconds?: number;
	}>(INSTANCE_CREDENTIAL, itemIndex);
	return createClient({ baseUrl, apiKey, timeoutSeconds, ...httpOptions(context) });
}

/** Read it with `getNodeParameter('workflowId', index, '', { extractValue: true })`. */
export function workflowPicker(displayOptions?: IDisplayOptions): INodeProperties {
	return {
		displayName: 'Workflow',
		name: 'workflowId',
		type: 'resourceLocator',
		default: { mode: 'list', value: '' },
		required: true,
		...(displayOptions && { displayOptions }),
		modes: [
			{
				displayName: 'From List',
				name: 'list',
				type: 'list',
				typeOptions: { searchListMethod: 'searchWorkflows', searchable: true },
			},
			{
				displayName: 'By URL',
				name: 'url',
				type: 'string',
				placeholder: 'e.g. https://n8n.example.com/workflow/2tUt1wbLX592XDdX',
				extractValue: { type: 'regex', regex: '/workflow/([\\w-]+)' },
			},
			{ displayName: 'By ID', name: 'id', type: 'string', placeholder: 'e.g. 2tUt1wbLX592XDdX' },
		],
	};
}

/** Its values are tag names, as the API's filter takes them. */
export const tagsPicker: INodeProperties = {
	displayName: 'Tag Names or IDs',
	name: 'tags',
	type: 'multiOptions',
	typeOptions: { loadOptionsMethod: 'getTags' },
	default: [],
	description:
		'Only workflows that have all of these tags. Choose from the list, or specify IDs using an <a href="https://docs.n8n.io/code/expressions/">expression</a>.',
};

async function searchWorkflows(
	this: ILoadOptionsFunctions,
	filter?: string,
	cursor?: string,
): Promise<INodeListSearchResult> {
	const client = await instanceClient(this);
	const entryOf = ({ id, name }: Pick<StoredWorkflow, 'id' | 'name'>): INodeListSearchItems => ({
		name,
		value: id,
		url: `${client.baseUrl}/workflow/${id}`,
	});
	if (filter?.trim()) {
		const { listWorkflows } = await import('../../core/workflows/instance/views');
		return { results: (await listWorkflows(client, { name: filter })).map(entryOf) };
	}
	const page = await client.get<{ data: StoredWorkflow[]; nextCursor: string | null }>(
		'/workflows',
		{ cursor, excludePinnedData: true },
	);
	return {
		results: page.data.filter(({ isArchived }) => !isArchived).map(entryOf),
		paginationToken: page.nextCursor ?? undefined,
	};
}

async function getTags(this: ILoadOptionsFunctions): Promise<INodePropertyOptions[]> {
	const { listTags } = await import('../../core/workflows/instance/tags');
	const tags = await listTags(await instanceClient(this));
	return tags
		.map(({ name }) => ({ name, value: name }))
		.sort((a, b) => a.name.localeCompare(b.name));
}

/** The `methods` of a node that has one of the pickers. */
export const instanceMethods = { listSearch: { searchWorkflows }, loadOptions: { getTags } };

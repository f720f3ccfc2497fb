import type {
	IDataObject,
	IExecuteFunctions,
	INodeExecutionData,
	INodeProperties,
} from 'n8n-workflow';
import { ClearsightError } from '../../../core/common/errors';
import { cloneJson } from '../../../core/common/json';
import { toNodeError } from '../../shared/errors';
import { forEachItem } from '../../shared/run-items';
import { type Action, Call } from './action';
import { credential } from './credential';
import { execution } from './execution';
import { json } from './json';
import { template } from './template';
import { workflow } from './workflow';

/** The first action of each is its default. */
const RESOURCES: Record<string, Action[]> = { workflow, json, template, execution, credential };

function propertiesOf(resource: string, actions: Action[]): INodeProperties[] {
	const shownFor = (parameter: INodeProperties, operation?: string[]): INodeProperties => {
		const show = {
			resource: [resource],
			...(operation && { operation }),
			...parameter.displayOptions?.show,
		};
		return { ...parameter, displayOptions: { ...parameter.displayOptions, show } };
	};
	// eslint-disable-next-line n8n-nodes-base/node-param-default-missing -- it sees only literals
	const operation: INodeProperties = {
		displayName: 'Operation',
		name: 'operation',
		type: 'options',
		noDataExpression: true,
		options: actions.map(({ option }) => option).sort((a, b) => a.name.localeCompare(b.name)),
		default: actions[0].option.value,
	};
	return [
		shownFor(operation),
		...actions.flatMap(({ option, parameters }) =>
			parameters.map((each) => shownFor(each, [option.value])),
		),
	];
}

export const properties: INodeProperties[] = [
	{
		displayName: 'Resource',
		name: 'resource',
		type: 'options',
		noDataExpression: true,
		options: [
			{ name: 'Credential', value: 'credential' },
			{ name: 'Execution', value: 'execution' },
			{ name: 'Template', value: 'template' },
			{ name: 'Workflow', value: 'workflow', description: 'A workflow on an n8n instance' },
			{
				name: 'Workflow JSON',
				value: 'json',
				description: 'A workflow given as JSON. Needs no credential.',
			},
		],
		default: 'workflow',
	},
	...Object.entries(RESOURCES).flatMap(([resource, actions]) => propertiesOf(resource, actions)),
];

function chosenAction(call: Call): Action {
	const [resource, operation] = [call.text('resource'), call.text('operation')];
	const actions = Object.hasOwn(RESOURCES, resource) ? RESOURCES[resource] : [];
	const action = actions.find(({ option }) => option.value === operation);
	if (action) return action;
	throw new ClearsightError(
		`There is no operation "${operation}" for "${resource}"`,
		'Choose one from the list.',
	);
}

export async function router(context: IExecuteFunctions): Promise<INodeExecutionData[][]> {
	const core = await import('../../../core/instance');
	// n8n's errors carry their node, whose parameters may hold a credential's data.
	const withoutParameters = { getNode: () => ({ ...context.getNode(), parameters: {} }) };
	return await forEachItem(context, async (itemIndex) => {
		try {
			const call = new Call(context, itemIndex);
			const results = [await chosenAction(call).execute(call, core)].flat();
			return results.map((result) => ({ json: cloneJson(result) as IDataObject }));
		} catch (error) {
			throw toNodeError(withoutParameters, error, itemIndex);
		}
	});
}

import {
	type IDataObject,
	type IExecuteFunctions,
	type INodeExecutionData,
	type INodeProperties,
	updateDisplayOptions,
} from 'n8n-workflow';
import { ClearsightError } from '../../../core/common/errors';
import { cloneJson, own } from '../../../core/common/json';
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
		{ ...operation, displayOptions: { show: { resource: [resource] } } },
		...actions.flatMap(({ option, parameters }) =>
			updateDisplayOptions(
				{ show: { resource: [resource], operation: [option.value] } },
				parameters,
			),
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
	const action = own(RESOURCES, resource)?.find(({ option }) => option.value === operation);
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

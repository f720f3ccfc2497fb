// For a node whose user chooses a resource and then one of its operations.
import {
	updateDisplayOptions,
	type IDataObject,
	type IExecuteFunctions,
	type INodeExecutionData,
	type INodeProperties,
	type INodePropertyOptions,
} from 'n8n-workflow';
import { ClearsightError } from '../../../core/common/errors';
import { cloneJson } from '../../../core/common/json';
import { toNodeError } from '../errors';
import { forEachItem } from '../run-items';
import { Call } from './call';

export interface ActionDescription {
	option: INodePropertyOptions & { value: string; action: string; description: string };
	/** They show for this operation only. */
	parameters: INodeProperties[];
}

export interface Resource<Action = ActionDescription> {
	option: INodePropertyOptions;
	actions: Action[];
}

/** The first resource is the default, and so is the first action of each. */
export function routerProperties(resources: Resource[]): INodeProperties[] {
	return [
		choice('Resource', 'resource', resources),
		...resources.flatMap(({ option: { value }, actions }) => {
			const resource = [value];
			return [
				{ ...choice('Operation', 'operation', actions), displayOptions: { show: { resource } } },
				...actions.flatMap(({ option, parameters }) =>
					updateDisplayOptions({ show: { resource, operation: [option.value] } }, parameters),
				),
			];
		}),
	];
}

function choice(
	displayName: string,
	name: string,
	entries: { option: INodePropertyOptions }[],
): INodeProperties {
	// eslint-disable-next-line n8n-nodes-base/node-param-default-missing -- it sees only literals
	return {
		displayName,
		name,
		type: 'options',
		noDataExpression: true,
		options: entries.map(({ option }) => option).sort((a, b) => a.name.localeCompare(b.name)),
		default: entries[0].option.value,
	};
}

export function optionsOf(...options: INodeProperties[]): INodeProperties {
	return {
		displayName: 'Options',
		name: 'options',
		type: 'collection',
		placeholder: 'Add option',
		default: {},
		options: options.sort((a, b) => a.displayName.localeCompare(b.displayName)),
	};
}

/** Runs the chosen action for each input item. */
export function route<Action extends ActionDescription>(
	context: IExecuteFunctions,
	resources: Resource<Action>[],
	run: (action: Action, call: Call) => Promise<INodeExecutionData[]>,
): Promise<INodeExecutionData[][]> {
	// n8n's errors carry their node, whose parameters may hold a credential's data.
	const withoutParameters = { getNode: () => ({ ...context.getNode(), parameters: {} }) };
	return forEachItem(context, async (itemIndex) => {
		try {
			const call = new Call(context, itemIndex);
			return await run(chosenAction(resources, call), call);
		} catch (error) {
			throw toNodeError(withoutParameters, error, itemIndex);
		}
	});
}

function chosenAction<Action extends ActionDescription>(
	resources: Resource<Action>[],
	call: Call,
): Action {
	const [resource, operation] = [call.text('resource'), call.text('operation')];
	const action = resources
		.find(({ option }) => option.value === resource)
		?.actions.find(({ option }) => option.value === operation);
	if (action) return action;
	throw new ClearsightError(
		`There is no operation "${operation}" for the resource "${resource}".`,
		'Choose the resource and the operation again.',
	);
}

/** A list becomes one item for each entry. */
export function itemsOf(results: object | object[]): INodeExecutionData[] {
	return [results].flat().map((result) => ({ json: cloneJson(result) as IDataObject }));
}

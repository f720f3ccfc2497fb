import type { INodeParameters, INodePropertyOptions, INodeTypeDescription } from 'n8n-workflow';

import { resolveParameters } from '../parameters';
import { choicesOf } from './properties';

/** One thing that a node can do. */
export interface Action {
	resource?: string;
	operation?: string;
	label: string;
}

const known = new WeakMap<INodeTypeDescription, Map<number, Action[]>>();

/** Every resource and operation that a version offers. */
export function actionsOf(description: INodeTypeDescription, typeVersion: number): Action[] {
	const byVersion = known.get(description) ?? new Map<number, Action[]>();
	const actions = byVersion.get(typeVersion) ?? listActions(description, typeVersion);
	known.set(description, byVersion.set(typeVersion, actions));
	return actions;
}

function listActions(description: INodeTypeDescription, typeVersion: number): Action[] {
	if (!description.properties.some(({ name }) => name === 'resource' || name === 'operation')) {
		return [];
	}
	const offered = (name: string, parameters: INodeParameters): INodePropertyOptions[] => {
		const { fields } = resolveParameters({ typeVersion, parameters }, description);
		const field = fields.find(({ path }) => path === name);
		return field ? choicesOf(field.property) : [];
	};
	const operationsOf = (resource?: INodePropertyOptions): Action[] => {
		const chosen = resource ? { resource: String(resource.value) } : {};
		const operations = offered('operation', chosen).map(({ value, name, action }) => ({
			...chosen,
			operation: String(value),
			label: action ?? `${name} ${resource?.name ?? ''}`.trim(),
		}));
		return operations.length > 0 || !resource ? operations : [{ ...chosen, label: resource.name }];
	};
	const resources = offered('resource', {});
	return resources.length > 0 ? resources.flatMap(operationsOf) : operationsOf();
}

import {
	updateDisplayOptions,
	type IExecuteFunctions,
	type INodeExecutionData,
	type INodeProperties,
} from 'n8n-workflow';

import { ClearsightError } from '../../../core/common/errors';
import { own } from '../../../core/common/json';
import { forEachItem } from '../../shared/run-items';
import * as catalog from './catalog';
import * as instance from './instance';
import * as node from './node';
import type { Resource } from './operation';
import * as workflow from './workflow';

const RESOURCES: Record<string, Resource> = { catalog, instance, node, workflow };

export const properties: INodeProperties[] = [
	{
		displayName: 'Resource',
		name: 'resource',
		type: 'options',
		noDataExpression: true,
		options: [
			{ name: 'Catalog', value: 'catalog' },
			{ name: 'Instance', value: 'instance' },
			{ name: 'Node', value: 'node' },
			{ name: 'Workflow', value: 'workflow' },
		],
		default: 'workflow',
	},
	...Object.entries(RESOURCES).flatMap(([resource, { choice, operations }]) => [
		{ ...choice, displayOptions: { show: { resource: [resource] } } },
		...Object.entries(operations).flatMap(([operation, { properties }]) =>
			updateDisplayOptions({ show: { resource: [resource], operation: [operation] } }, properties),
		),
	]),
];

export function route(context: IExecuteFunctions): Promise<INodeExecutionData[][]> {
	return forEachItem(context, async (itemIndex) => {
		const resource = context.getNodeParameter('resource', itemIndex) as string;
		const name = context.getNodeParameter('operation', itemIndex, '') as string;
		const operation = own(own(RESOURCES, resource)?.operations ?? {}, name);
		if (operation) return await operation.execute(context, itemIndex);
		throw new ClearsightError(
			`There is no operation "${name}" for the resource "${resource}".`,
			'Choose the resource and the operation again.',
		);
	});
}

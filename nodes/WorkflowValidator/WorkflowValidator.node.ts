import {
	NodeConnectionTypes,
	type IExecuteFunctions,
	type INodeExecutionData,
	type INodeType,
	type INodeTypeDescription,
} from 'n8n-workflow';

import { route, routerProperties } from '../shared/actions/router';
import { INSTANCE_CREDENTIAL, instanceMethods } from '../shared/instance';
import { resources } from './actions';
import { ruleLists } from './rule-lists';

export class WorkflowValidator implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Workflow Validator',
		name: 'workflowValidator',
		icon: {
			light: 'file:../../icons/workflowValidator.svg',
			dark: 'file:../../icons/workflowValidator.dark.svg',
		},
		group: ['transform'],
		version: 1,
		subtitle: '={{ $parameter.operation + ": " + $parameter.resource }}',
		description: 'Check, repair and audit workflows, and look up nodes, without changing anything',
		defaults: { name: 'Workflow Validator' },
		usableAsTool: true,
		inputs: [NodeConnectionTypes.Main],
		outputs: [NodeConnectionTypes.Main],
		credentials: [
			{
				name: INSTANCE_CREDENTIAL,
				required: true,
				// `source` does not exist for an audit, so it cannot be part of `show`.
				displayOptions: {
					show: { resource: ['workflow', 'instance'] },
					hide: { source: ['json', 'file'] },
				},
			},
		],
		properties: routerProperties(resources),
	};

	methods = {
		listSearch: instanceMethods.listSearch,
		loadOptions: { ...instanceMethods.loadOptions, ...ruleLists },
	};

	async execute(this: IExecuteFunctions): Promise<INodeExecutionData[][]> {
		return route(this, resources, (action, call) => action.execute(call));
	}
}

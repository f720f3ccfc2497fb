import {
	type IExecuteFunctions,
	type INodeExecutionData,
	type INodeType,
	type INodeTypeDescription,
	NodeConnectionTypes,
} from 'n8n-workflow';
import { instanceMethods } from '../shared/instance';
import { properties, router } from './actions/router';

export class WorkflowEditor implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Workflow Editor',
		name: 'workflowEditor',
		icon: {
			light: 'file:../../icons/workflowEditor.svg',
			dark: 'file:../../icons/workflowEditor.dark.svg',
		},
		group: ['transform'],
		version: 1,
		subtitle: '={{ $parameter["operation"] + ": " + $parameter["resource"] }}',
		description: 'Change workflows by small, checked operations, as JSON or on an n8n instance',
		defaults: { name: 'Workflow Editor' },
		usableAsTool: true,
		inputs: [NodeConnectionTypes.Main],
		outputs: [NodeConnectionTypes.Main],
		credentials: [
			{
				name: 'clearsightN8nApi',
				required: true,
				displayOptions: {
					hide: {
						resource: ['json'],
						operation: ['search', 'getTemplate'],
						exampleSource: ['templates'],
					},
				},
			},
		],
		properties,
	};

	methods = instanceMethods;

	async execute(this: IExecuteFunctions): Promise<INodeExecutionData[][]> {
		return await router(this);
	}
}

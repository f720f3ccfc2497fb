import type { INodeProperties } from 'n8n-workflow';

export const executionId: INodeProperties = {
	displayName: 'Execution ID',
	name: 'executionId',
	type: 'string',
	required: true,
	default: '',
};

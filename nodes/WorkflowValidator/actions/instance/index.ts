import type { INodeProperties } from 'n8n-workflow';

import * as audit from './audit.operation';

export const operations = { audit };

export const choice: INodeProperties = {
	displayName: 'Operation',
	name: 'operation',
	type: 'options',
	noDataExpression: true,
	options: [
		{
			name: 'Audit',
			value: 'audit',
			action: 'Audit an instance',
			description: 'Check every workflow for faults, exposed secrets and other risks',
		},
	],
	default: 'audit',
};

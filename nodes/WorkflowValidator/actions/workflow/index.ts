import type { INodeProperties } from 'n8n-workflow';

import * as fix from './fix.operation';
import * as validate from './validate.operation';

export const operations = { fix, validate };

export const choice: INodeProperties = {
	displayName: 'Operation',
	name: 'operation',
	type: 'options',
	noDataExpression: true,
	options: [
		{
			name: 'Fix',
			value: 'fix',
			action: 'Fix a workflow',
			description: 'Return a repaired copy of a workflow and the list of changes',
		},
		{
			name: 'Validate',
			value: 'validate',
			action: 'Validate a workflow',
			description: 'Find what will fail in a workflow, without running it',
		},
	],
	default: 'validate',
};

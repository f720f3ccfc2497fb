import type { INodeProperties } from 'n8n-workflow';

import * as describe from './describe.operation';
import * as search from './search.operation';
import * as validate from './validate.operation';

export const operations = { describe, search, validate };

export const choice: INodeProperties = {
	displayName: 'Operation',
	name: 'operation',
	type: 'options',
	noDataExpression: true,
	options: [
		{
			name: 'Describe',
			value: 'describe',
			action: 'Describe a node',
			description: "Get a node's fields, inputs and outputs, and a configuration that validates",
		},
		{
			name: 'Search',
			value: 'search',
			action: 'Search for nodes',
			description: 'Find node types by what they do',
		},
		{
			name: 'Validate',
			value: 'validate',
			action: 'Validate a node',
			description: 'Check the configuration of one node',
		},
	],
	default: 'search',
};

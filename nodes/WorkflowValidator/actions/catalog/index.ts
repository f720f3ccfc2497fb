import type { INodeProperties } from 'n8n-workflow';

import * as exportCatalog from './export.operation';

export const operations = { export: exportCatalog };

export const choice: INodeProperties = {
	displayName: 'Operation',
	name: 'operation',
	type: 'options',
	noDataExpression: true,
	options: [
		{
			name: 'Export',
			value: 'export',
			action: 'Export the node catalog',
			description: 'Save the node types of this n8n as a file, to validate workflows without it',
		},
	],
	default: 'export',
};

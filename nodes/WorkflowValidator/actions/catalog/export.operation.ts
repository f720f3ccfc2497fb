import type { INodeExecutionData, INodeProperties } from 'n8n-workflow';

import type { Call } from '../../../shared/actions/call';
import { withFiles } from '../../../shared/binary';
import type { Action } from '../action';

const FILE_NAME = 'n8n-catalog.json';

const parameters: INodeProperties[] = [
	{
		displayName: 'Put Output File in Field',
		name: 'outputField',
		type: 'string',
		default: 'data',
		required: true,
		hint: `Save the file, and run: clearsight validate FILE --n8n ${FILE_NAME}`,
	},
];

export const exportFile: Action = {
	option: {
		name: 'Export',
		value: 'export',
		action: 'Export the node catalog',
		description: 'Save the node types of this n8n as a file, to validate workflows without it',
	},
	parameters,
	execute,
};

async function execute(call: Call): Promise<INodeExecutionData[]> {
	const { exportCatalog } = await import('../../../../core/workflows/catalog');
	const catalog = await call.catalog();
	const file = {
		field: call.text('outputField') || 'data',
		fileName: FILE_NAME,
		mimeType: 'application/json',
		data: Buffer.from(JSON.stringify(exportCatalog(catalog))),
	};
	const json = {
		n8nVersion: catalog.n8nVersion,
		nodeTypes: catalog.types().length,
		fileName: FILE_NAME,
	};
	return [await withFiles(call.context, json, [file])];
}

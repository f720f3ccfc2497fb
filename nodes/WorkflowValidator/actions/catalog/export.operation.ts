import type { IExecuteFunctions, INodeExecutionData, INodeProperties } from 'n8n-workflow';

import { withFiles } from '../../../shared/binary';
import { hostCatalog } from '../../../shared/catalog';
import { textParameter } from '../operation';

const FILE_NAME = 'n8n-catalog.json';

export const properties: INodeProperties[] = [
	{
		displayName: 'Put Output File in Field',
		name: 'outputField',
		type: 'string',
		default: 'data',
		required: true,
		hint: `Save the file, and run: clearsight validate FILE --n8n ${FILE_NAME}`,
	},
];

export async function execute(
	context: IExecuteFunctions,
	itemIndex: number,
): Promise<INodeExecutionData[]> {
	const { exportCatalog } = await import('../../../../core/catalog');
	const catalog = await hostCatalog(context);
	const file = {
		field: textParameter(context, 'outputField', itemIndex) || 'data',
		fileName: FILE_NAME,
		mimeType: 'application/json',
		data: Buffer.from(JSON.stringify(exportCatalog(catalog))),
	};
	const json = {
		n8nVersion: catalog.n8nVersion,
		nodeTypes: catalog.types().length,
		fileName: FILE_NAME,
	};
	return [await withFiles(context, json, [file])];
}

import type { INodeProperties } from 'n8n-workflow';

import type { Call } from '../../../shared/actions/call';
import { findFile, readFile } from '../../../shared/binary';
import { workflowPicker } from '../../../shared/instance';

export const sourceProperties: INodeProperties[] = [
	{
		displayName: 'Source',
		name: 'source',
		type: 'options',
		noDataExpression: true,
		options: [
			{ name: 'File', value: 'file', description: 'A JSON file attached to the item' },
			{ name: 'Instance', value: 'instance', description: 'A workflow that is saved in n8n' },
			{ name: 'JSON', value: 'json', description: 'The incoming item, or JSON that you give' },
		],
		default: 'json',
		description: 'Where the workflow comes from',
	},
	{
		displayName: 'Workflow JSON',
		name: 'workflowJson',
		type: 'json',
		default: '={{ $json }}',
		required: true,
		displayOptions: { show: { source: ['json'] } },
		description: 'A workflow with its nodes and connections, or a list of workflows',
	},
	{
		displayName: 'Input Binary Field',
		name: 'binaryPropertyName',
		type: 'string',
		default: '',
		placeholder: 'e.g. data',
		displayOptions: { show: { source: ['file'] } },
		hint: "Leave empty to use the item's first file",
	},
	workflowPicker({ show: { source: ['instance'] } }),
	{
		displayName: 'Version',
		name: 'workflowVersion',
		type: 'options',
		options: [
			{ name: 'Draft', value: 'draft', description: 'What the editor shows' },
			{ name: 'Published', value: 'published', description: 'What runs in production' },
		],
		default: 'draft',
		displayOptions: { show: { source: ['instance'] } },
	},
];

/** One workflow, or several where the JSON or the file is an export of many. */
export async function sourceWorkflows(call: Call): Promise<unknown[]> {
	const source = call.get('source');
	if (source === 'instance') return [await fromInstance(call)];
	const { workflowsIn } = await import('../../../../core/common/workflows-in');
	const document =
		source === 'file'
			? await fromFile(call)
			: await call.requiredJson('workflowJson', 'Workflow JSON');
	return workflowsIn(document).map(({ workflow }) => workflow);
}

async function fromFile(call: Call): Promise<unknown> {
	const { decodeJsonBytes, parseJsonText } = await import('../../../../core/common/json-text');
	const field = call.text('binaryPropertyName');
	const { binary } = findFile(call.context, call.context.getInputData()[call.itemIndex], field);
	const { text } = decodeJsonBytes(await readFile(call.context, binary));
	return parseJsonText(text, binary.fileName ? `The file "${binary.fileName}"` : 'The file');
}

async function fromInstance(call: Call): Promise<unknown> {
	const { readWorkflow } = await import('../../../../core/workflows/instance/workflows');
	const id = call.text('workflowId');
	const version = call.get<'draft' | 'published'>('workflowVersion');
	const client = await call.client();
	// A fixed workflow should not bring an unfixed copy of itself along.
	const { activeVersion, shared, ...workflow } = await readWorkflow(client, id, { version });
	return workflow;
}

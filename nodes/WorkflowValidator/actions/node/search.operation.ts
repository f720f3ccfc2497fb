import type { IExecuteFunctions, INodeExecutionData, INodeProperties } from 'n8n-workflow';

import { hostCatalog } from '../../../shared/catalog';
import { itemsOf, textParameter } from '../operation';

export const properties: INodeProperties[] = [
	{
		displayName: 'Query',
		name: 'query',
		type: 'string',
		default: '',
		placeholder: 'e.g. send a Slack message',
		description:
			'What the node is called or should do. May be empty when a connection type is chosen.',
	},
	{
		displayName: 'Connection Type',
		name: 'connectionType',
		type: 'options',
		options: [
			{ name: 'Any', value: 'any' },
			{ name: 'Document Loader', value: 'ai_document' },
			{ name: 'Embeddings', value: 'ai_embedding' },
			{ name: 'Language Model', value: 'ai_languageModel' },
			{ name: 'Memory', value: 'ai_memory' },
			{ name: 'Output Parser', value: 'ai_outputParser' },
			{ name: 'Reranker', value: 'ai_reranker' },
			{ name: 'Retriever', value: 'ai_retriever' },
			{ name: 'Text Splitter', value: 'ai_textSplitter' },
			{ name: 'Tool', value: 'ai_tool' },
			{ name: 'Vector Store', value: 'ai_vectorStore' },
		],
		default: 'any',
		description: 'Only the sub-nodes that fit this input of an AI node',
	},
	{
		displayName: 'Max Results',
		name: 'maxResults',
		type: 'number',
		typeOptions: { minValue: 1 },
		default: 8,
	},
];

export async function execute(
	context: IExecuteFunctions,
	itemIndex: number,
): Promise<INodeExecutionData[]> {
	const { searchNodes } = await import('../../../../core/catalog');
	const connectionType = textParameter(context, 'connectionType', itemIndex);
	const { results } = searchNodes(
		await hostCatalog(context),
		textParameter(context, 'query', itemIndex),
		{
			connectionType: connectionType === 'any' ? undefined : connectionType,
			limit: Number(context.getNodeParameter('maxResults', itemIndex)),
		},
	);
	return itemsOf(results);
}

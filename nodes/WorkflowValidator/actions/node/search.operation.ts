import type { INodeExecutionData, INodeProperties } from 'n8n-workflow';

import type { Call } from '../../../shared/actions/call';
import { itemsOf } from '../../../shared/actions/router';
import type { Action } from '../action';

const parameters: INodeProperties[] = [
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

export const search: Action = {
	option: {
		name: 'Search',
		value: 'search',
		action: 'Search for nodes',
		description: 'Find node types by what they do',
	},
	parameters,
	execute,
};

async function execute(call: Call): Promise<INodeExecutionData[]> {
	const { searchNodes } = await import('../../../../core/workflows/catalog');
	const connectionType = call.text('connectionType');
	const { results } = searchNodes(await call.catalog(), call.text('query'), {
		connectionType: connectionType === 'any' ? undefined : connectionType,
		limit: Number(call.get('maxResults')),
	});
	return itemsOf(results);
}

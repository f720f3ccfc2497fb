// The node types that n8n 3 removes. A test holds this list to n8n's own.
import { AI_PACKAGE } from '../catalog';
import { base } from './migration';

export interface Removed {
	label: string;
	successor: string;
}

type Rows = [name: string, label: string, successor: string][];

const FILES = 'Read/Write Files from Disk';
const OTHER_MEMORY = 'another memory node, such as Postgres Chat Memory';
const OTHER_STORE = 'another vector store';

const OF_BASE: Rows = [
	['cron', 'Cron', 'Schedule Trigger'],
	['interval', 'Interval', 'Schedule Trigger'],
	['function', 'Function', 'Code'],
	['functionItem', 'Function Item', 'Code'],
	['aiTransform', 'AI Transform', 'Code'],
	['itemLists', 'Item Lists', 'Split Out, Aggregate, Sort, Limit, Summarize or Remove Duplicates'],
	['htmlExtract', 'HTML Extract', 'HTML'],
	['moveBinaryData', 'Convert to/from Binary Data', 'Convert to File or Extract from File'],
	['readBinaryFile', 'Read Binary File', FILES],
	['readBinaryFiles', 'Read Binary Files', FILES],
	['writeBinaryFile', 'Write Binary File', FILES],
	['readPDF', 'Read PDF', 'Extract from File'],
	['iCal', 'iCalendar', 'Convert to File'],
	['workflowTrigger', 'Workflow Trigger', 'n8n Trigger'],
	['openAi', 'OpenAI (old)', 'the current OpenAI node'],
	['orbit', 'Orbit', 'a node for another service'],
];

const OF_AI: Rows = [
	['manualChatTrigger', 'Manual Chat Trigger', 'Chat Trigger'],
	['toolHttpRequest', 'HTTP Request Tool (old)', 'HTTP Request, connected as a tool'],
	['toolSerpApi', 'SerpApi (Google Search)', "SerpApi's own community node"],
	['lmOpenAi', 'OpenAI Model', 'OpenAI Chat Model'],
	['openAiAssistant', 'OpenAI Assistant', 'the current OpenAI node'],
	['documentBinaryInputLoader', 'Binary Input Loader', 'Default Data Loader'],
	['documentJsonInputLoader', 'JSON Input Loader', 'Default Data Loader'],
	['documentGithubLoader', 'GitHub Document Loader', 'GitHub and Default Data Loader'],
	['memoryChatRetriever', 'Chat Messages Retriever', 'Chat Memory Manager'],
	['memoryMotorhead', 'Motorhead', OTHER_MEMORY],
	['memoryZep', 'Zep', OTHER_MEMORY],
	['vectorStoreZep', 'Zep Vector Store', OTHER_STORE],
	['vectorStoreZepInsert', 'Zep Vector Store: Insert', OTHER_STORE],
	['vectorStoreZepLoad', 'Zep Vector Store: Load', OTHER_STORE],
	['vectorStoreInMemoryInsert', 'In Memory Vector Store Insert', 'Simple Vector Store'],
	['vectorStoreInMemoryLoad', 'In Memory Vector Store Load', 'Simple Vector Store'],
	['vectorStorePineconeInsert', 'Pinecone: Insert', 'Pinecone Vector Store'],
	['vectorStorePineconeLoad', 'Pinecone: Load', 'Pinecone Vector Store'],
	['vectorStoreSupabaseInsert', 'Supabase: Insert', 'Supabase Vector Store'],
	['vectorStoreSupabaseLoad', 'Supabase: Load', 'Supabase Vector Store'],
];

export const REMOVED: ReadonlyMap<string, Removed> = new Map([
	...OF_BASE.map(([name, label, successor]) => [base(name), { label, successor }] as const),
	...OF_AI.map(
		([name, label, successor]) => [`${AI_PACKAGE}.${name}`, { label, successor }] as const,
	),
]);

import { AI_PACKAGE, packageOf, portsOf, type Ports, shortName } from '../catalog';
import type { WorkflowNode } from '../catalog/workflow';
import { own } from '../../common/json';
import { isRecord } from '../../common/records';
import { wiresOf } from './connections';
import type { Draft } from './draft';
import { wordOf } from './fields';

/** How n8n names its sub-nodes, for edits made without a catalog. */
const TYPE_BY_NAME: [RegExp, string][] = [
	[/^(lm[A-Z]|modelSelector)/, 'ai_languageModel'],
	[/^memory(?!Manager|ChatRetriever)/, 'ai_memory'],
	[/^tool(?!Executor)/, 'ai_tool'],
	[/^embeddings/, 'ai_embedding'],
	[/^outputParser/, 'ai_outputParser'],
	[/^document/, 'ai_document'],
	[/^textSplitter/, 'ai_textSplitter'],
	[/^retriever/, 'ai_retriever'],
	[/^reranker/, 'ai_reranker'],
];
const TYPE_BY_STORE_MODE: Record<string, string> = {
	retrieve: 'ai_vectorStore',
	'retrieve-as-tool': 'ai_tool',
};

/** Each of these can be the parent of those after it, and of the types that are not listed. */
const NESTING = [
	'main',
	'ai_tool',
	'ai_outputParser',
	'ai_retriever',
	'ai_vectorStore',
	'ai_document',
];

export function knownPorts({ catalog }: Draft, node: WorkflowNode): Partial<Ports> {
	const description = catalog?.description(node.type, node.typeVersion);
	return description && isRecord(node.parameters) ? portsOf(node, description) : {};
}

function outputTypes(draft: Draft, node: WorkflowNode): string[] {
	const known = knownPorts(draft, node).outputs?.map(({ type }) => type);
	if (known?.length) return known;
	const inUse = wiresOf(draft.workflow, node.name).find(({ type }) => type.startsWith('ai_'));
	return [guessedType(node) ?? inUse?.type ?? 'main'];
}

function guessedType(node: WorkflowNode): string | undefined {
	const type = wordOf(node.type);
	if (type.endsWith('Tool')) return 'ai_tool';
	if (packageOf(type) !== AI_PACKAGE) return undefined;
	const name = shortName(type);
	if (/^vectorStore(?!.*(Insert|Load)$)/.test(name)) {
		return own(TYPE_BY_STORE_MODE, wordOf(node.parameters?.mode ?? 'retrieve'));
	}
	return TYPE_BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

function depth(type: string): number {
	return NESTING.includes(type) ? NESTING.indexOf(type) : NESTING.length;
}

/** The type of a link between two nodes, and whether it was given from the parent to the sub-node. */
export function inferLink(
	draft: Draft,
	source: WorkflowNode,
	target: WorkflowNode,
	statedType?: string,
): { type: string; isBackwards: boolean } {
	const [fromSource, fromTarget] = [outputTypes(draft, source), outputTypes(draft, target)];
	if (statedType) {
		const onlyTargetFits = fromTarget.includes(statedType) && !fromSource.includes(statedType);
		return { type: statedType, isBackwards: statedType !== 'main' && onlyTargetFits };
	}
	const accepted = knownPorts(draft, target).inputs?.map(({ type }) => type);
	const fitting = fromSource.find((type) => accepted?.includes(type));
	if (fitting) return { type: fitting, isBackwards: false };
	// The input may only appear with a parameter that a later operation sets.
	const isBackwards = depth(fromTarget[0]) > depth(fromSource[0]);
	return { type: isBackwards ? fromTarget[0] : fromSource[0], isBackwards };
}

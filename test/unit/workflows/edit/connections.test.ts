import { loadCatalog } from '../../../../core/workflows/catalog';
import { applyOperations } from '../../../../core/workflows/edit';
import { describeHost, HOST } from '../../../support/shared';
import { node } from '../../../support/workflows';
import { AI, edited, refusal, steps, to, unlinked } from './support';

const link = (source, target, more = {}) => ({ type: 'addConnection', source, target, ...more });
const unlink = (source, target, more = {}) => ({
	type: 'removeConnection',
	source,
	target,
	...more,
});
const rewire = (source, from, target) => ({ type: 'rewireConnection', source, from, to: target });

const rules = {
	values: [
		{ outputKey: 'low', renameOutput: true },
		{ outputKey: 'high', renameOutput: true },
	],
};
const canvas = unlinked(
	node('If', 'if', 2.2),
	node('Switch', 'switch', 3.2, { rules, options: { fallbackOutput: 'extra' } }),
	node('Loop', 'splitInBatches', 3),
	node('Fetch', 'httpRequest', 4.2),
	node('Merge', 'merge', 3),
	node('End', 'noOp', 1),
	node('Agent', `${AI}.agent`, 3),
	node('Model', `${AI}.lmChatOpenAi`, 1.2),
	node('Other Model', `${AI}.lmChatAnthropic`, 1.3),
	node('Memory', `${AI}.memoryBufferWindow`, 1.3),
	node('Slack', 'slackTool', 2.2),
	node('Parser', `${AI}.outputParserStructured`, 1.2),
	node('Chain', `${AI}.chainRetrievalQa`, 1.5),
	node('Retriever', `${AI}.retrieverVectorStore`, 1),
	node('Store', `${AI}.vectorStoreInMemory`, 1.3),
	node('Store Tool', `${AI}.vectorStoreInMemory`, 1.3, {
		mode: 'retrieve-as-tool',
		useReranker: true,
	}),
	node('Insert', `${AI}.vectorStoreInMemory`, 1.3, { mode: 'insert' }),
	node('Embeddings', `${AI}.embeddingsOpenAi`, 1.2),
	node('Reranker', `${AI}.rerankerCohere`, 1),
	node('Loader', `${AI}.documentDefaultDataLoader`, 1),
	node('Splitter', `${AI}.textSplitterTokenSplitter`, 1),
);

function addConnectionTests(getOptions) {
	test.each([
		['If', { branch: 'true' }, 0],
		['If', { branch: false }, 1],
		['Switch', { case: 1 }, 1],
		['Switch', { case: 'high' }, 1],
		['Switch', { case: 'fallback' }, 2],
		['Loop', { branch: 'loop' }, 1],
		['If', { sourceIndex: 1, sourceOutput: 'main' }, 1],
		['If', { sourceOutput: '1' }, 1],
		['If', { branch: 'error' }, 2],
	])('%s with %j leaves by output %d', async (source, fields, index) => {
		const { connections } = edited(canvas, link(source, 'End', fields), await getOptions());
		expect(connections).toEqual({ [source]: { main: [...Array(index).fill([]), [to('End')]] } });
	});

	test('a branch that the node does not have is refused', async () => {
		expect(
			refusal(canvas, link('Fetch', 'End', { branch: 'false' }), await getOptions()).code,
		).toBe('output_not_found');
	});

	test.each([
		['Model', 'Agent', 'ai_languageModel'],
		['Memory', 'Agent', 'ai_memory'],
		['Slack', 'Agent', 'ai_tool'],
		['Store Tool', 'Agent', 'ai_tool'],
		['Parser', 'Agent', 'ai_outputParser'],
		['Retriever', 'Chain', 'ai_retriever'],
		['Store', 'Retriever', 'ai_vectorStore'],
		['Embeddings', 'Store', 'ai_embedding'],
		['Reranker', 'Store Tool', 'ai_reranker'],
		['Loader', 'Insert', 'ai_document'],
		['Splitter', 'Loader', 'ai_textSplitter'],
	])('%s joins %s as %s, whichever way it is given', async (child, parent, type) => {
		const given = [
			link(child, parent),
			link(parent, child),
			link(parent, child, { sourceOutput: type }),
		];
		for (const operation of given) {
			const { connections } = edited(canvas, operation, await getOptions());
			expect(connections).toEqual({ [child]: { [type]: [[to(parent, 0, type)]] } });
		}
	});
}

describe('addConnection without a catalog', () => addConnectionTests(() => ({})));
describeHost('addConnection with a catalog', () =>
	addConnectionTests(async () => ({ catalog: await loadCatalog(HOST) })),
);

test('the error output is switched on by a link from it, and a link is never doubled', () => {
	const operation = link('Fetch', 'Merge', { sourceOutput: 'error', targetIndex: 1 });
	const { nodes, connections } = edited(canvas, [operation, operation]);
	expect(nodes[3].onError).toBe('continueErrorOutput');
	expect(connections).toEqual({ Fetch: { main: [[], [to('Merge', 1)]] } });
});

describe('on links that exist', () => {
	const model = { ai_languageModel: [[to('Agent', 0, 'ai_languageModel')]] };
	const linked = {
		...canvas,
		connections: {
			If: {
				main: [
					[to('Fetch'), to('End')],
					[to('End'), to('Merge', 1)],
				],
			},
			Model: model,
		},
	};

	test('removeConnection takes those between two nodes, or that of one output', () => {
		expect(edited(linked, unlink('If', 'End')).connections.If.main).toEqual([
			[to('Fetch')],
			[to('Merge', 1)],
		]);
		const operations = [
			unlink('If', 'End', { branch: 'true' }),
			unlink('If', 'Fetch'),
			unlink('Agent', 'Model'),
		];
		expect(edited(linked, operations).connections).toEqual({
			If: { main: [[], [to('End'), to('Merge', 1)]] },
		});
	});

	test('one that is not there is an error, unless errors are ignored', () => {
		expect(refusal(linked, unlink('If', 'Loop')).code).toBe('connection_not_found');
		expect(edited(linked, unlink('Gone', 'Loop', { ignoreErrors: true }))).toEqual(linked);
	});

	test('rewireConnection keeps the output, and exchanges a sub-node that is given backwards', () => {
		expect(
			edited(linked, [
				rewire('If', 'Merge', 'Loop'),
				rewire('If', 'Fetch', 'End'),
				rewire('Agent', 'Model', 'Other Model'),
			]).connections,
		).toEqual({
			If: { main: [[to('End')], [to('End'), to('Loop')]] },
			'Other Model': model,
		});
	});

	test('replaceConnections checks the shape and both ends', () => {
		const replace = (connections) => ({ type: 'replaceConnections', connections });
		expect(edited(linked, replace({ Fetch: { main: [[{ node: 'End' }]] } })).connections).toEqual({
			Fetch: { main: [[to('End')]] },
		});
		expect(refusal(linked, replace({ Fetch: { main: [to('End')] } })).code).toBe(
			'invalid_operation',
		);
		expect(refusal(linked, replace({ Fetch: { main: [[to('Gone')]] } })).code).toBe(
			'node_not_found',
		);
	});
});

describe('on links that are broken', () => {
	const stale = {
		...steps('A', 'B'),
		connections: { A: { main: [[to('Gone')], [to('B')]] }, Lost: { main: [[to('B')]] } },
	};

	test('cleanStaleConnections removes them, or with dryRun only lists them', () => {
		expect(edited(stale, { type: 'cleanStaleConnections' }).connections).toEqual({
			A: { main: [[], [to('B')]] },
		});
		expect(applyOperations(stale, [{ type: 'cleanStaleConnections', dryRun: true }])).toMatchObject(
			{
				workflow: stale,
				changes: ['Would remove stale links: "A" to "Gone"; "Lost" to "B"'],
			},
		);
	});

	test('one that is keyed by id, and doubled, can be made anew', () => {
		const nodes = [node('A', 'noOp', 1, {}, { id: 'a' }), node('B', 'noOp', 1, {}, { id: 'b' })];
		const workflow = { nodes, connections: { a: { main: [[to('b'), to('b')]] } } };
		expect(edited(workflow, [unlink('a', 'b'), link('a', 'b')]).connections).toEqual({
			A: { main: [[to('B')]] },
		});
	});
});

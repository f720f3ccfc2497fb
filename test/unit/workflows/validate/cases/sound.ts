// Workflows that work, and that other checkers have rejected.
import {
	ADA,
	after,
	ai,
	attach,
	chain,
	code,
	codeForEach,
	EQUALS,
	expression,
	filter,
	link,
	node,
	noOp,
	one,
	request,
	wire,
	withTool,
} from '../build';

const rule = (value) => ({ conditions: filter(EQUALS, value) });
const unseen = (name) =>
	node(name, 'removeDuplicates', 2, {
		operation: 'removeItemsSeenInPreviousExecutions',
		dedupeValue: '={{ $json.name }}',
		options: { scope: 'workflow' },
	});
const store = ai('Store', 'vectorStoreInMemory', 1.3, {
	mode: 'retrieve-as-tool',
	toolDescription: 'Notes',
});
const embeddings = ai(
	'Embeddings',
	'embeddingsOpenAi',
	1.2,
	{},
	{ credentials: { openAiApi: { id: '1' } } },
);

/** `gives` is what the node "It" puts out in real n8n, for those that need no outside service. */
export const SOUND: Record<string, { workflow: unknown; gives?: object[][] }> = {
	'sticky notes': {
		workflow: wire(
			one('noOp', 1),
			{},
			node('Note', 'stickyNote', 1, { content: "Use {{ $('Gone') }" }),
		),
		gives: [[ADA]],
	},
	'a loop': {
		workflow: wire(
			one('splitInBatches', 3),
			{ It: [[], [link('Each')]], Each: [[link('It')]] },
			noOp('Each'),
		),
		gives: [[ADA], []],
	},
	'backticks in an expression': {
		workflow: expression('={{ `Hi ${$json.name}` }}'),
		gives: [[{ result: 'Hi Ada' }]],
	},
	'${} in Code': {
		workflow: code('return [{ text: `Hi ${$json.name}` }];'),
		gives: [[{ text: 'Hi Ada' }]],
	},
	"$('Name').first()": {
		workflow: expression("={{ $('Data').first().json.name }}"),
		gives: [[{ result: 'Ada' }]],
	},
	'a Merge with 4 inputs': {
		workflow: wire(one('merge', 3.2, { numberInputs: 4 }), {
			Data: [[0, 1, 2, 3].map((index) => link('It', index))],
		}),
		gives: [[ADA, ADA, ADA, ADA]],
	},
	'a bare object in per-item mode': {
		workflow: codeForEach('return { who: $json.name };'),
		gives: [[{ who: 'Ada' }]],
	},
	'two Switch outputs into one node': {
		workflow: wire(
			after(node('Route', 'switch', 3.2, { rules: { values: [rule('Bob'), rule('Ada')] } })),
			{ Route: [[link('It')], [link('It')]] },
			noOp('It'),
		),
		gives: [[ADA]],
	},
	'an operation left at its default': {
		workflow: one('html', 1.2, { html: '{{ $json.name }}' }),
		gives: [[{ html: 'Ada' }]],
	},
	'an If of version 1': {
		workflow: one('if', 1, {
			conditions: { string: [{ value1: '={{ $json.name }}', operation: 'isNotEmpty' }] },
		}),
		gives: [[ADA], []],
	},
	'the items that a Filter discards': {
		workflow: wire(
			after(node('Keep', 'filter', 2.2, rule('Bob'))),
			{ Keep: [[], [link('It')]] },
			noOp('It'),
		),
		gives: [[ADA]],
	},
	'the items that were seen before': {
		workflow: wire(after(unseen('First'), unseen('New')), { New: [[], [link('It')]] }, noOp('It')),
		gives: [[ADA]],
	},
	'the second output of a sub-workflow': {
		workflow: wire(
			after(
				node('Call', 'executeWorkflow', 1, {
					source: 'parameter',
					workflowJson: JSON.stringify(
						chain(
							node('Called', 'executeWorkflowTrigger', 1),
							node('Check', 'if', 2.2, rule('Bob')),
						),
					),
				}),
			),
			{ Call: [[], [link('It')]] },
			noOp('It'),
		),
		gives: [[ADA]],
	},
	'a method in lower case': { workflow: request({ method: 'get' }), gives: [[{ status: 'ok' }]] },
	'a hash and an encoding that are not listed': {
		workflow: one('crypto', 1, { type: 'ripemd160', encoding: 'base64url', value: 'abc' }),
		gives: [
			[
				{
					...ADA,
					data: Buffer.from('8eb208f7e05d987a9b044a8e98c6b087f15a0bfc', 'hex').toString(
						'base64url',
					),
				},
			],
		],
	},
	'a date format that is not listed': {
		workflow: one('dateTime', 2, {
			operation: 'formatDate',
			date: '2024-01-31',
			format: 'dd.MM.yyyy',
		}),
		gives: [[{ formattedDate: '31.01.2024' }]],
	},
	'a short word for an order': {
		workflow: one('sort', 1, {
			sortFieldsUi: { sortField: [{ fieldName: 'name', order: 'desc' }] },
		}),
		gives: [[ADA]],
	},
	'a vector store used as a tool': {
		workflow: attach(withTool(store), embeddings, 'Store', 'ai_embedding'),
	},
	'sub-nodes reached only by ai_* links': {
		workflow: attach(
			withTool(ai('Sums', 'toolCalculator', 1)),
			ai('Memory', 'memoryBufferWindow', 1.3, { sessionIdType: 'customKey', sessionKey: 'desk' }),
			'It',
			'ai_memory',
		),
	},
};

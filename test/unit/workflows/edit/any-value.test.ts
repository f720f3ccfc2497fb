import fc from 'fast-check';
import { applyOperations, OPERATIONS } from '../../../../core/workflows/edit';
import { chain, node } from '../../../support/workflows';
import { AI, refusal, to } from './support';

const UNPRINTABLE = { toString: 1 };
const workflow = chain(
	node('A', 'if', 2, { text: 'one' }),
	node('B', 'switch', 3),
	node('C', 'noOp', 1),
	{ ...node('Store', 'noOp', 1), type: `${AI}.vectorStoreInMemory` },
);

const condition = {
	leftValue: 1,
	rightValue: 2,
	operator: { type: 'number', operation: 'equals' },
};
const parameters = {
	mode: 'retrieve',
	conditions: { combinator: 'and', conditions: [condition] },
	rules: { values: [{ outputKey: 'first' }] },
};
const fields = { id: 'new', name: 'D', typeVersion: 1, position: [0, 0], parameters };
const ends = { source: 'A', target: 'B' };
const sound = {
	addNode: { node: { ...fields, type: 'n8n-nodes-base.if' } },
	updateNode: { nodeName: 'C', updates: fields },
	patchNodeField: {
		nodeName: 'A',
		fieldPath: 'parameters.text',
		patches: [{ find: 'one', replace: 'two', regex: false, replaceAll: false }],
	},
	moveNode: { nodeName: 'A', position: [1, 2] },
	removeNode: { nodeName: 'C' },
	enableNode: { nodeName: 'C' },
	disableNode: { nodeName: 'C' },
	addConnection: { source: 'A', target: 'C' },
	removeConnection: ends,
	rewireConnection: { source: 'A', from: 'B', to: 'C' },
	replaceConnections: { connections: { A: { main: [[to('B')]] } } },
	cleanStaleConnections: {},
	updateSettings: { settings: { timezone: 'UTC' } },
	updateName: { name: 'New' },
	addTag: { tag: 'one' },
	removeTag: { tag: 'one' },
	activateWorkflow: {},
	deactivateWorkflow: {},
	transferWorkflow: { destinationProjectId: 'one' },
};

/** Every copy of `whole` in which one value, at any depth, is `value`. */
function spoiled(whole, value) {
	if (typeof whole !== 'object' || whole === null) return [];
	return Object.keys(whole).flatMap((key) =>
		[value, ...spoiled(whole[key], value)].map((part) =>
			Object.assign(Array.isArray(whole) ? [...whole] : { ...whole }, { [key]: part }),
		),
	);
}

const operations = Object.entries(OPERATIONS).map(([type, definition]) => ({
	...Object.fromEntries(['description', ...definition.fields].map((field) => [field, null])),
	...sound[type],
	type,
}));

test('the operations that are spoiled below all work as they are', () => {
	expect(operations.flatMap((each) => applyOperations(workflow, [each]).failed)).toEqual([]);
});

test('any value in any field is applied, or refused for a stated cause', () => {
	const examples = [UNPRINTABLE, [UNPRINTABLE], {}, [], [null], null, '', true, -1, 1e300];
	fc.assert(
		fc.property(fc.jsonValue({ maxDepth: 2 }), (value) => {
			const unclear = operations
				.flatMap((operation) => spoiled(operation, value))
				.flatMap((operation) =>
					applyOperations(workflow, [operation])
						.failed.filter(({ message }) => /An object stands|\[object /.test(message))
						.map(({ message }) => [message, JSON.stringify(operation)]),
				);
			expect(unclear).toEqual([]);
		}),
		{ seed: 11, numRuns: 40, examples: examples.map((each) => [each]), endOnFailure: true },
	);
});

test.each([
	[{ type: 'addConnection', ...ends, branch: UNPRINTABLE }, /"branch" must be/],
	[{ type: 'addConnection', ...ends, case: ['true'] }, /"case" must be/],
	[{ type: 'updateNode', nodeName: 'A', updates: { id: UNPRINTABLE } }, /"id" must be/],
	[{ type: 'disableNode', nodeId: UNPRINTABLE }, /"nodeId" must be/],
])('the refusal of %j names the field', (operation, message) => {
	expect(refusal(workflow, operation).message).toMatch(message);
});

test('a value that nests too deeply to be copied is refused', () => {
	const deep = JSON.parse('['.repeat(20_000) + ']'.repeat(20_000));
	const operation = { type: 'updateNode', nodeName: 'A', updates: { 'parameters.a': deep } };
	expect(refusal(workflow, operation).message).toMatch(/"updates" nests more than 100 levels/);
});

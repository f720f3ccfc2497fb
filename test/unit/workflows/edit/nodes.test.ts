import { loadCatalog } from '../../../../core/workflows/catalog';
import { describeHost, HOST } from '../../../support/shared';
import { node } from '../../../support/workflows';
import { edited, refusal, steps, to, unlinked } from './support';

const add = (fields) => ({ type: 'addNode', node: { type: 'n8n-nodes-base.noOp', ...fields } });
const link = (source, target) => ({ type: 'addConnection', source, target });
const update = (updates) => ({ type: 'updateNode', nodeName: 'A', updates });
const withParameters = (parameters) => unlinked(node('A', 'code', 2, parameters));
const parametersAfter = (parameters, operation) =>
	edited(withParameters(parameters), operation).nodes[0].parameters;

describe('addNode', () => {
	test('places a node after its source, clear of the others', () => {
		const { nodes } = edited(steps('A', 'B'), [
			add({ name: 'D' }),
			add({ name: 'C' }),
			link('A', 'C'),
			link('C', 'D'),
		]);
		expect(nodes.map(({ position }) => position)).toEqual([
			[0, 0],
			[220, 0],
			[448, 192],
			[224, 192],
		]);
	});

	test('numbers a name that is taken, unless other operations could mean either node', () => {
		expect(edited(steps('A'), add({ name: 'A' })).nodes[1].name).toBe('A1');
		expect(edited(steps('A'), [add({ name: 'A' }), link('A', 'A1')]).connections.A.main).toEqual([
			[to('A1')],
		]);
		expect(refusal(steps('A', 'B'), [add({ name: 'A' }), link('B', 'A')]).code).toBe(
			'duplicate_name',
		);
	});

	test('without a catalog, takes the version that the workflow already uses', () => {
		const { nodes } = edited(withParameters({}), add({ type: 'nodes-base.code' }));
		expect(nodes[1]).toMatchObject({ name: 'Code', type: 'n8n-nodes-base.code', typeVersion: 2 });
	});

	describeHost('with a catalog', () => {
		test('fills in the id, name, version and webhook id', async () => {
			const { nodes } = edited(unlinked(), add({ type: 'n8n-nodes-base.webhook' }), {
				catalog: await loadCatalog(HOST),
			});
			const uuid = expect.stringMatching(/^[\da-f-]{36}$/);
			expect(nodes).toMatchObject([
				{ id: uuid, webhookId: uuid, name: 'Webhook', typeVersion: 2.1 },
			]);
		});

		test('refuses a misspelt type, and takes one of a package that is not installed', async () => {
			const options = { catalog: await loadCatalog(HOST) };
			expect(refusal(unlinked(), add({ type: 'n8n-nodes-base.slak' }), options).advice).toMatch(
				/are n8n-nodes-base\.slack,/,
			);
			expect(
				edited(unlinked(), add({ type: 'n8n-nodes-other.thing' }), options).nodes,
			).toHaveLength(1);
		});
	});
});

test('removeNode takes its links, pinned data and place in a group along', () => {
	const workflow = {
		...steps('A', 'B', 'C'),
		pinData: { A: [], B: [] },
		nodeGroups: [{ nodeIds: ['b', 'c'] }],
	};
	workflow.nodes[1].id = 'b';
	const after = edited(workflow, { type: 'removeNode', nodeId: 'b' });
	expect([after.connections, after.pinData, after.nodeGroups]).toEqual([
		{},
		{ A: [] },
		[{ nodeIds: ['c'] }],
	]);
});

test('a node is moved, and disabling and enabling it leaves no trace', () => {
	const operations = ['disableNode', 'enableNode'].map((type) => ({ type, nodeName: 'A' }));
	const move = { type: 'moveNode', nodeName: 'A', position: [16, 32] };
	expect(edited(steps('A'), [...operations, move]).nodes).toEqual([
		{ ...steps('A').nodes[0], position: [16, 32] },
	]);
});

describe('updateNode', () => {
	test.each([
		[{ a: 1 }, { 'parameters.b.c[0].d': 2 }, { a: 1, b: { c: [{ d: 2 }] } }],
		[{ a: [1, 2] }, { 'parameters.a.1': 3, 'parameters.a[2]': 4 }, { a: [1, 3, 4] }],
		[{ a: 1, b: 2 }, { 'parameters.a': null, 'parameters.x.y': null }, { b: 2 }],
		[{ a: [0, 1, 2, 3] }, { 'parameters.a[0]': null, 'parameters.a[2]': null }, { a: [1, 3] }],
		[{}, { 'parameters["a.b"]': 1 }, { 'a.b': 1 }],
		[{}, { 'parameters.constructor.prototype.x': 1 }, { constructor: { prototype: { x: 1 } } }],
	])('%j with %j', (before, updates, after) => {
		expect(JSON.stringify(parametersAfter(before, update(updates)))).toBe(JSON.stringify(after));
		expect({}).not.toHaveProperty('x');
	});

	test('takes "changes" for "updates"', () => {
		expect(
			parametersAfter({}, { type: 'updateNode', nodeName: 'A', changes: { 'parameters.a': 1 } }),
		).toEqual({ a: 1 });
	});

	test.each([
		['parameters.__proto__.x', 1, /__proto__/],
		['parameters["__proto__"].x', 1, /__proto__/],
		['parameters..a', 1, /cannot be read/],
		['parameters.list[5]', 1, /has 1 entries/],
		['parameters.list.length', 0, /is a list/],
		['parameters.text.a', 1, /is a string/],
		['url', 'x', /no field "url"/],
		['name', null, /"name" must be/],
	])('refuses to write %s', (path, value, message) => {
		expect(
			refusal(withParameters({ list: [1], text: 'a' }), update({ [path]: value })).message,
		).toMatch(message);
	});

	test.each([
		[
			{ type: 'string', operation: 'isNotEmpty' },
			{ type: 'string', operation: 'notEmpty', singleValue: true },
		],
		[
			{ type: 'number', operation: 'gt', singleValue: true },
			{ type: 'number', operation: 'gt' },
		],
		['equals', { type: 'number', operation: 'equals' }],
		[{ type: 'true' }, { type: 'boolean', operation: 'true', singleValue: true }],
		[
			{ type: 'array', operation: 'lengthGt' },
			{ type: 'array', operation: 'lengthGt', rightType: 'number' },
		],
		[
			{ type: 'string', operation: 'soundsLike' },
			{ type: 'string', operation: 'soundsLike' },
		],
	])('shapes the filter operator %j', (operator, shaped) => {
		const condition = { leftValue: '={{ $json.a }}', rightValue: 5 };
		const updates = { 'parameters.conditions': { conditions: [{ ...condition, operator }] } };
		expect(parametersAfter({}, update(updates)).conditions).toEqual({
			combinator: 'and',
			options: { caseSensitive: true, leftValue: '', typeValidation: 'strict', version: 2 },
			conditions: [{ ...condition, operator: shaped }],
		});
	});

	test('leaves a filter alone when it writes elsewhere', () => {
		const conditions = { conditions: [{ leftValue: '', operator: 'isEmpty' }] };
		expect(parametersAfter({ conditions }, update({ 'parameters.a': 1 }))).toEqual({
			conditions,
			a: 1,
		});
	});
});

describe('patchNodeField', () => {
	const patch = (...patches) => ({
		type: 'patchNodeField',
		nodeName: 'A',
		fieldPath: 'parameters.jsCode',
		patches,
	});

	test.each([
		['a 10', { find: '10', replace: "$' $&" }, "a $' $&"],
		['1 1', { find: '1', replace: '', replaceAll: true }, ' '],
		['limit=10', { find: '(\\w+)=\\d+', replace: '$1=50', regex: true }, 'limit=50'],
	])('%j with %j', (jsCode, given, after) => {
		expect(parametersAfter({ jsCode }, patch(given)).jsCode).toBe(after);
	});

	test.each([
		['a', { find: 'b' }, 'patch_not_found'],
		['1 1', { find: '1' }, 'patch_ambiguous'],
		['aaa', { find: 'aa' }, 'patch_ambiguous'],
		['1 2', { find: '\\d', regex: true }, 'patch_ambiguous'],
		['a', { find: '(', regex: true }, 'invalid_regex'],
		[`${'a'.repeat(50)}!`, { find: '(a+)+$', regex: true }, 'invalid_regex'],
		[5, { find: '5' }, 'invalid_path'],
	])('%j with %j fails', (jsCode, given, code) => {
		expect(refusal(withParameters({ jsCode }), patch({ replace: '', ...given })).code).toBe(code);
	});
});

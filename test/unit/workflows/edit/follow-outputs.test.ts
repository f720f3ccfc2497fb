import { loadCatalog } from '../../../../core/workflows/catalog';
import { describeHost, HOST } from '../../../support/shared';
import { node } from '../../../support/workflows';
import { EQUALS, filter } from '../validate/build';
import { AI, edited, refusal, to } from './support';

const rule = (kind, isNamed = true) => ({
	conditions: filter(EQUALS, kind),
	...(isNamed && { renameOutput: true, outputKey: kind }),
});
const KINDS = ['sales', 'billing', 'spam'];
const RULES = 'parameters.rules.values';

/** Output N of the router leads to the Nth name. */
const routed = (router, names = KINDS) => ({
	nodes: [router, ...names.map((name) => node(name, 'noOp', 1))],
	connections: { Route: { main: names.map((name) => [to(name)]) } },
});
const switching = (isNamed = true, options = {}, rest = {}, names = KINDS) =>
	routed(
		node(
			'Route',
			'switch',
			3.2,
			{ rules: { values: KINDS.map((kind) => rule(kind, isNamed)) }, options },
			rest,
		),
		names,
	);
const update = (updates) => ({ type: 'updateNode', nodeName: 'Route', updates });
const targets = (workflow, operations, options?) =>
	edited(workflow, operations, options).connections.Route.main.map((links) =>
		links.map((link) => link.node).join(),
	);

describe.each([true, false])('with outputs that have names: %s', (isNamed) => {
	const rules = (...kinds) => ({ [RULES]: kinds.map((kind) => rule(kind, isNamed)) });
	test.each([
		['removed by its index', { [`${RULES}[0]`]: null }, ['billing', 'spam']],
		['left out of the list', rules('sales', 'spam'), ['sales', 'spam']],
		['moved', rules('spam', 'sales', 'billing'), ['spam', 'sales', 'billing']],
		['moved by a new one', rules('new', ...KINDS), ['', ...KINDS]],
		['rewritten in its place', rules('sales', 'invoices', 'spam'), KINDS],
		[
			'changed as another is removed',
			{ [`${RULES}[0]`]: null, [`${RULES}[1].conditions`]: filter(EQUALS, 'invoices') },
			['billing', 'spam'],
		],
	])('links go along with a rule that is %s', (_, updates, expected) => {
		expect(targets(switching(isNamed), update(updates))).toEqual(expected);
	});
});

test('an edit is refused where it cannot be told which rule stayed', () => {
	const updates = { [RULES]: [rule('invoices', false), rule('spam', false)] };
	expect(refusal(switching(false), update(updates)).message).toMatch(
		/not clear what became of rule 0/,
	);
});

test('the fallback and the error output keep their links', () => {
	const workflow = switching(
		true,
		{ fallbackOutput: 'extra' },
		{ onError: 'continueErrorOutput' },
		[...KINDS, 'rest', 'alert'],
	);
	expect(targets(workflow, update({ [`${RULES}[3]`]: rule('new') }))).toEqual([
		...KINDS,
		'',
		'rest',
		'alert',
	]);
	expect(targets(workflow, update({ 'parameters.options': {} }))).toEqual([...KINDS, 'alert']);
});

test('a fallback to a rule follows it', () => {
	const optionsWithout = (index) =>
		edited(switching(true, { fallbackOutput: 2 }), update({ [`${RULES}[${index}]`]: null }))
			.nodes[0].parameters.options;
	expect([optionsWithout(0), optionsWithout(2)]).toEqual([{ fallbackOutput: 1 }, {}]);
});

test('a caller who moves the links too gets the same, in either order', () => {
	const relink = [
		...KINDS.map((target, index) => ({
			type: 'removeConnection',
			source: 'Route',
			target,
			case: index,
		})),
		...KINDS.slice(1).map((target, index) => ({
			type: 'addConnection',
			source: 'Route',
			target,
			case: index,
		})),
	];
	const removal = update({ [`${RULES}[0]`]: null });
	expect(targets(switching(), [removal, ...relink])).toEqual(['billing', 'spam']);
	expect(targets(switching(), [...relink, removal])).toEqual(['billing', 'spam']);
});

test.each([
	[
		'switch',
		2,
		{ rules: { rules: KINDS.map((value2) => ({ value2 })) } },
		{ 'parameters.rules.rules[0]': null },
	],
	[
		`${AI}.textClassifier`,
		1,
		{ categories: { categories: KINDS.map((category) => ({ category })) } },
		{ 'parameters.categories.categories[0]': null },
	],
	[`${AI}.sentimentAnalysis`, 1, {}, { 'parameters.options.categories': 'Neutral, Negative' }],
	[
		'webhook',
		2,
		{ multipleMethods: true, httpMethod: ['GET', 'POST', 'PUT'] },
		{ 'parameters.httpMethod': ['POST', 'PUT'] },
	],
])('so do those of %s %d', (type, version, parameters, updates) => {
	expect(targets(routed(node('Route', type, version, parameters)), update(updates))).toEqual([
		'billing',
		'spam',
	]);
});

describeHost('with a catalog', () => {
	test('the error output of any node stays its last', async () => {
		const router = node(
			'Route',
			'switch',
			3.2,
			{ mode: 'expression', numberOutputs: 2 },
			{ onError: 'continueErrorOutput' },
		);
		const options = { catalog: await loadCatalog(HOST) };
		expect(
			targets(
				routed(router, ['a', 'b', 'alert']),
				update({ 'parameters.numberOutputs': 3 }),
				options,
			),
		).toEqual(['a', 'b', '', 'alert']);
	});
});

test('a write within a filter leaves the rest of it as it decides', () => {
	const conditions = {
		conditions: [{ leftValue: 'a', rightValue: 'b', operator: { ...EQUALS, singleValue: true } }],
	};
	const path = 'parameters.conditions.conditions[0].rightValue';
	const after = edited(
		routed(node('Route', 'if', 2.2, { conditions }), []),
		update({ [path]: 'c' }),
	);
	expect(after.nodes[0].parameters.conditions).toEqual({
		conditions: [{ ...conditions.conditions[0], rightValue: 'c' }],
	});
});

test('values can be moved, and change places', () => {
	const workflow = routed(node('Route', 'noOp', 1, { a: 1, b: 2, c: 3 }), []);
	const move = (moves) => ({ type: 'updateNode', nodeName: 'Route', moves });
	const moves = {
		'parameters.a': 'parameters.b',
		'parameters.b': 'parameters.a',
		'parameters.c': 'parameters.c[0]',
	};
	expect(edited(workflow, move(moves)).nodes[0].parameters).toEqual({ a: 2, b: 1, c: [3] });
	expect(refusal(workflow, move({ 'parameters.d': 'parameters.a' })).code).toBe('invalid_path');
});

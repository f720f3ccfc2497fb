import { chain, manualTrigger, node, webhookTrigger } from '../../support/workflows';
import { code, giving, tracing, until } from './harness';

const ORDERS = giving([
	{ id: 1, name: 'Ada', tags: ['a', 'b'], address: { city: 'Oslo' } },
	{ id: 2, name: 'Bo', tags: [], address: { city: 'Rome' } },
	{ id: 3, name: 'Cy', tags: ['c'], address: null },
]);
const WITH_FILES = code(
	'Input',
	`return Promise.all([1, 2].map(async (id) => ({
		json: { id },
		binary: { data: await this.helpers.prepareBinaryData(Buffer.from('file ' + id), 'a.txt') },
	})));`,
);
const FILE = "{ data: Buffer.from('new').toString('base64'), mimeType: 'text/plain' }";

const OF_ALL = {
	'its default code': undefined,
	'undeclared variables':
		'for (item of items) { total = item.json.id * 2; item.json.total = total } return items',
	'its own items': 'const items = $input.all(); return items.slice(1);',
	'one bare object': 'return { count: items.length, index: 4 }',
	'one item': 'return{json:{count:items.length}}',
	'bare objects with reserved names':
		"return items.map((each, index) => ({ index, error: 'no', id: each.json.id }))",
	'keys beside json': 'items.forEach((each) => { each.seen = true }); return items;',
	'a promise': 'return new Promise((resolve) => setTimeout(() => resolve([{ done: true }]), 5));',
	'several returns':
		'function f() { return 1 } if (items.length > 5) return []; const out = []; out.push({ n: f() }); return 0, out',
	'the index of an item': 'return items.map((each) => ({ json: { at: each.index } }));',
	'a copy of its input':
		'items[0].json.id = 9; return [{ json: { now: items[0].json.id, was: $json.id, all: $input.first().json.id } }];',
	'$item, $items and $node': `return items.map((each, i) => ({ json: {
		a: $item(i).$node["Input"].json.name, b: $items("Input", 0, 0)[i].json.id, c: $node.Input.json.name,
		d: $items().length, e: $item(i).$json.id, f: $node["Input"].runIndex, g: $position } }));`,
	'a copy beside the whole input':
		'items.pop(); return [{ json: { left: items.length, all: $items().length } }];',
	'$data alone': 'return [{ json: $data }];',
	'dates and classes':
		'class P { constructor() { this.helpers = 1 } } return [{ json: { d: new Date(0), l: DateTime.fromMillis(0).toUTC(), p: new P(), list: [new Date(5)] } }];',
	'tests of type':
		'return items.map(({ json }) => ({ json: { a: json.tags instanceof Array, o: json.address instanceof Object, c: json.tags.constructor === Array } }));',
	getNodeParameter: "return [{ json: { value: getNodeParameter('limit', 0, 7) } }];",
	'helpers.returnJsonArray': 'return this.helpers.returnJsonArray([{ a: 1 }, { a: 2 }]);',
	'a module':
		"return [{ json: { hash: require('crypto').createHash('md5').update('a').digest('hex') } }];",
	'names in text and comments':
		"// getWorkflowStaticData('global')\nconst asItems = 'process helpers.x'; return [{ asItems }]",
};

const OF_ALL_WITH_FILES = {
	'files passed on': 'return items.reverse();',
	$binary: 'return [{ json: { name: $binary.data.fileName } }];',
	'a bare object with a file':
		'return items.map((each) => ({ id: each.json.id, binary: each.binary }));',
	'a file made by hand': `items[0].binary = { made: ${FILE} }; return items;`,
	getBinaryDataAsync:
		'for (const each of items) each.json.text = (await getBinaryDataAsync(each)).data.data; return items;',
	setBinaryDataAsync: `await setBinaryDataAsync(items[1], { made: ${FILE} }); return items;`,
	helpers:
		"return [{ json: { text: (await helpers.getBinaryDataBuffer(1, 'data')).toString() } }];",
};

const OF_EACH = {
	'its default code': undefined,
	'a new object': 'return { who: item.name, json: 1, error: null }',
	'a part of the item': 'return item.address ?? {};',
	'a reassigned item': 'item = { n: item.id }; return item;',
	'an inner item': 'item.long = item.tags.map((item) => item + item); return item;',
	'a promise': 'return Promise.resolve({ id: this.item.id });',
	'a copy of its input': 'item.id += 10; return { now: item.id, was: $json.id };',
	'undeclared variables': "count = typeof count === 'undefined' ? 1 : count + 1; return { count };",
	'other nodes':
		'return { a: $node["Input"].json.name, b: $item(0).$node["Input"].json.name, c: $(\'Input\').item.json.id };',
	'its whole input':
		'return { a: $input.all().length, b: $input.last().json.id, c: $items().length, d: $item(1).$json.name, e: $input.first().json.id };',
};

const OF_EACH_WITH_FILES = {
	'files passed on': 'return { n: item.id };',
	getBinaryData: 'item.name = getBinaryData().data.fileName; return item;',
	setBinaryData: `setBinaryData({ made: ${FILE} }); return item;`,
	'the same, awaited': `item.text = (await getBinaryDataAsync()).data.data; await setBinaryDataAsync({ made: ${FILE} }); return item;`,
};

export function codeTests(n8n, { same, sameAt, sameInBranches, upgraded }) {
	const old = (type, functionCode, rest?) => node('Old', type, 1, { functionCode }, rest);
	test.each([
		['function', 'fields', OF_ALL, ORDERS, undefined],
		['function', 'files', OF_ALL_WITH_FILES, WITH_FILES, undefined],
		['functionItem', 'fields', OF_EACH, ORDERS, tracing()],
		['functionItem', 'files', OF_EACH_WITH_FILES, WITH_FILES, undefined],
	])('%s with %s', (type, _, cases, input, last) => {
		const olds = Object.entries(cases).map(([name, text]) => old(type, text, { name }));
		return sameInBranches([input], olds, last);
	});

	test('items that are passed on can still be traced', async () => {
		const text =
			'const kept = items.filter((each) => each.json.id > 1); kept[0].x = 1; return kept;';
		const items = await same(ORDERS, old('function', text), tracing());
		expect(items.map(({ origin }) => origin)).toEqual([2, 3]);
	});

	test("code reads another node's parameters", async () => {
		const limit = node('Limit', 'limit', 1, { maxItems: 2 });
		const text = 'return [{ json: { most: $node["Limit"].parameter.maxItems } }];';
		expect(await same(ORDERS, limit, old('function', text))).toEqual([{ most: 2 }]);
	});

	test('an item that fails goes to the error output, and the others go on', async () => {
		const text = 'if (item.id === 1) return; if (item.id === 3) return item;';
		const workflow = chain(
			manualTrigger(),
			ORDERS,
			old('functionItem', text, { onError: 'continueErrorOutput' }),
			node('Out', 'noOp', 1),
		);
		workflow.nodes.push(code('Failed', 'return items.map(({ json }) => ({ id: json.id }));'));
		workflow.connections.Old.main.push([{ node: 'Failed', type: 'main', index: 0 }]);
		expect((await sameAt(workflow, ['Failed', 'Out'])).map(({ id }) => id)).toEqual([1, 2, 3]);
	});

	test('static data that the old nodes stored is read and kept by the new', async () => {
		const count = (scope) => `const kept = ${scope}; kept.n = (kept.n ?? 0) + 1;`;
		const workflow = chain(
			webhookTrigger('static'),
			old('function', `${count("this.getWorkflowStaticData('node')")} return [{ own: kept.n }];`),
			node('Each', 'functionItem', 1, {
				functionCode: `${count("getWorkflowStaticData('global')")} item.all = kept.n; return item;`,
			}),
		);
		const { id } = await n8n.publish(workflow);
		const call = async (times) => {
			const answer = await (await fetch(`${n8n.url}/webhook/static`, { method: 'POST' })).json();
			await until(
				async () => (await n8n.api('GET', `/workflows/${id}`)).staticData?.global?.n === times,
			);
			return answer;
		};
		expect(await call(1)).toEqual({ own: 1, all: 1 });
		await n8n.api('PUT', `/workflows/${id}`, { name: 'Upgraded', ...upgraded(workflow) });
		await n8n.published(id);
		expect(await call(2)).toEqual({ own: 2, all: 2 });
		expect(await call(3)).toEqual({ own: 3, all: 3 });
	});

	test('AI Transform', () =>
		same(
			ORDERS,
			node('Old', 'aiTransform', 1, { instructions: 'Two', jsCode: 'return items.slice(1)' }),
		));
}

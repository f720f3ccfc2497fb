// Nodes for the examples of faults that show only when a workflow runs.
import {
	ai,
	EQUALS,
	filter,
	link,
	manualTrigger,
	model,
	node,
	noOp,
	OWN_URL,
	setFields,
} from '../../build';

/**
 * `links` reads as `Start>Check Check.1>Merge:1`: from an output, to an input. `Model~Agent` attaches
 * a sub-node. A name with no node of its own is "Start", or a node that does nothing.
 */
export function graph(links: string, ...given) {
	const nodes = new Map(given.map((each) => [each.name, each]));
	const connections = {};
	const order = new Set<string>();
	for (const path of links.split(' ')) {
		const isSubNode = path.includes('~');
		const stops = path
			.split(/[>~]/)
			.map((stop) => /^(\w+)(?::(\d))?(?:\.(\d))?$/.exec(stop) as string[]);
		stops.forEach(([, name, , output = 0], place) => {
			order.add(name);
			if (place === stops.length - 1) return;
			const [, target, input = 0] = stops[place + 1];
			const type = isSubNode ? SUB_NODES[name] : 'main';
			const outputs = ((connections[name] ??= {})[type] ??= []);
			while (outputs.length <= Number(output)) outputs.push([]);
			outputs[output].push(link(target, Number(input), type));
		});
	}
	const usual = (name) =>
		name === 'Start' ? manualTrigger() : name === 'Model' ? model() : noOp(name);
	return {
		nodes: [...order].map((name, place) => ({
			...(nodes.get(name) ?? usual(name)),
			position: [0, place * 100],
		})),
		connections,
		settings: { executionOrder: 'v1' },
	};
}

const SUB_NODES = { Model: 'ai_languageModel', Memory: 'ai_memory', Loader: 'ai_document' };

export const js = (name, jsCode, rest = {}) => node(name, 'code', 2, { jsCode }, rest);
export const jsForEach = (name, jsCode) =>
	node(name, 'code', 2, { mode: 'runOnceForEachItem', jsCode });
export const typed = (name, field, type, value) =>
	node(name, 'set', 3.4, { assignments: { assignments: [{ name: field, type, value }] } });
export const reads = (value, name = 'It') => setFields(name, { result: `={{ ${value} }}` });

/** One item, whose `name` is Ada. */
export const ada = setFields('Data', { name: 'Ada' });
/** Three items, of two teams. */
export const rows = js(
	'Rows',
	"return [{ id: 1, name: 'Ada', team: 'a', tags: ['x', 'y'] }, { id: 2, name: 'Bo', team: 'a', tags: ['z'] }, { id: 3, name: 'Cy', team: 'b', tags: ['w'] }];",
);
export const list = typed(
	'List',
	'people',
	'array',
	'[{"name":"Ada"},{"name":"Bo"},{"name":"Cy"}]',
);
export const split = (name = 'Split', fieldToSplitOut = 'people', options = {}) =>
	node(name, 'splitOut', 1, { fieldToSplitOut, options });

export const isNamed = (name, wanted, type = 'if', rest = {}) =>
	node(name, type, 2.2, { conditions: filter(EQUALS, wanted) }, rest);
export const byName = (names, options = {}) =>
	node('Route', 'switch', 3.2, {
		rules: { values: names.map((each) => ({ conditions: filter(EQUALS, each) })) },
		options,
	});
export const merge = (parameters = {}, version = 3.2, name = 'Merge') =>
	node(name, 'merge', version, parameters);
export const loop = (name, reset?: unknown, version = 3, batchSize = 1) =>
	node(name, 'splitInBatches', version, {
		batchSize,
		options: reset === undefined ? {} : { reset },
	});
export const gather = (options = {}) =>
	node('Gather', 'aggregate', 1, { aggregate: 'aggregateAllItemData', options });

const FORGIVING = { response: { response: { neverError: true } } };
export const http = (name, parameters = {}, rest = {}) =>
	node(
		name,
		'httpRequest',
		4.2,
		{ url: `${OWN_URL}/healthz`, options: FORGIVING, ...parameters },
		rest,
	);
export const failing = http(
	'Call',
	{ url: `${OWN_URL}/rest/nothing`, options: {} },
	{ onError: 'continueErrorOutput' },
);
export const chain = (name, parameters = { promptType: 'define', text: 'Write.' } as object) =>
	ai(name, 'chainLlm', 1.7, parameters);
export const classifier = (options = {}) =>
	ai('Sort', 'textClassifier', 1.1, {
		inputText: 'Hello',
		categories: { categories: [{ category: 'A' }, { category: 'B' }] },
		options,
	});
export const telegram = (name, parameters) =>
	node(
		name,
		'telegram',
		1.2,
		{ chatId: '1', ...parameters },
		{ credentials: { telegramApi: { id: '1', name: 'Bot' } } },
	);

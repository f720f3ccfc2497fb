import { runInNewContext } from 'node:vm';
import { clearCode, clearTemplate } from '../../../../core/workflows/rehearse/purity/scripts';

const cleared = (source, facts = {}) =>
	clearCode(source, 'script', facts) as { text?: string; barred?: string };

/** In a sandbox like n8n's, with one more global than the allow-list knows of. */
async function run(source, facts = {}) {
	const reached = [];
	const spy = () => reached.push('called');
	const items = [{ json: { kind: 'a', n: 1 } }, { json: { kind: 'b', n: 2, caller: 'x' } }];
	const context = { items, helpers: { httpRequest: spy }, require: spy, newHelper: spy };
	const { text, barred } = cleared(source, facts);
	expect(barred).toBeUndefined();
	const result = await runInNewContext(`(async function () {${text}\n})()`, context).catch(String);
	expect(reached).toEqual([]);
	return result;
}

test.each([
	['return items.filter((i) => i.json.n > 1).map(({ json: { n } }) => n * 2)', [4]],
	[
		'const by = {}; for (const { json } of items) (by[json.kind] ??= []).push(json.n); return by',
		{ a: [1], b: [2] },
	],
	['total = 0\nfor (row of items) total += row.json.n\nreturn total', 3],
	["const k = 'n', { [k]: n } = items[0].json; return [[5, 6]][n - 1][n, n]", 6],
	['return Object.entries(items[0].json).filter(Boolean).map(String)', ['kind,a', 'n,1']],
	["return Object.prototype.hasOwnProperty.call(items[1].json, 'caller')", true],
	['const { max } = Math; return max(...(await Promise.all([1, 2])))', 2],
	['const process = (module) => module + 1; return process(1)', 2],
	['if (items) { function late() { return 1 } } return late() // done', 1],
	['return [typeof unheardOf, /a(b)/.exec(`a${items[1]?.json?.["kind"]}`)[1]]', ['undefined', 'b']],
])('ordinary code runs: %s', async (source, expected) => {
	expect(JSON.parse(JSON.stringify(await run(source)))).toEqual(expected);
});

test.each([
	['this.helpers.httpRequest({})', 'this'],
	['(function () { return this })()', 'this'],
	['helpers.httpRequest({})', 'helpers'],
	['\\u0068elpers.httpRequest({})', 'helpers'],
	['if (0) helpers = 1; helpers.httpRequest({})', 'helpers'],
	["{ const require = 1 } require('fs')", 'require'],
	['function f(a = helpers) { var helpers }', 'helpers'],
	["await import('fs')", 'import'],
	['globalThis.helpers', 'globalThis'],
	["eval('1')", 'eval'],
	["new Function('1')", 'Function'],
	["fetch('/')", 'fetch'],
	['process.exit()', 'process'],
	['arguments[0]', 'arguments'],
	['setInterval(() => {}, 1)', 'setInterval'],
	['with (items) {}', 'with'],
	["Reflect.get([], 'a')", 'Reflect'],
	['[].map.constructor', '.constructor'],
	["[].map['constructor']", '.constructor'],
	['const { constructor: F } = [].map', '.constructor'],
	['Array.prototype.last = 1', '.prototype'],
	["Object.getOwnPropertyDescriptor([], 'a')", 'Object.getOwnPropertyDescriptor'],
	['const O = Object', 'Object as a value'],
	["Object['get' + 'PrototypeOf']([])", 'Object as a value'],
	['DateTime.now = () => 1', 'DateTime as a value'],
	['$env.KEY', '$env'],
	["$item(0).$evaluateExpression('')", '.$evaluateExpression'],
	['const rehearsedKey = (key) => key', 'rehearsedKey'],
	['}; helpers.httpRequest({}); function rest() {', 'syntax that cannot be checked'],
])('code that could reach further is not run: %s', (source, barred) => {
	expect(cleared(source)).toEqual({ barred });
});

test.each([
	["const k = 'constr' + 'uctor'; return [].map[k]", 'does not read the key'],
	["const { [['constructor']]: F } = [].map", 'does not read the key'],
	['return [].map[`constructor`]', 'does not read the key'],
	["let n = 0; return typeof [].map[{ toString: () => (n++ ? 'constructor' : 'a') }]", 'undefined'],
	['newHelper()', 'ReferenceError: newHelper is not defined'],
	['return { newHelper }', 'ReferenceError: newHelper is not defined'],
	['if (0) newHelper = 1; newHelper()', 'not a function'],
	['return items.map((', 'SyntaxError'],
])('what the tree cannot show is held as it runs: %s', async (source, outcome) => {
	expect(await run(source)).toContain(outcome);
});

test('the clock and the name are those given, except in a loop that may wait for time', async () => {
	const facts = { now: 86_400_000, $workflow: { name: 'Mine' } };
	expect(await run('return `${new Date().toISOString()} ${$workflow.name}`', facts)).toBe(
		'1970-01-02T00:00:00.000Z Mine',
	);
	expect(cleared('while (Date.now() < end) {}', facts).text).toContain('Date.now()');
});

test.each([
	['=Hi {{ $env.KEY }}', '$env'],
	["={{ 1 }} {{ $evaluateExpression('x')", '$evaluateExpression'],
	['={{ { a: $secrets.vault.key } }}', '$secrets'],
	['={{ $json.a.constructor }}', '.constructor'],
	['=\\{{ /* {{ $env.KEY /* */ 1 }}', 'escaped braces'],
])('an expression that reads more than data is not evaluated: %s', (text, barred) => {
	expect(clearTemplate(text, {})).toEqual({ barred });
});

test('an ordinary expression stays as it is written', () => {
	const text = "=$env {{ $('A').item.json[$json.key] }} {{ { n: $if(true, 1, 2) } }}";
	expect(clearTemplate(text, {})).toMatchObject({ text });
});

import { agent, ai, chain, check, code, expression, filter, link, manualTrigger, node, noOp, one, query, request, setFields, webhook, wire, withTool } from '../build';
import type { Cases } from './types';

const nothing = { gives: [[{ result: null }]] };
const result = (value) => ({ parameters: { assignments: { assignments: [{ value }] } } });
const beside = (value) => wire(expression(value), { Data: [[link('Side'), link('It')]] }, noOp('Side'));
const tool = (value, second = 'x') => withTool(node('Tool', 'dateTimeTool', 2, { outputFieldName: value, options: { timezone: second } }));
const called = (value, ...between) => chain(webhook('Hook', { responseMode: 'lastNode' }), ...between, setFields('It', { result: value }));

export const expressions: Cases = {
	'expression-syntax': {
		valid: { 'an object': expression('={{ { a: { b: 1 } } }}'), 'an escaped opening': expression('=\\{{ not code'), 'a trailing comment': expression('={{ 1 // one\n }}') },
		invalid: {
			'a missing bracket': { workflow: expression('={{ $json.name.slice(1 }}'), says: 'not valid JavaScript', n8n: { fails: /invalid syntax/ } },
			'one closing brace': { workflow: expression('={{ $json.name }'), says: 'never closes it', n8n: { fails: /invalid syntax/ } },
			'no closing braces': { workflow: expression('={{ $json.name'), severity: 'warning', says: 'never closes it', n8n: { gives: [[{ result: 'Ada' }]] } },
			empty: { workflow: expression('=a {{ }}'), says: 'Nothing between the braces', n8n: { fails: /invalid syntax/ } },
			nested: { workflow: expression('={{ 1 + {{ $json.total }} }}'), says: 'cannot be nested', n8n: { fails: /invalid syntax/ } },
			'two objects closed at once': { workflow: expression('={{ { a: { b: 1 }} }}'), says: 'write } }', n8n: { fails: /invalid syntax/ } },
			'a statement': { workflow: expression('={{ if (true) 1 }}'), says: 'A statement stands', n8n: { fails: /invalid syntax/ } },
			'in SQL': { workflow: query('SELECT {{ 1 + }}'), says: 'The expression in query' },
		},
	},
	'missing-equals': {
		valid: { 'a placeholder': expression('Hello {{name}}'), SQL: query('SELECT {{ $json.total }}'), HTML: one('html', 1.2, { html: '<p>{{ $json.name }}</p>' }), 'a workflow as JSON': one('executeWorkflow', 1, { source: 'parameter', workflowJson: '{ "a": "={{ $json.a }}" }' }) },
		invalid: {
			plain: { workflow: expression('Hello {{ $json.name }}'), says: 'Put = in front', fix: ['high', result('=Hello {{ $json.name }}')], n8n: { gives: [[{ result: 'Hello {{ $json.name }}' }]] } },
			'beside a placeholder': { workflow: expression('{{ $json.name }} {{other}}'), says: 'Put = in front', fix: ['medium', result('={{ $json.name }} {{other}}')] },
		},
	},
	'missing-braces': {
		valid: { 'a template literal': expression('={{ `Hi ${$json.name}` }}'), money: expression('=$5 for {one}') },
		invalid: {
			bare: { workflow: expression('=$json.name'), says: 'plain text', fix: ['medium', result('={{ $json.name }}')] },
			'as in JavaScript': { workflow: expression('=Hi ${$json.name}'), says: '"${$json.name}"' },
		},
	},
	'unknown-variable': {
		valid: { declared: expression('={{ [1].map(($x) => $x + $itemIndex) }}'), pagination: request({ options: { pagination: { pagination: { parameters: { parameters: [{ name: 'page', value: '={{ $pageCount }}' }] } } } } }) },
		invalid: {
			misspelt: { workflow: expression('={{ $jsno.name }}'), says: 'Did you mean "$json"?', n8n: nothing },
			'outside pagination': { workflow: expression('={{ $response.body }}'), says: 'only in the pagination', n8n: nothing },
			'no $': { workflow: expression('={{ json.name }}'), severity: 'warning', says: 'Did you mean "$json"?' },
		},
	},
	'missing-node': {
		valid: { 'in a comment or a string': code("// $('Gone')\nreturn [{ text: \"$('Gone')\" }];"), computed: expression('={{ $($json.name).item }}') },
		invalid: {
			'by $()': { workflow: expression("={{ $('Removed step').item.json.id }}"), says: '"Removed step"', n8n: { fails: /Referenced node doesn't exist/ } },
			'by $node': { workflow: expression('={{ $node["data"].json.name }}'), says: 'Did you mean "Data"?', fix: ['high', result('={{ $node["Data"].json.name }}')], n8n: { fails: /Referenced node doesn't exist/ } },
			'in Code': { workflow: code("\nreturn $('Removed step').all();"), says: 'Line 2', n8n: { fails: /Referenced node doesn't exist/ } },
			'inside try': { workflow: code("try { return $('Removed step').all(); } catch { return []; }"), severity: 'warning', says: '"Removed step"' },
		},
	},
	'node-not-run': {
		valid: {
			'the first item of a side branch': beside("={{ $('Side').first().json.name }}"),
			'later in a loop': wire(expression("={{ $('Next').last().json }}", noOp('Next')), { Next: [[link('It')]] }),
			'after a test': expression("={{ $('Next').isExecuted ? $('Next').item.json : 1 }}", noOp('Next')),
			'from a sub-node': tool("={{ $('Data').item.json.name }}"),
		},
		invalid: {
			later: { workflow: expression("={{ $('Next').first().json.name }}", noOp('Next')), says: 'runs after this node', n8n: { fails: /hasn't been executed/ } },
			'a Merge that waits for it': {
workflow: wire(expression("={{ $('Join').first().json.name }}"), { Data: [[link('Join', 1), link('It')]], It: [[link('Join')]] }, node('Join', 'merge', 3.2)),
says: 'runs after this node', n8n: { fails: /hasn't been executed/ } },
itself: { workflow: expression("={{ $('It').first().json.name }}"), says: 'this node itself', n8n: { fails: /hasn't been executed/ } },
			'an item of a side branch': { workflow: beside("={{ $('Side').item.json.name }}"), says: 'another branch', n8n: { fails: /Invalid expression|No path back/ } },
			'another trigger': { workflow: wire(expression("={{ $('Hook').first().json }}"), {}, webhook('Hook')), says: 'same execution', n8n: { fails: /hasn't been executed/ } },
			conditionally: { workflow: expression("={{ $json.name ?? $('Next').first().json.name }}", noOp('Next')), severity: 'warning', says: 'runs after' },
		},
	},
	'item-access': {
		valid: { 'the usual ways': expression("={{ $input.all().length + $('Data').all()[0].json.name + $input.item.binary }}") },
		invalid: {
			'json of a node': { workflow: expression("={{ $('Data').json.name }}"), says: '.item.json', n8n: nothing },
			'first, uncalled': { workflow: expression('={{ $input.first.json.name }}'), says: '.first()', n8n: nothing },
			'item, called': { workflow: expression('={{ $input.item().json.name }}'), says: 'no function', n8n: nothing },
			'json of a list': { workflow: expression('={{ $input.all().json.name }}'), says: 'is a list', n8n: nothing },
			'a field of the item': { workflow: expression("={{ $('Data').item.name }}"), says: '.json.name', n8n: nothing },
			'an argument': { workflow: code("return $input.first('Data');"), says: 'takes none', n8n: { fails: /takes no arguments/ } },
		},
	},
	'unknown-method': {
		valid: { 'of each kind': expression('={{ $json.name.trim().toSnakeCase().isEmpty() + $now.plus({ days: 1 }).diff($today).as("days").toFixed() }}') },
		invalid: { misspelt: { workflow: expression('={{ $json.name.toUppercase() }}'), says: 'Did you mean "toUpperCase"?', n8n: nothing } },
	},
	'blocked-property': {
		valid: { 'in Code': code('return [{ who: $json.caller }];') },
		invalid: {
			'a field named caller': { workflow: expression('={{ $json.caller }}'), says: '"caller"', n8n: { fails: /security concerns/ } },
			'$ alone': { workflow: expression('={{ $.name }}'), says: 'without calling it', n8n: { fails: /without calling it/ } },
		},
	},
	'from-ai': {
		valid: { 'in a tool': tool("={{ /*n8n-auto-generated-fromAI-override*/ $fromAI('field_name', `The name, in short`, 'string') }}") },
		invalid: {
			'in a step': { workflow: expression("={{ $fromAI('city') }}"), says: 'only in a tool', n8n: nothing },
			'in the agent': { workflow: agent({ text: "={{ $fromAI('city') }}" }), says: 'only in a tool' },
			'a key with a space': { workflow: tool("={{ $fromAI('field name') }}"), node: 'Tool', says: 'cannot be a key', n8n: { fails: /key `field name` is invalid/ } },
			'an unknown type': { workflow: tool("={{ $fromAI('a', 'b', 'integer') }}"), node: 'Tool', says: 'no type "integer"', n8n: { fails: /Invalid type/ } },
			'one key, two types': { workflow: tool("={{ $fromAI('a', 'b', 'string') }}", "={{ $fromAI('a', 'b', 'number') }}"), node: 'Tool', says: 'two descriptions or types', n8n: { fails: /Duplicate key/ } },
		},
	},
	'missing-field': {
		valid: {
			'under body': called('={{ $json.body.email }}'),
			'with a fallback': called('={{ $json.body?.email ?? $json.email }}'),
			pinned: { ...called('={{ $json.email }}'), pinData: { Hook: [{ json: { email: 'a' } }] } },
			'after an unknown node': called('={{ $json.email }}', node('Split', 'splitOut', 1, { fieldToSplitOut: 'body' })),
			'other fields kept': chain(manualTrigger(), setFields('Data', { a: '1' }, { includeOtherFields: true }), setFields('It', { result: '={{ $json.b }}' })),
			'a test for presence': check(filter({ type: 'string', operation: 'exists', singleValue: true }, '', '={{ $json.email }}')),
			'added by the code': code('$json.email = 1;\nreturn [{ a: $json.email }];'),
		},
		invalid: {
			'straight after a Webhook': { workflow: called('={{ $json.email }}'), says: '.json.body.email', n8n: { answers: /^200 {"result":null}/ } },
			'through a step that changes nothing': { workflow: called("={{ $('Step').item.json.email }}", noOp('Step')), says: 'items of "Hook"' },
			'in Code': { workflow: chain(webhook('Hook'), node('It', 'code', 2, { jsCode: 'const email = $input.first().json.email;\nreturn [{ email }];' })), says: 'Line 1' },
			'after Set': { workflow: expression('={{ $json.nmae }}'), severity: 'warning', says: 'Did you mean "name"?' },
			'after Code': { workflow: called('={{ $json.sum }}', node('Sum', 'code', 2, { jsCode: 'return [{ json: { total: 1 } }];' })), severity: 'warning', says: '"total"' },
			'after an agent': { workflow: called('={{ $json.text }}', ai('Agent', 'agent', 2.2)), severity: 'warning', says: '"output"' },
		},
	},
};

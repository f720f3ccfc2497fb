import {
	ai,
	attach,
	chain,
	check,
	code,
	expression,
	filter,
	link,
	manualTrigger,
	node,
	noOp,
	setFields,
	webhook,
	wire,
	withTool,
} from '../build';
import type { Cases } from './types';

const result = (value) => ({ parameters: { assignments: { assignments: [{ value }] } } });
const beside = (value) =>
	wire(expression(value), { Data: [[link('Side'), link('It')]] }, noOp('Side'));
const tool = (value, second = 'x') =>
	withTool(
		node('Tool', 'dateTimeTool', 2, { outputFieldName: value, options: { timezone: second } }),
	);
const called = (value, ...between) =>
	chain(
		webhook('Hook', { responseMode: 'lastNode' }),
		...between,
		setFields('It', { result: value }),
	);

const calledCode = (jsCode, mode = 'runOnceForAllItems') =>
	chain(webhook('Hook', { responseMode: 'lastNode' }), node('It', 'code', 2, { mode, jsCode }));
const readAfter = (value, step) => chain(manualTrigger(), step, setFields('It', { result: value }));
const rawSet = (jsonOutput) => node('Data', 'set', 3.4, { mode: 'raw', jsonOutput });
const afterChain = (options) =>
	attach(
		readAfter('={{ $json.output }}', ai('Chain', 'chainLlm', 1.7)),
		ai('Model', 'lmChatOpenAi', 1.2, { options }),
		'Chain',
		'ai_languageModel',
	);
const nothing = { gives: [[{ result: null }]] };

export const references: Cases = {
	'missing-node': {
		valid: {
			'in a comment or a string': code("// $('Gone')\nreturn [{ text: \"$('Gone')\" }];"),
			computed: expression('={{ $($json.name).item }}'),
		},
		invalid: {
			misspelt: {
				workflow: expression("={{ $('Datta').item.json.name }}"),
				says: 'Did you mean "Data"?',
				fix: ['medium', result("={{ $('Data').item.json.name }}")],
				n8n: { fails: /Referenced node doesn't exist/ },
				fixed: { gives: [[{ result: 'Ada' }]] },
			},
			'on a branch that is not taken': {
				workflow: expression("={{ $json.name || $('Datta').item.json.name }}"),
				severity: 'warning',
				says: '"Datta"',
				fix: ['low', result("={{ $json.name || $('Data').item.json.name }}")],
				n8n: { gives: [[{ result: 'Ada' }]] },
			},
			'by $()': {
				workflow: expression("={{ $('Removed step').item.json.id }}"),
				says: '"Removed step"',
				n8n: { fails: /Referenced node doesn't exist/ },
			},
			'by $node': {
				workflow: expression('={{ $node["data"].json.name }}'),
				says: 'Did you mean "Data"?',
				fix: ['high', result('={{ $node["Data"].json.name }}')],
				n8n: { fails: /Referenced node doesn't exist/ },
				fixed: { gives: [[{ result: 'Ada' }]] },
			},
			'by $item': {
				workflow: expression('={{ $item(0).$node["Removed step"].json.name }}'),
				says: '"Removed step"',
				n8n: { fails: /Referenced node doesn't exist/ },
			},
			'in Code': {
				workflow: code("\nreturn $('Removed step').all();"),
				says: 'Line 2',
				n8n: { fails: /Referenced node doesn't exist/ },
			},
			'inside try': {
				workflow: code("try { return $('Removed step').all(); } catch { return []; }"),
				severity: 'warning',
				says: '"Removed step"',
			},
		},
	},
	'node-not-run': {
		valid: {
			'the first item of a side branch': beside("={{ $('Side').first().json.name }}"),
			'later in a loop': wire(expression("={{ $('Next').last().json }}", noOp('Next')), {
				Next: [[link('It')]],
			}),
			'after a test': expression(
				"={{ $('Next').isExecuted ? $('Next').item.json : 1 }}",
				noOp('Next'),
			),
			'from a sub-node': tool("={{ $('Data').item.json.name }}"),
		},
		invalid: {
			later: {
				workflow: expression("={{ $('Next').first().json.name }}", noOp('Next')),
				says: 'runs after this node',
				n8n: { fails: /hasn't been executed/ },
			},
			'a Merge that waits for it': {
				workflow: wire(
					expression("={{ $('Join').first().json.name }}"),
					{ Data: [[link('Join', 1), link('It')]], It: [[link('Join')]] },
					node('Join', 'merge', 3.2),
				),
				says: 'runs after this node',
				n8n: { fails: /hasn't been executed/ },
			},
			itself: {
				workflow: expression("={{ $('It').first().json.name }}"),
				says: 'this node itself',
				n8n: { fails: /hasn't been executed/ },
			},
			'an item of a side branch': {
				workflow: beside("={{ $('Side').item.json.name }}"),
				says: 'another branch',
				n8n: { fails: /Invalid expression|No path back/ },
			},
			'another trigger': {
				workflow: wire(expression("={{ $('Hook').first().json }}"), {}, webhook('Hook')),
				says: 'same execution',
				n8n: { fails: /hasn't been executed/ },
			},
			conditionally: {
				workflow: expression("={{ $json.name ?? $('Next').first().json.name }}", noOp('Next')),
				severity: 'warning',
				says: 'runs after',
			},
		},
	},
	'missing-field': {
		valid: {
			'under body': called('={{ $json.body.email }}'),
			'with a fallback': called('={{ $json.body?.email ?? $json.email }}'),
			pinned: { ...called('={{ $json.email }}'), pinData: { Hook: [{ json: { email: 'a' } }] } },
			'after an unknown node': called(
				'={{ $json.email }}',
				node('Split', 'splitOut', 1, { fieldToSplitOut: 'body' }),
			),
			'other fields kept': chain(
				manualTrigger(),
				setFields('Data', { a: '1' }, { includeOtherFields: true }),
				setFields('It', { result: '={{ $json.b }}' }),
			),
			'a test for presence': check(
				filter(
					{ type: 'string', operation: 'exists', singleValue: true },
					'',
					'={{ $json.email }}',
				),
			),
			'taken apart, with a default': calledCode(
				"const { body, email = '' } = $json;\nreturn { body, email };",
			),
			'assigned by the code': code(
				'Object.assign($json, { email: 1 });\nreturn [{ a: $json.email }];',
			),
			'a key from an expression': readAfter('={{ $json.b }}', rawSet('={ "{{ \'b\' }}": 1 }')),
			'kept by an old Set': readAfter(
				'={{ $json.b }}',
				node('Data', 'set', 2, { values: { string: [{ name: 'a' }] } }),
			),
			'a chain whose model answers in JSON': afterChain({ responseFormat: 'json_object' }),
			'added by the code': code('$json.email = 1;\nreturn [{ a: $json.email }];'),
		},
		invalid: {
			'straight after a Webhook': {
				workflow: called('={{ $json.email }}'),
				says: '.json.body.email',
				n8n: { answers: /^200 {"result":null}/ },
			},
			'through a step that changes nothing': {
				workflow: called("={{ $('Step').item.json.email }}", noOp('Step')),
				says: 'items of "Hook"',
			},
			'in Code': {
				workflow: chain(
					webhook('Hook'),
					node('It', 'code', 2, {
						jsCode: 'const email = $input.first().json.email;\nreturn [{ email }];',
					}),
				),
				says: 'Line 1',
			},
			'of one of all items': {
				workflow: called('={{ $input.all()[0].json.email }}'),
				says: '.json.body.email',
				n8n: { answers: /^200 {"result":null}/ },
			},
			'of items in Code': {
				workflow: calledCode('return { result: String(items[0].json.email) };'),
				says: '.json.body.email',
				n8n: { answers: /^200 {"result":"undefined"}/ },
			},
			'of item in Code': {
				workflow: calledCode('return { result: String(item.json.email) };', 'runOnceForEachItem'),
				says: '.json.body.email',
				n8n: { answers: /^200 {"result":"undefined"}/ },
			},
			'taken apart': {
				workflow: calledCode(
					'const { body, email } = $input.first().json;\nreturn { body, email };',
				),
				severity: 'warning',
				says: '.json.body.email',
			},
			'after Set with JSON': {
				workflow: readAfter('={{ $json.b }}', rawSet('={ "a": {{ 1 }} }')),
				severity: 'warning',
				says: '"a"',
				n8n: nothing,
			},
			'after an old Set': {
				workflow: readAfter(
					'={{ $json.b }}',
					node('Data', 'set', 2, { keepOnlySet: true, values: { string: [{ name: 'a' }] } }),
				),
				severity: 'warning',
				says: '"a"',
				n8n: nothing,
			},
			'after Set 3.2': {
				workflow: readAfter(
					'={{ $json.b }}',
					node('Data', 'set', 3.2, { include: 'none', fields: { values: [{ name: 'a' }] } }),
				),
				severity: 'warning',
				says: '"a"',
				n8n: nothing,
			},
			'after a chain': { workflow: afterChain({}), severity: 'warning', says: '"text"' },
			'after an agent of version 1': {
				workflow: readAfter('={{ $json.text }}', ai('Agent', 'agent', 1.7)),
				severity: 'warning',
				says: '"output"',
			},
			'after Set': {
				workflow: expression('={{ $json.nmae }}'),
				severity: 'warning',
				says: 'Did you mean "name"?',
			},
			'after Code': {
				workflow: called(
					'={{ $json.sum }}',
					node('Sum', 'code', 2, { jsCode: 'return [{ json: { total: 1 } }];' }),
				),
				severity: 'warning',
				says: '"total"',
			},
			'after an agent': {
				workflow: called('={{ $json.text }}', ai('Agent', 'agent', 2.2)),
				severity: 'warning',
				says: '"output"',
			},
		},
	},
};

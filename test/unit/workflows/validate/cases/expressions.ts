import {
	ADA,
	agent,
	check,
	EQUALS,
	filter,
	OWN_URL,
	code,
	expression,
	node,
	one,
	query,
	request,
	withTool,
} from '../build';
import type { Cases } from './types';

const nothing = { gives: [[{ result: null }]] };
const result = (value) => ({ parameters: { assignments: { assignments: [{ value }] } } });
const total = (value) =>
	one('set', 3.4, { assignments: { assignments: [{ name: 'total', type: 'number', value }] } });
const tool = (value, second = 'x') =>
	withTool(
		node('Tool', 'dateTimeTool', 2, { outputFieldName: value, options: { timezone: second } }),
	);

export const expressions: Cases = {
	'expression-syntax': {
		valid: {
			'an object': expression('={{ { a: { b: 1 } } }}'),
			'an escaped opening': expression('=\\{{ not code'),
			'a trailing comment': expression('={{ 1 // one\n }}'),
		},
		invalid: {
			'a missing bracket': {
				workflow: expression('={{ $json.name.slice(1 }}'),
				says: 'not valid JavaScript',
				n8n: { fails: /invalid syntax/ },
			},
			'one closing brace': {
				workflow: expression('={{ $json.name }'),
				says: 'never closes it',
				n8n: { fails: /invalid syntax/ },
			},
			'no closing braces': {
				workflow: expression('={{ $json.name'),
				severity: 'warning',
				says: 'never closes it',
				n8n: { gives: [[{ result: 'Ada' }]] },
			},
			'an opening at the very end': {
				workflow: expression('={{ $json.name }} {{'),
				severity: 'warning',
				says: 'never closes it',
				n8n: { gives: [[{ result: 'Ada ' }]] },
			},
			empty: {
				workflow: expression('=a {{ }}'),
				says: 'Nothing between the braces',
				n8n: { fails: /invalid syntax/ },
			},
			nested: {
				workflow: expression('={{ 1 + {{ $json.total }} }}'),
				says: 'cannot be nested',
				n8n: { fails: /invalid syntax/ },
			},
			'two objects closed at once': {
				workflow: expression('={{ { a: { b: 1 }} }}'),
				says: 'write } }',
				n8n: { fails: /invalid syntax/ },
			},
			'a statement': {
				workflow: expression('={{ if (true) 1 }}'),
				says: 'A statement stands',
				n8n: { fails: /invalid syntax/ },
			},
			'in SQL': { workflow: query('SELECT {{ 1 + }}'), says: 'The expression in query' },
		},
	},
	'missing-equals': {
		valid: {
			'a placeholder': expression('Hello {{name}}'),
			SQL: query('SELECT {{ $json.total }}'),
			HTML: one('html', 1.2, { html: '<p>{{ $json.name }}</p>' }),
			'a workflow as JSON': one('executeWorkflow', 1, {
				source: 'parameter',
				workflowJson: '{ "a": "={{ $json.a }}" }',
			}),
		},
		invalid: {
			'in a number': {
				workflow: total('{{ $json.total }}'),
				says: 'Put = in front',
				fix: ['high', result('={{ $json.total }}')],
				n8n: { fails: /expects a number/ },
				fixed: { gives: [[{ total: 12 }]] },
			},
			'in a condition': {
				workflow: check(filter(EQUALS, 'Ada', '{{ $json.name }}')),
				says: 'Put = in front',
				fix: ['high', { parameters: { conditions: filter(EQUALS) } }],
				n8n: { gives: [[], [ADA]] },
				fixed: { gives: [[ADA], []] },
			},
			'searched for by a condition': {
				workflow: check(filter(EQUALS, '{{ $json.name }}')),
				says: 'Put = in front',
				fix: ['low', { parameters: { conditions: filter(EQUALS, '={{ $json.name }}') } }],
			},
			'in a URL': {
				workflow: request({ url: `{{ $json.host || '${OWN_URL}' }}/healthz` }),
				says: 'Put = in front',
				fix: ['high', { parameters: { url: expect.stringMatching(/^=/) } }],
				n8n: { fails: /Invalid URL/ },
				fixed: { gives: [[{ status: 'ok' }]] },
			},
			plain: {
				workflow: expression('Hello {{ $json.name }}'),
				says: 'Put = in front',
				fix: ['low', result('=Hello {{ $json.name }}')],
				n8n: { gives: [[{ result: 'Hello {{ $json.name }}' }]] },
			},
			'beside a placeholder': {
				workflow: expression('{{ $json.name }} {{other}}'),
				says: 'Put = in front',
				fix: ['low', result('={{ $json.name }} {{other}}')],
			},
		},
	},
	'missing-braces': {
		valid: {
			'a template literal': expression('={{ `Hi ${$json.name}` }}'),
			escaped: expression('=Write \\{{ $json.name }}'),
			money: expression('=$5 for {one}'),
		},
		invalid: {
			'in a number': {
				workflow: total('=$json.total'),
				says: 'plain text',
				fix: ['medium', result('={{ $json.total }}')],
				n8n: { fails: /expects a number/ },
				fixed: { gives: [[{ total: 12 }]] },
			},
			bare: {
				workflow: expression('=$json.name'),
				says: 'plain text',
				fix: ['low', result('={{ $json.name }}')],
			},
			'never opened': {
				workflow: expression('=Hi $json.name }}'),
				says: '"$json.name }}"',
				n8n: { gives: [[{ result: 'Hi $json.name }}' }]] },
			},
			'as in JavaScript': { workflow: expression('=Hi ${$json.name}'), says: '"${$json.name}"' },
		},
	},
	'unknown-variable': {
		valid: {
			declared: expression('={{ [1].map(($x) => $x + $itemIndex) }}'),
			members: expression(
				'={{ $workflow.name + $execution.resumeUrl + $prevNode.toJsonString() }}',
			),
			pagination: request({
				options: {
					pagination: {
						pagination: {
							parameters: { parameters: [{ name: 'page', value: '={{ $pageCount }}' }] },
						},
					},
				},
			}),
		},
		invalid: {
			'with a fallback': {
				workflow: expression("={{ $region || 'EU' }}"),
				severity: 'warning',
				says: '"$region"',
				n8n: { gives: [[{ result: 'EU' }]] },
			},
			misspelt: {
				workflow: expression('={{ $jsno.name }}'),
				says: 'Did you mean "$json"?',
				n8n: nothing,
			},
			'outside pagination': {
				workflow: expression('={{ $response.body }}'),
				says: 'only in the pagination',
				n8n: nothing,
			},
			'a member': {
				workflow: expression('={{ $workflow.nmae }}'),
				says: 'Did you mean "name"?',
				n8n: nothing,
			},
			'a member, with a fallback': {
				workflow: expression('={{ $execution.startedAt ?? 1 }}'),
				severity: 'warning',
				says: '"startedAt" of $execution',
				n8n: { gives: [[{ result: '1' }]] },
			},
			called: { workflow: expression('={{ $now() }}'), says: 'no function', n8n: nothing },
			'no $': {
				workflow: expression('={{ json.name }}'),
				severity: 'warning',
				says: 'Did you mean "$json"?',
			},
		},
	},
	'item-access': {
		valid: {
			'the usual ways': expression(
				"={{ $input.all().length + $('Data').all()[0].json.name + $input.item.binary }}",
			),
		},
		invalid: {
			'json of a node': {
				workflow: expression("={{ $('Data').json.name }}"),
				says: '.item.json',
				n8n: nothing,
			},
			'first, uncalled': {
				workflow: expression('={{ $input.first.json.name }}'),
				says: '.first()',
				n8n: nothing,
			},
			'item, called': {
				workflow: expression('={{ $input.item().json.name }}'),
				says: 'no function',
				n8n: nothing,
			},
			'json of a list': {
				workflow: expression('={{ $input.all().json.name }}'),
				says: 'is a list',
				n8n: nothing,
			},
			'a field of the item': {
				workflow: expression("={{ $('Data').item.name }}"),
				says: '.json.name',
				n8n: nothing,
			},
			'an argument': {
				workflow: code("return $input.first('Data');"),
				says: 'takes none',
				n8n: { fails: /takes no arguments/ },
			},
		},
	},
	'unknown-method': {
		valid: {
			static: expression('={{ DateTime.fromISO(JSON.parse($json.name)).toISO() + Math.hypot(1) }}'),
			'of each kind': expression(
				'={{ $json.name.trim().toSnakeCase().isEmpty() + $now.plus({ days: 1 }).diff($today).as("days").toFixed() }}',
			),
		},
		invalid: {
			misspelt: {
				workflow: expression('={{ $json.name.toUppercase() }}'),
				says: 'Did you mean "toUpperCase"?',
				n8n: nothing,
			},
			'of JSON': {
				workflow: expression('={{ JSON.strinify($json) }}'),
				says: 'Did you mean "stringify"?',
				n8n: nothing,
			},
		},
	},
	'blocked-property': {
		valid: { 'in Code': code('return [{ who: $json.caller }];') },
		invalid: {
			'a field named caller': {
				workflow: expression('={{ $json.caller }}'),
				says: '"caller"',
				n8n: { fails: /security concerns/ },
			},
			'$ alone': {
				workflow: expression('={{ $.name }}'),
				says: 'without calling it',
				n8n: { fails: /without calling it/ },
			},
		},
	},
	'from-ai': {
		valid: {
			'in a tool': tool(
				"={{ /*n8n-auto-generated-fromAI-override*/ $fromAI('field_name', `The name, in short`, 'string') }}",
			),
		},
		invalid: {
			'in a step': {
				workflow: expression("={{ $fromAI('city') }}"),
				says: 'only in a tool',
				n8n: nothing,
			},
			'a field of the input': {
				workflow: expression("={{ $fromAI('name') }}"),
				severity: 'suggestion',
				says: 'from $json',
				n8n: { gives: [[{ result: 'Ada' }]] },
			},
			'in the agent': {
				workflow: agent({ text: "={{ $fromAI('city') }}" }),
				says: 'only in a tool',
			},
			'a key with a space': {
				workflow: tool("={{ $fromAI('field name') }}"),
				node: 'Tool',
				says: 'cannot be a key',
				n8n: { fails: /key `field name` is invalid/ },
			},
			'an unknown type': {
				workflow: tool("={{ $fromAI('a', 'b', 'integer') }}"),
				node: 'Tool',
				says: 'no type "integer"',
				n8n: { fails: /Invalid type/ },
			},
			'one key, two types': {
				workflow: tool("={{ $fromAI('a', 'b', 'string') }}", "={{ $fromAI('a', 'b', 'number') }}"),
				node: 'Tool',
				says: 'two descriptions or types',
				n8n: { fails: /Duplicate key/ },
			},
		},
	},
};

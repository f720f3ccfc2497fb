import { ai, code, codeForEach, one, withTool } from '../build';
import type { Cases } from './types';

export const codeCases: Cases = {
	'code-syntax': {
		valid: {
			await: code('await null;\nreturn [];'),
			'a comment at the end': code('return []; // done'),
			Python: one('code', 2, {
				language: 'pythonNative',
				pythonCode: 'return [i for i in _items]',
			}),
		},
		invalid: {
			'a missing value': {
				workflow: code('const a = 1;\nconst b = (a + ;\nreturn [];'),
				says: 'on line 2',
				n8n: { fails: /Unexpected token/ },
			},
			'declared twice': {
				workflow: code('const a = 1;\nconst a = 2;\nreturn [];'),
				says: 'already been declared',
				n8n: { fails: /already been declared/ },
			},
			'an expression': {
				workflow: code('const a = {{ $json.name }};\nreturn [];'),
				says: 'needs no {{ }}',
				n8n: { fails: /Unexpected token/ },
			},
			'in a Code Tool': {
				workflow: withTool(ai('Tool', 'toolCode', 1.2, { jsCode: 'return (query;' })),
				node: 'Tool',
				says: 'not valid JavaScript',
			},
		},
	},
	'code-mode': {
		valid: {
			'in a comment': codeForEach('// not $input.all()\nreturn item;'),
			'$json for all items': code('return [{ a: $json.name }];'),
			'its own item': code('return items.map((item) => item);'),
		},
		invalid: {
			'all() for each item': {
				workflow: codeForEach('return $input.all()[0];'),
				says: '$input.all()',
				n8n: { fails: /Can't use .all\(\) here/ },
			},
			'items for each item': {
				workflow: codeForEach('return items[0];'),
				says: '"items"',
				n8n: { fails: /items is not defined/ },
			},
			'item for all items': {
				workflow: code('return [item];'),
				says: '"item"',
				n8n: { fails: /item is not defined/ },
			},
		},
	},
	'code-variable': {
		valid: {
			'undeclared but assigned': code(
				'total = 0;\nfor (key of [1]) total += key;\nreturn [{ total }];',
			),
			'put on the global object': code('globalThis.total = 1;\nreturn [{ total }];'),
			'after the return': code('return [];\nleftover();'),
			tested: code("return [{ a: typeof window === 'undefined' ? 1 : window.a }];"),
			provided: code(
				'return [{ a: Buffer.from(btoa(DateTime.now())), b: $getWorkflowStaticData("node"), c: this.helpers }];',
			),
		},
		invalid: {
			misspelt: {
				workflow: code('return $inptu.all();'),
				says: 'Did you mean "$input"?',
				n8n: { fails: /\$inptu is not defined/ },
			},
			'of expressions only': {
				workflow: code("return [{ a: $ifEmpty($json.name, '') }];"),
				says: 'Only expressions',
				n8n: { fails: /\$ifEmpty is not defined/ },
			},
			'of Node.js': {
				workflow: code("return [{ a: new URLSearchParams('a=1') }];"),
				severity: 'warning',
				says: 'does not provide',
				n8n: { fails: /URLSearchParams is not defined/ },
			},
			'in a branch': {
				workflow: code('if ($json.name) return rows;\nreturn [];'),
				severity: 'warning',
				says: '"rows"',
			},
			'in a method that is never called': {
				workflow: code('class Report { print() { return rows; } }\nreturn [{ a: 1 }];'),
				severity: 'warning',
				says: '"rows"',
				n8n: { gives: [[{ a: 1 }]] },
			},
			'within with, where it may be a field': {
				workflow: code('with ($json) return [{ name }];'),
				severity: 'warning',
				says: '"name"',
				n8n: { gives: [[{ name: 'Ada' }]] },
			},
		},
	},
	'code-return': {
		valid: {
			'a bare object': code('return { a: 1 };'),
			'only in branches': code('try { return []; } catch { return []; }'),
			'false to drop an item': codeForEach('if ($json.name) return item;\nreturn false;'),
			'a variable that changes': codeForEach('let out = [];\nout = { out };\nreturn out;'),
			'a name that a block takes over': codeForEach(
				'const out = [];\n{ const out = {}; return out; }',
			),
			'a method of its own named map': codeForEach(
				'const mapper = { map: (row) => row };\nreturn mapper.map($json);',
			),
			'only a throw': code("throw new Error('no');"),
			'text from a function': code("function f() { return 'a'; }\nreturn [{ a: f() }];"),
		},
		invalid: {
			nothing: {
				workflow: code('items.map((item) => { return item; });'),
				says: 'returns nothing',
				n8n: { fails: /doesn't return items/ },
			},
			'nothing for each item': {
				workflow: codeForEach('$json.a = 1;'),
				says: 'returns nothing',
				n8n: { gives: [[]] },
				severity: 'warning',
			},
			empty: { workflow: code(''), says: 'returns nothing', n8n: { fails: /Unknown error/ } },
			text: {
				workflow: code("return 'done';"),
				says: 'a plain value',
				n8n: { fails: /doesn't return items/ },
			},
			'a list of numbers': {
				workflow: code('return [1, 2];'),
				says: 'a list of plain values',
				n8n: { fails: /doesn't return items/ },
			},
			'a list for each item': {
				workflow: codeForEach('return [{ json: { a: 1 } }];'),
				says: 'once for each item',
				n8n: { fails: /isn't an object|single object/ },
			},
			'a mapped list for each item': {
				workflow: codeForEach('return [1].map((a) => ({ a }));'),
				says: 'once for each item',
				n8n: { fails: /isn't an object/ },
			},
			'a list by its name, for each item': {
				workflow: codeForEach('const out = [];\nout.push(item);\nreturn out;'),
				says: 'once for each item',
				n8n: { fails: /isn't an object/ },
			},
			'JSON as text': {
				workflow: code('return JSON.stringify($json);'),
				says: 'a plain value',
				n8n: { fails: /doesn't return items/ },
			},
			undefined: {
				workflow: code('return undefined;'),
				says: 'returns nothing',
				n8n: { fails: /doesn't return items/ },
			},
			'a list within a list': {
				workflow: code("return [$('Data').all()];"),
				says: 'within a list',
				n8n: { fails: /doesn't return items/ },
			},
			'json as a mapped list': {
				workflow: code('return [{ json: items.map((each) => each.json) }];'),
				says: '"json" is not an object',
				n8n: { fails: /isn't an object/ },
			},
			'after a return that works': {
				workflow: code('if ($json.name) return [{ a: 1 }];\nreturn;'),
				severity: 'warning',
				says: 'returns nothing',
				n8n: { gives: [[{ a: 1 }]] },
			},
			'json as a list': {
				workflow: code('return [{ json: [1] }];'),
				says: '"json" is not an object',
				n8n: { fails: /isn't an object/ },
			},
			'a key beside json': {
				workflow: code('return [{ json: {}, total: 1 }];'),
				says: '"total" beside',
				n8n: { fails: /Invalid output format|reserved/ },
			},
			'in a branch': {
				workflow: code('if (!$json.name) return;\nreturn [];'),
				severity: 'warning',
				says: 'returns nothing',
			},
		},
	},
	'code-braces': {
		valid: { 'a placeholder of its own': code("return [{ a: '{{name}}' }];") },
		invalid: {
			'in a string': {
				workflow: code("return [{ a: '{{ $json.name }}' }];"),
				says: 'stays plain text',
			},
		},
	},
};

import { ai, code, node, one, withTool } from '../../build';
import type { Cases } from '../types';
import { ada, byName, graph } from './parts';

const python = (pythonCode, mode = 'runOnceForAllItems') =>
	one('code', 2, { language: 'pythonNative', mode, pythonCode });
const pythonTool = (pythonCode) =>
	withTool(ai('Tool', 'toolCode', 1.3, { language: 'python', pythonCode }));
const SYNTAX = { failsInPython: /SyntaxError|IndentationError/ };
const NAME = { failsInPython: /NameError/ };
const CONSTANT = { fails: /Assignment to constant/ };
const routing = (output) => one('switch', 3.2, { mode: 'expression', numberOutputs: 2, output });
const NO_OUTPUT = { fails: /is not allowed/ };
const inserting = (columns) =>
	graph(
		'Start>Table>Data>It',
		node('Table', 'dataTable', 1.1, {
			resource: 'table',
			operation: 'create',
			tableName: 'people',
			columns: { column: [{ name: 'name', type: 'string' }] },
			options: { createIfNotExists: true },
		}),
		ada,
		node('It', 'dataTable', 1.1, {
			dataTableId: { __rl: true, mode: 'name', value: 'people' },
			columns,
		}),
	);

export const settings: Cases = {
	'const-assignment': {
		valid: {
			'a property': code('const a = {};\na.b = 1;\nreturn [a];'),
			'a let of the same name': code('const a = 1;\n{ let a = 2; a++; }\nreturn [{ a }];'),
			'a parameter of the same name': code(
				'const a = 1;\nconst f = (a = 2) => (a += 1);\nreturn [{ b: f(a) }];',
			),
			'a var in a function': code(
				'const a = 1;\nfunction f() { if (a) { var a; } a = 2; }\nf();\nreturn [{ a }];',
			),
			'a const in another block': code(
				'let a = 1;\nfor (const a of [1]) {}\na = 2;\nreturn [{ a }];',
			),
			'a default in a pattern': code('const { a = 1, b: [c] = [] } = {};\nreturn [{ a, c }];'),
		},
		invalid: {
			'a sum': {
				workflow: code('const total = 0;\nfor (const item of items) total += 1;\nreturn [];'),
				says: 'Line 2',
				n8n: CONSTANT,
			},
			'a counter': {
				workflow: code('await null;\nfor (const i = 0; i < 2; i++) {}\nreturn [];'),
				says: 'Line 2 of the code assigns to "i"',
				n8n: CONSTANT,
			},
			'in a pattern, in a callback': {
				workflow: code('const { a } = $json;\nitems.forEach(() => { [a] = [1]; });\nreturn [];'),
				says: '"a"',
				n8n: CONSTANT,
			},
			'under a condition': {
				workflow: code('const a = 1;\nif ($json.name) a = 2;\nreturn [];'),
				says: 'let',
				severity: 'warning',
				n8n: CONSTANT,
			},
		},
	},
	'python-syntax': {
		valid: {
			'newer forms': python(
				'match len(_items):\n\tcase 0 | 1 if (n := 2):\n\t\tf = lambda a, /, *b: f"{a!r:>{n}}"\nreturn [\n]',
			),
			'a text over several lines': python('a = """it\'s (\n  {{ open\n"""\nreturn []'),
			'Windows line ends': python('if _items:\r\n    a = 1 + \\\r\n 2\r\nreturn []'),
			'an indented whole': python('  a = 1\n  return []'),
		},
		invalid: {
			'an open bracket': {
				workflow: python('a = 1\nreturn [{"a": a}'),
				says: 'on line 2',
				n8n: SYNTAX,
			},
			'a stray indent': {
				workflow: python('a = 1\n  b = 2\nreturn []'),
				says: 'on line 2',
				n8n: SYNTAX,
			},
			JavaScript: { workflow: python('const a = 1;\nreturn [];'), says: 'on line 1', n8n: SYNTAX },
			'a break with no loop': {
				workflow: python('if _items:\n    break\nreturn []'),
				says: 'on line 2',
				n8n: SYNTAX,
			},
			await: { workflow: python('await _items\nreturn []'), says: 'on line 1', n8n: SYNTAX },
			'in a Code Tool': {
				workflow: pythonTool('return "a'),
				node: 'Tool',
				says: 'not valid Python',
			},
		},
	},
	'python-name': {
		valid: {
			'the item of its mode': python('return {"json": _item["json"]}', 'runOnceForEachItem'),
			'names of its own': python(
				'_input = [_ for _ in _items]\n# _json\nreturn [{"a": "item.json", "b": len(_input)}]',
			),
			'the query of a tool': pythonTool('return _query.upper()'),
		},
		invalid: {
			_json: {
				workflow: python('return {"a": _json["name"]}  # noqa', 'runOnceForEachItem'),
				says: 'only _item.',
				n8n: NAME,
			},
			'another node': {
				workflow: python('a = 1\nreturn _("Data").all()'),
				says: 'Line 2',
				n8n: NAME,
			},
			'the name of the other mode': {
				workflow: python('return [_item]'),
				says: 'only _items.',
				n8n: NAME,
			},
			'in an f-string': {
				workflow: python('return [{"a": f"{_now}"}]'),
				says: '"_now"',
				n8n: NAME,
			},
			'a module that is not imported': {
				workflow: python('return json.loads("[]")'),
				says: 'import it',
				n8n: NAME,
			},
			'a dot for a key': {
				workflow: python('return [row.json for row in _items]'),
				says: 'row["json"]',
				n8n: { failsInPython: /AttributeError/ },
			},
			'a denied built-in': {
				workflow: python('return [{"a": str(type(_items))}]'),
				says: 'type()',
				severity: 'warning',
			},
			'an import': {
				workflow: python('import re\nreturn []'),
				says: '"re"',
				severity: 'suggestion',
			},
		},
	},
	'empty-summary': {
		valid: {
			'a field': one('summarize', 1.1, { fieldsToSummarize: { values: [{ field: 'name' }] } }),
		},
		invalid: {
			'as it is added': {
				workflow: one('summarize', 1.1),
				says: 'no field to summarize',
				n8n: { fails: /at least one aggregation/ },
			},
			'only a split': {
				workflow: one('summarize', 1, {
					fieldsToSummarize: { values: [] },
					fieldsToSplitBy: 'name',
				}),
				says: 'fieldsToSummarize.values',
				n8n: { fails: /at least one aggregation/ },
			},
			'an Aggregate': {
				workflow: one('aggregate', 1, { fieldsToAggregate: { fieldToAggregate: [] } }),
				says: 'no field to aggregate',
				n8n: { fails: /No fields specified/ },
			},
		},
	},
	'switch-output': {
		valid: {
			'the last output': routing('={{ $json.name ? 1 : 0 }}'),
			'a number that is worked out': routing('={{ $json.total - 12 }}'),
			'no fallback in version 1': one('switch', 1, { fallbackOutput: -1 }),
		},
		invalid: {
			'a number': { workflow: routing(2), says: 'has 2 outputs', n8n: NO_OUTPUT },
			'an expression': { workflow: routing('={{ 5 }}'), says: 'output 5', n8n: NO_OUTPUT },
			'counted from 1': {
				workflow: routing('={{ $json.name ? 2 : 1 }}'),
				says: 'output 2',
				severity: 'warning',
				n8n: NO_OUTPUT,
			},
			'a fallback': {
				workflow: graph('Start>Data>Route', ada, byName(['Bo'], { fallbackOutput: 3 })),
				node: 'Route',
				says: 'output 3',
				severity: 'warning',
				n8n: NO_OUTPUT,
			},
		},
	},
	'mapping-mode': {
		valid: { 'mapped by name': inserting({ mappingMode: 'autoMapInputData', value: {} }) },
		invalid: {
			'with no values': {
				workflow: inserting({ mappingMode: 'autoMap', value: null }),
				says: 'autoMapInputData',
				n8n: { fails: /undefined or null/ },
			},
			'with values': {
				workflow: inserting({ mappingMode: 'manual', value: { name: 'Bo' } }),
				says: 'only the values listed',
				severity: 'warning',
			},
		},
	},
	'off-by-default': {
		valid: { SSH: one('ssh', 1, { command: 'ls' }) },
		invalid: {
			'Execute Command': {
				workflow: one('executeCommand', 1, { command: 'true' }),
				says: 'NODES_EXCLUDE',
				n8n: { fails: /Unrecognized node type/ },
			},
			'its tool': {
				workflow: withTool(node('Tool', 'executeCommandTool', 1, { command: 'true' })),
				node: 'Tool',
				says: 'NODES_EXCLUDE',
			},
			'Local File Trigger': {
				workflow: graph('It>Next', node('It', 'localFileTrigger', 1)),
				says: 'Schedule Trigger',
			},
		},
	},
};

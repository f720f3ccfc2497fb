import { ai, node, setFields } from '../../build';
import type { Cases } from '../types';
import {
	ada,
	byName,
	failing,
	gather,
	graph,
	http,
	isNamed,
	js,
	jsForEach,
	list,
	loop,
	merge,
	reads,
	rows,
	split,
} from './parts';

const SIDES = 'Start>Data>Check>Yes>It Check.1>No>It';
const BOTH = 'Start>Data>A>Merge>It Data>B>Merge:1';
const check = isNamed('Check', 'Bo');
const NOT_RUN = { fails: /hasn.t been executed|no connection back|unexecuted/i };
const UNTRACED = { fails: /paired item|Invalid expression|no path back/i };
const MULTIPLE = { fails: /Multiple match/ };
const ofRows = reads("$('Rows').item.json.id");
const through = (made) => graph(`Start>Rows>${made.name}>It`, rows, made, ofRows);
const throughCode = (source) => through(js('Make', source));
const summary = (fieldsToSplitBy = '', field = 'id') =>
	node('Sum', 'summarize', 1.1, { fieldsToSummarize: { values: [{ field }] }, fieldsToSplitBy });

export const readCases: Cases = {
	'branch-not-run': {
		valid: {
			'a node before the fork': graph(SIDES, ada, check, reads("$('Data').item.json.name")),
			'the fork itself': graph(SIDES, ada, check, reads("$('Check').item.json.name")),
			'under the same condition': graph(
				SIDES,
				ada,
				check,
				reads("$json.name === 'Bo' ? $('Yes').item.json.name : ''"),
			),
			'in a try': graph(
				SIDES,
				ada,
				check,
				js('It', "try { return $('Yes').all(); } catch { return []; }"),
			),
			'after an early return': graph(
				SIDES,
				ada,
				check,
				js('It', "if ($json.name !== 'Bo') return [];\nreturn $('Yes').all();"),
			),
			'after the test is made again': graph(
				'Start>Data>Check>Yes>Again>It Check.1>No>Again',
				ada,
				check,
				isNamed('Again', 'Bo'),
				reads("$('Yes').item.json.name"),
			),
			'first() of a branch that always runs': graph(
				BOTH,
				ada,
				merge(),
				reads("$('B').first().json.name"),
			),
			'branches that are combined': graph(
				BOTH,
				ada,
				merge({ mode: 'combine', combineBy: 'combineByPosition' }),
				reads("$('B').item.json.name"),
			),
			'the chosen branch': graph(
				BOTH,
				ada,
				merge({ mode: 'chooseBranch' }),
				reads("$('A').item.json.name"),
			),
			'a higher branch': graph('Start>Data>A Data>It', ada, reads("$('A').first().json.name")),
			'the body of a loop that is done': graph(
				'Start>Rows>Each.1>Work>Each Each>It',
				rows,
				loop('Each'),
				reads("$('Work').item.json.id"),
			),
		},
		invalid: {
			'with a fallback': {
				workflow: graph(
					SIDES,
					ada,
					check,
					reads("$('Yes').item.json.name || $('No').item.json.name", 'It'),
				),
				says: 'takes its "false" output',
				n8n: NOT_RUN,
			},
			'in Code, after a Merge': {
				workflow: graph(
					'Start>Data>Route>A>Merge>It Route.1>B>Merge:1',
					ada,
					byName(['Bo', 'Ada']),
					merge(),
					js('It', "const a = $('A').all();\nreturn a;"),
				),
				says: '"Route" takes output 1',
				n8n: NOT_RUN,
			},
			'past an error output': {
				workflow: graph('Start>Call>Parse>It Call.1>It', failing, reads("$node['Parse'].json.id")),
				says: '"Call" fails',
				n8n: NOT_RUN,
			},
			'behind a Filter': {
				workflow: graph(
					'Start>Data>Keep>A>Merge>It Data>Merge:1',
					ada,
					isNamed('Keep', 'Bo', 'filter'),
					merge(),
					reads("$('A').first().json.name"),
				),
				says: 'lets no item through',
				n8n: NOT_RUN,
			},
			'the other side': {
				workflow: graph(
					'Start>Data>Check>Yes Check.1>It',
					ada,
					check,
					reads("$('Yes').first().json.name"),
				),
				says: '"false"',
				severity: 'error',
				n8n: NOT_RUN,
			},
			'another trigger': {
				workflow: graph(
					'Start>It Daily>It',
					node('Daily', 'scheduleTrigger', 1.2),
					reads("$('Daily').item.json.Year"),
				),
				says: '"Start" starts',
				n8n: NOT_RUN,
			},
			'after a test that both sides pass': {
				workflow: graph(
					'Start>Data>Check>Yes>Again>It Check.1>Again Again.1>It',
					ada,
					check,
					isNamed('Again', 'Cy'),
					reads("$('Yes').item.json.name"),
				),
				says: '"Check"',
				n8n: NOT_RUN,
			},
			'in a loop': {
				workflow: graph(
					'Start>Rows>Each.1>Check>Yes>It>Each Check.1>It',
					rows,
					loop('Each'),
					check,
					reads("$('Yes').item.json.id"),
				),
				says: '"false"',
				n8n: NOT_RUN,
			},
			'a lower branch': {
				workflow: graph('Start>Data>It Data>A', ada, reads("$('A').first().json.name")),
				says: 'lower',
				n8n: NOT_RUN,
			},
			'.item after appending': {
				workflow: graph(BOTH, ada, merge(), reads("$('A').item.json.name")),
				says: 'does not pass it',
				n8n: { gives: [[{ result: 'Ada' }, { result: null }]] },
			},
			'.item of the branch not chosen': {
				workflow: graph(BOTH, ada, merge({ mode: 'chooseBranch' }), reads("$('B').item.json.name")),
				says: 'does not pass it',
				n8n: { gives: [[{ result: null }]] },
			},
			'after a sentiment': {
				workflow: graph(
					'Start>Mood>Glad>It Mood.2>Sad>It Model~Mood',
					ai('Mood', 'sentimentAnalysis', 1.1, { inputText: 'Hello' }),
					reads("$('Sad').item.json"),
				),
				says: '"Positive"',
			},
		},
	},
	'lost-pairing': {
		valid: {
			'one new item for each': throughCode(
				'return $input.all().map((row) => ({ json: { n: row.json.id } }));',
			),
			'one push for each': throughCode(
				'const out = [];\nfor (const row of $input.all()) out.push({ json: { n: row.json.id } });\nreturn out;',
			),
			'a push on each side': throughCode(
				'const out = [];\nfor (const row of items) {\nif (row.json.id > 1) out.push({ big: true });\nelse out.push({ big: false });\n}\nreturn out;',
			),
			'the items that it was given': throughCode(
				'return $input.all().filter((row) => row.json.id > 1);',
			),
			'copies of them': throughCode(
				'return $input.all().flatMap((row) => row.json.tags.map((tag) => ({ ...row, json: { tag } })));',
			),
			'a list that is copied first': throughCode(
				'return [...$input.all()].reverse().map((row) => ({ json: row.json }));',
			),
			'one item in all': throughCode('return [{ json: { count: $input.all().length } }];'),
			'as many as came in': throughCode('return [{ a: 1 }, { a: 2 }, { a: 3 }];'),
			'code for each item': through(jsForEach('Make', 'return { n: 1 };')),
			'a Split Out': through(split('Tags', 'tags')),
			'a file for each item': through(
				node('File', 'convertToFile', 1.1, { operation: 'toJson', mode: 'each' }),
			),
			'many from one': graph(
				'Start>List>Make>It',
				list,
				js('Make', 'return $json.people.map((json) => ({ json }));'),
				reads("$('List').item.json"),
			),
			'first()': graph('Start>Rows>Gather>It', rows, gather(), reads("$('Rows').first().json.id")),
			'one row at a time': graph(
				'Start>Rows>Each.1>Tags>Gather>It>Each',
				rows,
				loop('Each'),
				split('Tags', 'tags'),
				gather(),
				ofRows,
			),
			'after a Limit of one': graph(
				'Start>Rows>One>Gather>It',
				rows,
				node('One', 'limit', 1),
				gather(),
				ofRows,
			),
			'the parts of one answer': graph(
				'Start>Call>List>Split>Gather>It',
				http('Call'),
				list,
				split(),
				gather(),
				reads("$('Call').item.json"),
			),
		},
		invalid: {
			Aggregate: {
				workflow: through(gather()),
				says: 'Multiple matches',
				severity: 'error',
				n8n: MULTIPLE,
			},
			'Summarize by group': {
				workflow: through(summary('team')),
				says: '"Sum" makes one item',
				n8n: MULTIPLE,
			},
			'Summarize after Split Out': {
				workflow: graph(
					'Start>List>Split>Sum>Next>It',
					list,
					split(),
					summary('', 'name'),
					reads("$('Split').item.json.name"),
				),
				says: '"Sum"',
				n8n: MULTIPLE,
			},
			'a CSV file': {
				workflow: through(node('File', 'convertToFile', 1.1)),
				says: '"File"',
				severity: 'error',
				n8n: MULTIPLE,
			},
			'an HTML table': {
				workflow: through(node('Table', 'html', 1.2, { operation: 'convertToHtmlTable' })),
				says: '"Table"',
				severity: 'error',
				n8n: MULTIPLE,
			},
			'Item Lists': {
				workflow: through(
					node('All', 'itemLists', 3.1, {
						operation: 'concatenateItems',
						aggregate: 'aggregateAllItemData',
					}),
				),
				says: '"All"',
				severity: 'error',
				n8n: MULTIPLE,
			},
			'after a loop': {
				workflow: graph(
					'Start>Rows>Each.1>Work>Each Each>Gather>It',
					rows,
					loop('Each'),
					gather(),
					ofRows,
				),
				says: '"Gather"',
				n8n: MULTIPLE,
			},
			flatMap: {
				workflow: throughCode(
					'return $input.all().flatMap((row) => row.json.tags.map((tag) => ({ json: { tag } })));',
				),
				says: 'pairedItem',
				n8n: UNTRACED,
			},
			'filter, then map': {
				workflow: throughCode(
					'return items.filter((row) => row.json.id > 1).map((row) => ({ json: row.json }));',
				),
				says: 'pairedItem',
				n8n: UNTRACED,
			},
			groups: {
				workflow: throughCode(
					'const teams = {};\nfor (const { json } of $input.all()) teams[json.team] = json.id;\nreturn Object.entries(teams).map(([team, id]) => ({ json: { team, id } }));',
				),
				says: 'pairedItem',
				n8n: UNTRACED,
			},
			'the values of an object': {
				workflow: throughCode(
					'const teams = {};\nfor (const row of $input.all()) teams[row.json.team] = { json: { id: row.json.id } };\nreturn Object.values(teams);',
				),
				says: 'pairedItem',
				n8n: UNTRACED,
			},
			reduce: {
				workflow: throughCode(
					'return items.reduce((all, row) => {\nfor (const tag of row.json.tags) all.push({ json: { tag } });\nreturn all;\n}, []);',
				),
				says: 'pairedItem',
				n8n: UNTRACED,
			},
			'a Map': {
				workflow: throughCode(
					'const teams = new Map();\nfor (const row of items) teams.set(row.json.team, { json: row.json });\nreturn [...teams.values()];',
				),
				says: 'pairedItem',
				n8n: UNTRACED,
			},
			'rows that are skipped': {
				workflow: throughCode(
					'const out = [];\nfor (const row of $input.all()) {\nif (row.json.id === 1) continue;\nout.push({ json: row.json });\n}\nreturn out;',
				),
				says: 'pairedItem',
				n8n: UNTRACED,
			},
			'a node of one item, further back': {
				workflow: graph(
					'Start>Data>Rows>Make>It',
					setFields('Data', { a: '1' }),
					rows,
					js('Make', 'return [{ a: 1 }, { a: 2 }];'),
					reads("$('Data').item.json.a"),
				),
				says: 'pairedItem',
				severity: 'error',
				n8n: UNTRACED,
			},
		},
	},
};

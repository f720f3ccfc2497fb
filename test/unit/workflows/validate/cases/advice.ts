import {
	ADA,
	after,
	chain,
	manualTrigger,
	setFields,
	webhook,
	code,
	expression,
	link,
	node,
	noOp,
	one,
	query,
	request,
	wire,
} from '../build';
import type { Cases } from './types';

const looping = (batchSize) =>
	wire(
		request(),
		{ Data: [[link('Loop')]], Loop: [[], [link('It')]], It: [[link('Loop')]] },
		node('Loop', 'splitInBatches', 3, { batchSize }),
	);

const select = (value) =>
	node('It', 'postgres', 2.5, {
		operation: 'executeQuery',
		query: `SELECT 1 WHERE name = '{{ ${value} }}'`,
	});
const called = (...nodes) => chain(webhook('Call'), ...nodes);
const copy = setFields('Copy', { table: 'orders', name: '={{ $json.body.name }}' });

export const advice: Cases = {
	'continue-on-fail': {
		valid: { onError: request({}, { onError: 'continueRegularOutput' }) },
		invalid: {
			'in a Set node': {
				workflow: one(
					'set',
					2,
					{ values: { string: [{ name: 'a', value: "={{ $('Data').itemMatching(5) }}" }] } },
					{ continueOnFail: true },
				),
				says: 'old form',
				fix: ['low', { onError: 'continueRegularOutput' }],
				n8n: { gives: [[ADA]] },
			},
			old: {
				workflow: after(
					node('It', 'stopAndError', 1, { errorMessage: 'Stopped' }, { continueOnFail: true }),
					noOp('Next'),
				),
				says: 'old form',
				fix: ['high', { onError: 'continueRegularOutput' }],
				n8n: { gives: [[ADA]] },
				fixed: { gives: [[ADA]] },
			},
		},
	},
	'retired-node': {
		valid: { current: one('code', 2) },
		invalid: { Function: { workflow: one('function', 1), says: 'Replace it with Code' } },
	},
	'outdated-version': {
		valid: { newest: one('noOp', 1) },
		invalid: {
			'with the same parameters': {
				workflow: one('merge', 3.1),
				says: 'carry over',
				fix: ['low', { typeVersion: 3.2 }],
			},
			'with its outputs swapped since': { workflow: one('splitInBatches', 2), says: 'add it anew' },
			'with a default changed since': { workflow: one('wait', 1), says: 'add it anew' },
		},
	},
	'execution-order': {
		valid: { v1: { ...after(), settings: { executionOrder: 'v1' } } },
		invalid: {
			none: {
				workflow: after(noOp('It')),
				node: null,
				says: 'old execution order',
				fix: ['low', { settings: { executionOrder: 'v1' } }],
			},
		},
	},
	'unguarded-call': {
		valid: {
			retried: request({}, { retryOnFail: true }),
			'an error workflow': { ...request(), settings: { errorWorkflow: 'a1' } },
			local: code('return [];'),
		},
		invalid: {
			bare: { workflow: request(), says: 'One failed call', fix: ['low', { retryOnFail: true }] },
		},
	},
	'unbatched-calls': {
		valid: { 'in batches': looping(20), 'no loop': request() },
		invalid: { 'one at a time': { workflow: looping(1), says: 'no pause' } },
	},
	'select-without-limit': {
		valid: {
			limited: query('SELECT * FROM orders LIMIT 10'),
			'a count': query('select count(*) from orders'),
		},
		invalid: { all: { workflow: query('-- no limit\nSELECT * FROM orders'), says: 'no limit' } },
	},
	'sql-injection': {
		valid: {
			'a constant': after(select('$json.name')),
			'a constant beside what a caller sent': called(
				copy,
				noOp('Step'),
				select("$('Copy').item.json.table + $json.table"),
			),
			'a constant from Code': called(
				node('Tables', 'code', 2, { jsCode: "return [{ name: 'orders' }];" }),
				select('$json.name'),
			),
			'a number': called(select('Number($json.body.id)')),
			'a parameter': query('SELECT 1 WHERE name = $1'),
			'a date': query("SELECT '{{ $now }}'"),
			whole: query('{{ $json.name }}'),
		},
		invalid: {
			'copied by a Set node': {
				workflow: called(copy, select('$json.name')),
				says: 'query parameter',
			},
			'passed on by Code': {
				workflow: called(
					node('Pass', 'code', 2, { jsCode: 'return items;' }),
					select('$json.body'),
				),
				says: 'query parameter',
			},
			fetched: {
				workflow: chain(manualTrigger(), node('Fetch', 'httpRequest', 4.2), select('$json.name')),
				says: 'query parameter',
			},
			pasted: {
				workflow: called(select('$json.body.name')),
				says: 'query parameter',
			},
		},
	},
	'restricted-access': {
		valid: { $vars: expression('={{ $vars.host }}') },
		invalid: {
			$env: { workflow: expression('={{ $env.HOST }}'), says: 'N8N_BLOCK_ENV_ACCESS_IN_NODE' },
			require: { workflow: code("return [require('crypto')];"), says: 'requires "crypto"' },
		},
	},
};

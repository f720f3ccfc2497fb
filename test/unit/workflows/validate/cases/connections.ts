import {
	after,
	agent,
	ai,
	attach,
	bareAgent,
	check,
	EQUALS,
	filter,
	link,
	model,
	node,
	noOp,
	one,
	wire,
	withTool,
} from '../build';
import type { Cases } from './types';

const plain = (rest = {}) => one('noOp', 1, {}, rest);
const dataTo = (...links) => ({ connections: { Data: { main: [links] } } });
const toAgent = (type) => ({ [type]: [[link('It', 0, type)]] });
const merge = (parameters, ...inputs) =>
	wire(one('merge', 3.2, parameters), { Data: [inputs.map((index) => link('It', index))] });
const routes = (parameters, outputs) =>
	wire(
		one('switch', 3.2, {
			rules: { values: [{ conditions: filter(EQUALS, 'Bob') }] },
			...parameters,
		}),
		{ It: outputs },
		noOp('Next'),
	);

export const connections: Cases = {
	'missing-link-end': {
		valid: { 'a name of Object': after(noOp('constructor'), noOp('valueOf')) },
		invalid: {
			'a missing target': {
				workflow: wire(plain(), { Data: [[link('It'), link('Removed step')]] }),
				node: 'Data',
				says: 'no node "Removed step"',
				fix: ['high', dataTo(link('It'))],
				n8n: { refusesToSave: /does not reference an existing node/ },
			},
			'a missing source': {
				workflow: wire(plain(), { 'Removed step': [[link('It')]] }),
				node: null,
				says: 'no node "Removed step"',
				fix: ['high', dataTo(link('It'))],
				n8n: { refusesToSave: /does not reference/ },
			},
			'an empty entry': {
				workflow: wire(plain(), { 'Removed step': [[]] }),
				node: null,
				says: 'Remove the entry',
				fix: ['high', dataTo(link('It'))],
				n8n: { refusesToSave: /does not reference/ },
			},
			'a target by id': {
				workflow: wire(plain({ id: 'a1' }), { Data: [[link('a1')]] }),
				node: 'Data',
				says: 'use "It"',
				fix: ['high', dataTo(link('It'))],
			},
			'a source by id': {
				workflow: wire(plain({ id: 'a1' }), { a1: [[link('Next')]] }, noOp('Next')),
				node: null,
				says: 'use "It"',
				fix: ['high', { connections: { It: { main: [[link('Next')]] } } }],
			},
			'a misspelling': {
				workflow: wire(after(noOp('Notify')), { Data: [[link('Notfy')]] }),
				node: 'Data',
				says: 'Did you mean "Notify"?',
				fix: ['medium', dataTo(link('Notify'))],
			},
		},
	},
	'connection-type': {
		valid: { 'a community sub-node': withTool(node('Tool', 'n8n-nodes-acme.lookup', 1)) },
		invalid: {
			'a model linked as memory': {
				workflow: attach(bareAgent(), model(), 'It', 'ai_memory'),
				node: 'Model',
				says: 'gives only "ai_languageModel"',
				fix: ['high', { connections: { Model: toAgent('ai_languageModel') } }],
				n8n: { fails: /sub-node must be connected/ },
			},
			backwards: {
				workflow: wire(
					bareAgent(),
					{ It: { ai_languageModel: [[link('Model', 0, 'ai_languageModel')]] } },
					model(),
				),
				says: 'gives only "main"',
				fix: ['high', { connections: { Model: toAgent('ai_languageModel') } }],
				n8n: { fails: /sub-node must be connected/ },
			},
			'a step used as a tool': {
				workflow: withTool(node('Tool', 'dateTime', 2)),
				node: 'Tool',
				says: 'n8n-nodes-base.dateTimeTool',
				fix: ['high', { type: 'n8n-nodes-base.dateTimeTool' }],
				n8n: { fails: /supplyData/ },
			},
			'a tool used as a step': {
				workflow: one('dateTimeTool', 2),
				says: 'has no inputs',
				fix: ['medium', { type: 'n8n-nodes-base.dateTime' }],
			},
			'into a trigger': { workflow: one('scheduleTrigger', 1.2), says: 'has no inputs' },
			'a parser that is switched off': {
				workflow: withTool(ai('Parser', 'outputParserStructured', 1.2), 'ai_outputParser'),
				says: 'as it is set up',
			},
			'a number for a type': {
				workflow: wire(plain(), { Data: { 0: [[link('It')]] } }),
				node: 'Data',
				says: 'Link them by main',
				fix: ['high', dataTo(link('It'))],
				n8n: { neverRuns: 'It' },
			},
			'filed under error': {
				workflow: wire(plain(), { Data: { error: [[link('It')]] } }),
				node: 'Data',
				says: 'main[1]',
				fix: [
					'medium',
					{
						nodes: [{}, { onError: 'continueErrorOutput' }, {}],
						connections: { Data: { main: [[], [link('It')]] } },
					},
				],
			},
		},
	},
	'unknown-output': {
		valid: {
			'the error output': wire(
				plain({ onError: 'continueErrorOutput' }),
				{ It: [[], [link('Next')]] },
				noOp('Next'),
			),
			'a fallback': routes({ options: { fallbackOutput: 'extra' } }, [[], [link('Next')]]),
			'a number of outputs set at run time': routes(
				{ mode: 'expression', numberOutputs: '={{ 9 }}' },
				[[], [], [], [], [], [link('Next')]],
			),
		},
		invalid: {
			'a third of If': {
				workflow: wire(check(filter(EQUALS)), { It: [[], [], [link('Next')]] }, noOp('Next')),
				says: 'has 2 outputs',
				n8n: { neverRuns: 'Next' },
			},
			'a fallback that is off': {
				workflow: routes({}, [[], [link('Next')]]),
				says: 'has 1 output,',
				n8n: { neverRuns: 'Next' },
			},
			'an error output that is off': {
				workflow: wire(
					plain(),
					{ It: [[link('Next')], [link('Alert')]] },
					noOp('Next'),
					noOp('Alert'),
				),
				says: 'continueErrorOutput',
				fix: ['medium', { onError: 'continueErrorOutput' }],
				n8n: { neverRuns: 'Alert' },
			},
			'a wrong index': {
				workflow: wire(plain(), { Data: [[], [], [link('It')]] }),
				node: 'Data',
				says: 'output 0',
				fix: ['high', dataTo(link('It'))],
			},
		},
	},
	'unknown-input': {
		valid: {
			'a fallback model': wire(
				agent({ needsFallback: true }),
				{ Spare: { ai_languageModel: [[link('It', 1, 'ai_languageModel')]] } },
				model('Spare'),
			),
		},
		invalid: {
			'a third of two': {
				workflow: merge({}, 0, 1, 2),
				says: 'has 2 main inputs',
				fix: ['medium', { parameters: { numberInputs: 3 } }],
				n8n: {
					gives: [
						[
							{ name: 'Ada', total: '12' },
							{ name: 'Ada', total: '12' },
						],
					],
				},
			},
			'a second of one': {
				workflow: wire(plain(), { Data: [[link('It', 1)]] }),
				says: 'input 0',
				fix: ['high', dataTo(link('It'))],
				n8n: { gives: [[]] },
			},
		},
	},
	'duplicate-link': {
		valid: { 'two inputs of one node': merge({}, 0, 1) },
		invalid: {
			twice: {
				workflow: wire(plain(), { Data: [[link('It'), link('It')]] }),
				node: 'Data',
				says: 'more than once',
				fix: ['high', dataTo(link('It'))],
			},
		},
	},
	'unlinked-input': {
		valid: { both: merge({ mode: 'chooseBranch' }, 0, 1) },
		invalid: { 'one of two': { workflow: merge({ mode: 'chooseBranch' }, 0), says: '"index": 1' } },
	},
};

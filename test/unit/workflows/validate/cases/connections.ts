import {
	ADA,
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
			'a sibling that has its link': {
				workflow: wire(after(noOp('Send 1')), { Data: [[link('Send 1'), link('Send 2')]] }),
				node: 'Data',
				says: 'Did you mean "Send 1"?',
				fix: ['low', dataTo(link('Send 1'))],
			},
			'a last step that was renamed': {
				workflow: wire(plain(), { Data: [[link('Former name')]] }),
				node: 'Data',
				says: 'Did you mean "It"?',
				fix: ['low', dataTo(link('It'))],
			},
			'a last step that is one of two': {
				workflow: wire(plain(), { Data: [[link('Former name')]] }, noOp('Spare')),
				node: 'Data',
				says: 'If it was renamed',
			},
			'a missing target': {
				workflow: wire(plain(), { Data: [[link('It'), link('Removed step')]] }),
				node: 'Data',
				says: 'no node "Removed step"',
				fix: ['high', dataTo(link('It'))],
				n8n: { refusesToSave: /does not reference an existing node/ },
				fixed: { gives: [[ADA]] },
			},
			'a missing source': {
				workflow: wire(plain(), { 'Removed step': [[link('It')]] }),
				node: null,
				says: 'no node "Removed step"',
				fix: ['high', dataTo(link('It'))],
				n8n: { refusesToSave: /does not reference/ },
				fixed: { gives: [[ADA]] },
			},
			'an empty entry': {
				workflow: wire(plain(), { 'Removed step': [[]] }),
				node: null,
				says: 'Remove the entry',
				fix: ['high', dataTo(link('It'))],
				n8n: { refusesToSave: /does not reference/ },
				fixed: { gives: [[ADA]] },
			},
			'a target by id': {
				workflow: wire(plain({ id: 'a1' }), { Data: [[link('a1')]] }),
				node: 'Data',
				says: 'use "It"',
				fix: ['high', dataTo(link('It'))],
				n8n: { refusesToSave: /does not reference/ },
				fixed: { gives: [[ADA]] },
			},
			'a source by id': {
				workflow: wire(plain({ id: 'a1' }), { a1: [[link('Next')]] }, noOp('Next')),
				node: null,
				says: 'use "It"',
				fix: ['high', { connections: { It: { main: [[link('Next')]] } } }],
				n8n: { refusesToSave: /does not reference/ },
				fixed: { reaches: 'Next' },
			},
			'a misspelling': {
				workflow: wire(after(noOp('Notify')), { Data: [[link('Notfy')]] }),
				node: 'Data',
				says: 'Did you mean "Notify"?',
				fix: ['medium', dataTo(link('Notify'))],
				n8n: { refusesToSave: /does not reference/ },
				fixed: { reaches: 'Notify' },
			},
		},
	},
	'connection-type': {
		valid: { 'a community sub-node': withTool(node('Tool', 'n8n-nodes-acme.lookup', 1)) },
		invalid: {
			'filed under error': {
				workflow: wire(
					one('code', 2, { jsCode: "throw new Error('Out of stock');" }),
					{ It: { error: [[link('Alert')]] } },
					noOp('Alert'),
				),
				says: 'main[1]',
				fix: [
					'medium',
					{
						nodes: [{}, {}, { onError: 'continueErrorOutput' }, {}],
						connections: { It: { main: [[], [link('Alert')]] } },
					},
				],
				n8n: { fails: /Out of stock/ },
				fixed: { reaches: 'Alert' },
			},
			'filed under the name of an output': {
				workflow: wire(check(filter(EQUALS, 'Bob')), { It: { false: [[link('No')]] } }, noOp('No')),
				says: 'Link them by main',
				fix: ['high', { connections: { It: { main: [[], [link('No')]] } } }],
				n8n: { neverRuns: 'No' },
				fixed: { reaches: 'No' },
			},
			'filed under another word': {
				workflow: wire(plain(), { Data: { failure: [[link('It')]] } }),
				node: 'Data',
				says: 'Link them by main',
				fix: ['low', dataTo(link('It'))],
			},
			'a model linked as memory': {
				workflow: attach(bareAgent(), model(), 'It', 'ai_memory'),
				node: 'Model',
				says: 'gives only "ai_languageModel"',
				fix: ['high', { connections: { Model: toAgent('ai_languageModel') } }],
				n8n: { fails: /sub-node must be connected/ },
				fixed: { gives: [[{ output: 'Hi' }]] },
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
				fixed: { gives: [[{ output: 'Hi' }]] },
			},
			'a step used as a tool': {
				workflow: withTool(node('Tool', 'dateTime', 2)),
				node: 'Tool',
				says: 'n8n-nodes-base.dateTimeTool',
				fix: ['high', { type: 'n8n-nodes-base.dateTimeTool' }],
				n8n: { fails: /supplyData/ },
				fixed: { gives: [[{ output: 'Hi' }]] },
			},
			'a tool used as a step': {
				workflow: one('dateTimeTool', 2),
				says: 'has no inputs',
				fix: ['low', { type: 'n8n-nodes-base.dateTime' }],
				severity: 'warning',
				n8n: { reaches: 'It' },
			},
			'into a trigger': {
				workflow: one('executeWorkflowTrigger', 1),
				says: 'has no inputs',
				severity: 'warning',
				n8n: { gives: [[ADA]] },
			},
			'a parser that is switched off': {
				workflow: withTool(ai('Parser', 'outputParserStructured', 1.2), 'ai_outputParser'),
				says: 'as it is set up',
				severity: 'warning',
				n8n: { gives: [[{ output: 'Hi' }]] },
			},
			'a number for a type': {
				workflow: wire(plain(), { Data: { 0: [[link('It')]] } }),
				node: 'Data',
				says: 'Link them by main',
				fix: ['high', dataTo(link('It'))],
				n8n: { neverRuns: 'It' },
				fixed: { gives: [[ADA]] },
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
			'only an error output that is off': {
				workflow: wire(plain(), { Data: [[], [link('It')]] }),
				node: 'Data',
				says: 'output 0',
				fix: ['low', dataTo(link('It'))],
			},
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
				fix: ['low', { onError: 'continueErrorOutput' }],
				n8n: { neverRuns: 'Alert' },
				severity: 'warning',
			},
			'a wrong index': {
				workflow: wire(plain(), { Data: [[], [], [link('It')]] }),
				node: 'Data',
				says: 'output 0',
				fix: ['high', dataTo(link('It'))],
				n8n: { neverRuns: 'It' },
				fixed: { gives: [[ADA]] },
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
			'a second that only makes the node wait': {
				workflow: wire(
					plain(),
					{ Data: [[link('It'), link('Side')]], Side: [[link('It', 1)]] },
					noOp('Side'),
				),
				severity: 'warning',
				says: 'input 0',
				fix: ['low', { connections: { Side: { main: [[link('It')]] } } }],
				n8n: { gives: [[ADA]] },
			},
			'a third of two': {
				workflow: merge({}, 0, 1, 2),
				says: 'has 2 main inputs',
				fix: ['low', { parameters: { numberInputs: 3 } }],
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
				fixed: { gives: [[ADA]] },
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
				fix: ['low', dataTo(link('It'))],
			},
		},
	},
	'unlinked-input': {
		valid: { both: merge({ mode: 'chooseBranch' }, 0, 1) },
		invalid: { 'one of two': { workflow: merge({ mode: 'chooseBranch' }, 0), says: '"index": 1' } },
	},
};

import {
	ADA,
	after,
	attach,
	model,
	FLAKY_URL,
	ai,
	chain,
	link,
	manualTrigger,
	node,
	noOp,
	one,
	request,
	wire,
} from '../build';
import type { Cases } from './types';

const refused = { refusesToSave: /400/ };
const failing = (rest) =>
	after(node('It', 'stopAndError', 1, { errorMessage: 'Stopped here' }, rest), noOp('Next'));

const grouped = (...nodeIds) => ({
	...after(...['a', 'b', 'c'].map((id) => noOp(id, { id }))),
	nodeGroups: [{ id: 'g', name: 'Steps', nodeIds }],
});

export const structure: Cases = {
	'malformed-workflow': {
		valid: { 'an output with no links': wire(one('noOp', 1), { It: [null, []] }) },
		invalid: {
			'not an object': { workflow: [], node: null, says: 'this is a list' },
			'no nodes': { workflow: { connections: {} }, node: null, says: '"nodes" must be a list' },
			'a node with no name': {
				workflow: { nodes: [{ type: 'x' }], connections: {} },
				node: null,
				says: 'nodes[0] needs a "name"',
				n8n: refused,
			},
			'a version as text': {
				workflow: one('noOp', '1'),
				says: 'must be a number',
				fix: ['high', { typeVersion: 1 }],
				n8n: refused,
				fixed: { gives: [[ADA]] },
			},
			'no position': {
				workflow: wire(after(), { Data: [[link('It')]] }, noOp('It', { position: undefined })),
				says: 'two numbers',
				fix: ['high', { position: [440, 0] }],
				n8n: refused,
				fixed: { gives: [[ADA]] },
			},
			'links that are not grouped by output': {
				workflow: wire(one('noOp', 1), { Data: [link('It')] }),
				node: 'Data',
				says: 'for each output',
				fix: ['high', { connections: { Data: { main: [[link('It')]] } } }],
				n8n: refused,
				fixed: { gives: [[ADA]] },
			},
			'a negative index': {
				workflow: wire(one('noOp', 1), { Data: [[link('It', -1)]] }),
				node: 'Data',
				says: 'connections.Data.main[0][0]',
				n8n: refused,
			},
		},
	},
	'duplicate-name': {
		valid: {
			'names that differ in case': after(noOp('It'), noOp('it')),
			'names of Object': after(noOp('constructor'), noOp('toString')),
		},
		invalid: {
			'a note of the same name': {
				workflow: wire(
					{ ...after(), nodes: [...after().nodes, node('It', 'stickyNote', 1)] },
					{ Data: [[link('It')]] },
					noOp('It'),
				),
				says: 'such as "It 2"',
				fix: ['high', { nodes: [{}, {}, { name: 'It 2' }, { name: 'It' }] }],
				n8n: { refusesToSave: /Duplicate node name/ },
				fixed: { gives: [[ADA]] },
			},
			'two of one name': {
				workflow: wire(one('noOp', 1), {}, noOp('It')),
				says: 'such as "It 2"',
				fix: ['low', { nodes: [{}, {}, { name: 'It' }, { name: 'It 2' }] }],
				n8n: { refusesToSave: /Duplicate node name/ },
			},
		},
	},
	'duplicate-id': {
		valid: { 'no ids': after(noOp('It')) },
		invalid: {
			'two of one id': {
				workflow: after(noOp('First', { id: 'a' }), noOp('It', { id: 'a' })),
				says: 'same id as "First"',
				fix: ['high', { id: expect.stringMatching(/^[\da-f-]{36}$/) }],
				n8n: { refusesToSave: /share the node ID/ },
				fixed: { gives: [[ADA]] },
			},
		},
	},
	'node-group': {
		valid: { 'a chain': grouped('a', 'b', 'c') },
		invalid: {
			'with a gap': {
				workflow: grouped('a', 'c'),
				node: null,
				says: 'group "Steps"',
				n8n: { refusesToSave: /single connected subgraph/ },
			},
		},
	},
	'unknown-type': {
		valid: {
			'a generated tool': one('slackTool', 2.3),
			'an approval tool': one('slackHitlTool', 2.3),
			'a community node': one('n8n-nodes-acme.slack', 1),
		},
		invalid: {
			'the removed Start node': {
				workflow: chain(node('It', 'start', 1), noOp('Next')),
				says: 'manualTrigger',
				fix: ['medium', { type: 'n8n-nodes-base.manualTrigger' }],
				n8n: { fails: /Unrecognized node type/ },
				fixed: { reaches: 'Next' },
			},
			'a misspelling': {
				workflow: one('noOpp', 1),
				says: 'Did you mean "n8n-nodes-base.noOp"?',
				fix: ['high', { type: 'n8n-nodes-base.noOp' }],
				n8n: { fails: /Unrecognized node type/ },
				fixed: { gives: [[ADA]] },
			},
			'a short prefix': {
				workflow: one('nodes-base.noOp', 1),
				says: '"n8n-nodes-base.noOp"',
				fix: ['high', { type: 'n8n-nodes-base.noOp' }],
				n8n: { fails: /Unrecognized node type/ },
				fixed: { gives: [[ADA]] },
			},
			'a misspelt package': {
				workflow: one('n8n-nodes-bsae.noOp', 1),
				says: '"n8n-nodes-base.noOp"',
				fix: ['high', { type: 'n8n-nodes-base.noOp' }],
				n8n: { fails: /Unrecognized node type/ },
				fixed: { gives: [[ADA]] },
			},
			'no scope': {
				workflow: attach(
					one('n8n-nodes-langchain.agent', 2, { promptType: 'define', text: 'Hello' }),
					model(),
					'It',
					'ai_languageModel',
				),
				says: '"@n8n/n8n-nodes-langchain.agent"',
				fix: ['high', { type: '@n8n/n8n-nodes-langchain.agent' }],
				n8n: { fails: /Unrecognized node type/ },
				fixed: { gives: [[{ output: 'Hi' }]] },
			},
			'no prefix': {
				workflow: after(noOp('It', { type: 'NoOp' })),
				says: 'noOp',
				fix: ['high', { type: 'n8n-nodes-base.noOp' }],
				n8n: { fails: /Unrecognized node type/ },
				fixed: { gives: [[ADA]] },
			},
			'a disabled one': {
				workflow: one('quantumLedger', 1, {}, { disabled: true }),
				says: 'Search the node types',
				n8n: { fails: /Unrecognized node type/ },
			},
		},
	},
	'unchecked-node': {
		valid: { 'a built-in node': one('noOp', 1) },
		invalid: {
			'a package that is not installed': {
				workflow: one('@acme/n8n-nodes-crm.lead', 1),
				says: '"@acme/n8n-nodes-crm" is not installed',
			},
		},
	},
	'unknown-version': {
		valid: { 'an old one': one('set', 1) },
		invalid: {
			'code for the namesake': {
				workflow: after(ai('It', 'code', 2, { jsCode: 'return $input.all();' })),
				says: 'n8n-nodes-base.code',
				fix: ['high', { type: 'n8n-nodes-base.code' }],
				n8n: { fails: /code/i },
				fixed: { gives: [[ADA]] },
			},
			'a minor version that runs': {
				workflow: one('noOp', 1.1),
				severity: 'warning',
				says: 'no version 1.1',
				fix: ['low', { typeVersion: 1 }],
				n8n: { gives: [[ADA]] },
			},
			'too new': {
				workflow: request({}, { typeVersion: 4.99 }),
				says: 'no version 4.99',
				fix: ['high', { typeVersion: expect.closeTo(4.4, 0) }],
				n8n: { fails: /version|undefined/i },
				fixed: { gives: [[{ status: 'ok' }]] },
			},
			'parameters of an older generation': {
				workflow: one('if', 9, { conditions: { string: [{ value1: 'a', value2: 'b' }] } }),
				says: 'Use version 1',
				fix: ['high', { typeVersion: 1 }],
				n8n: { fails: /version|undefined/i },
				fixed: { gives: [[], [ADA]] },
			},
			'the namesake in the other package': {
				workflow: one('openAi', 1.8, { resource: 'image' }),
				says: 'langchain.openAi',
				fix: ['low', { type: '@n8n/n8n-nodes-langchain.openAi' }],
				severity: 'warning',
			},
			none: {
				workflow: one('noOp', undefined),
				severity: 'warning',
				says: 'no typeVersion',
				fix: ['low', { typeVersion: 1 }],
			},
		},
	},
	'node-settings': {
		valid: {
			retries: request(
				{},
				{
					retryOnFail: true,
					maxTries: 5,
					waitBetweenTries: 5000,
					onError: 'continueRegularOutput',
				},
			),
		},
		invalid: {
			'onError in lower case': {
				workflow: failing({ onError: 'continueregularoutput' }),
				says: 'Did you mean',
				fix: ['high', { onError: 'continueRegularOutput' }],
				n8n: { fails: /Stopped here/ },
				fixed: { reaches: 'Next' },
			},
			'a switch that changes the items': {
				workflow: request({}, { executeOnce: 'true' }),
				says: 'true or false',
				fix: ['low', { executeOnce: true }],
			},
			'an unknown onError': {
				workflow: failing({ onError: 'continueRegularOuput' }),
				says: 'Did you mean "continueRegularOutput"?',
				fix: ['medium', { onError: 'continueRegularOutput' }],
				n8n: { fails: /Stopped here/ },
				fixed: { reaches: 'Next' },
			},
			'a switch as text': {
				workflow: request({ url: FLAKY_URL }, { retryOnFail: 'true', waitBetweenTries: 1 }),
				says: 'true or false',
				fix: ['high', { retryOnFail: true }],
				n8n: { fails: /Service unavailable/ },
				fixed: { gives: [[{ ok: true }]] },
			},
			'tries as words': {
				workflow: request({}, { retryOnFail: true, maxTries: 'three' }),
				says: 'from 2 to 5',
			},
			'too many tries': {
				workflow: request({}, { retryOnFail: true, maxTries: 10 }),
				severity: 'warning',
				says: 'from 2 to 5',
			},
		},
	},
	'workflow-settings': {
		valid: {
			'an alias of a zone': {
				...after(),
				settings: { timezone: 'Asia/Kolkata', executionOrder: 'v1' },
			},
		},
		invalid: {
			zone: {
				workflow: { ...after(), settings: { timezone: 'Europe/Atlantis' } },
				node: null,
				says: 'no time zone "Europe/Atlantis"',
			},
			order: {
				workflow: { ...after(), settings: { executionOrder: 'v2' } },
				node: null,
				says: '"executionOrder" cannot be "v2"',
			},
		},
	},
	'no-trigger': {
		valid: { 'a community trigger': chain(node('It', 'n8n-nodes-acme.leadTrigger', 1)) },
		invalid: {
			none: { workflow: chain(noOp('First'), noOp('Second')), node: null, says: 'before "First"' },
			disabled: {
				workflow: chain({ ...manualTrigger(), disabled: true }, noOp('It')),
				node: null,
				says: 'Enable "Start"',
			},
		},
	},
	'unreachable-node': {
		valid: { 'a disabled spare': wire(after(), {}, noOp('Spare', { disabled: true })) },
		invalid: {
			'a part that is cut off': {
				workflow: wire(after(noOp('It'), noOp('Next')), { Data: [] }),
				says: 'and the 1 node after it',
			},
			'a loop that is cut off': {
				workflow: wire(after(noOp('It'), noOp('Next')), { Data: [], Next: [[link('It')]] }),
				says: 'No trigger leads',
			},
			'a sub-node that serves nothing': {
				workflow: wire(after(), {}, ai('It', 'toolCalculator', 1)),
				says: 'No trigger leads',
			},
		},
	},
	'too-many-of-type': {
		valid: {
			'two schedules': wire(
				after(),
				{},
				node('A', 'scheduleTrigger', 1.2),
				node('B', 'scheduleTrigger', 1.2),
			),
		},
		invalid: {
			'two manual triggers': {
				workflow: wire(after(), {}, node('It', 'manualTrigger', 1)),
				says: 'only 1 "Manual Trigger"',
			},
		},
	},
};

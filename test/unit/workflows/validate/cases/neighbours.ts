import {
	after,
	agent,
	ai,
	attach,
	bareAgent,
	chain,
	link,
	model,
	node,
	noOp,
	one,
	respond,
	webhook,
	wire,
	withTool,
} from '../build';
import type { Cases } from './types';

const plain = (rest = {}) => one('noOp', 1, {}, rest);
const loop = (outputs) =>
	wire(one('splitInBatches', 3), { It: outputs, Each: [[link('It')]] }, noOp('Each'));
const page = (name, parameters = {}) => node(name, 'form', 1, parameters);
const form = () => node('Form', 'formTrigger', 2.2, { formTitle: 'Hello' });

export const neighbours: Cases = {
	'required-sub-node': {
		valid: {
			'a disabled second model': attach(
				agent(),
				model('Spare', { disabled: true }),
				'It',
				'ai_languageModel',
			),
		},
		invalid: {
			'no model': {
				workflow: bareAgent(),
				says: 'needs a "Chat Model"',
				n8n: { fails: /must be connected and enabled/ },
			},
			'a disabled model': {
				workflow: attach(bareAgent(), model('Model', { disabled: true }), 'It', 'ai_languageModel'),
				says: 'Enable "Model"',
				n8n: { fails: /must be connected and enabled/ },
			},
			'no output parser': {
				workflow: agent({ hasOutputParser: true }),
				severity: 'suggestion',
				says: 'free text',
			},
			'two models': {
				workflow: attach(agent(), model('Spare'), 'It', 'ai_languageModel'),
				says: 'takes 1 ai_languageModel',
				n8n: { fails: /Only 1 ai_languageModel/ },
			},
			'a store with no embeddings': {
				workflow: withTool(
					ai('Store', 'vectorStoreInMemory', 1.3, {
						mode: 'retrieve-as-tool',
						toolDescription: 'Notes',
					}),
				),
				node: 'Store',
				says: '"Embedding"',
				n8n: { fails: /Embedding|sub-node/ },
			},
		},
	},
	'webhook-response': {
		valid: {
			paired: chain(webhook('It', { responseMode: 'responseNode' }), noOp('Step'), respond()),
			'answering a Wait': chain(
				webhook('It'),
				node('Wait', 'wait', 1.1, { resume: 'webhook', responseMode: 'responseNode' }),
				respond(),
			),
		},
		invalid: {
			'an unused Respond node after an old Webhook': {
				workflow: chain({ ...webhook('It'), typeVersion: 1.1 }, respond()),
				severity: 'suggestion',
				says: 'answer by itself',
				fix: ['low', { parameters: { responseMode: 'responseNode' } }],
				n8n: { answers: /^200 .*Workflow was started/ },
			},
			'no Respond node after an old Webhook': {
				workflow: chain(
					{ ...webhook('It', { responseMode: 'responseNode' }), typeVersion: 1.1 },
					noOp('Step'),
				),
				severity: 'warning',
				says: 'none comes after it',
				n8n: { answers: /^200/ },
			},
			'no Respond node': {
				workflow: chain(webhook('It', { responseMode: 'responseNode' }), noOp('Step')),
				says: 'none comes after it',
				n8n: { answers: /^500 .*No Respond to Webhook node/ },
			},
			'an unused Respond node': {
				workflow: chain(webhook('It'), respond()),
				says: 'answer by itself',
				fix: ['high', { parameters: { responseMode: 'responseNode' } }],
				n8n: { answers: /^500 .*Unused Respond to Webhook/ },
				fixed: { answers: /^200 .*ada@example/ },
			},
			'a disabled Respond node': {
				workflow: chain(webhook('It', { responseMode: 'responseNode' }), {
					...respond(),
					disabled: true,
				}),
				severity: 'warning',
				says: 'is disabled',
				n8n: { answers: /^200 $/ },
			},
			'no Webhook': {
				workflow: after(respond('It')),
				says: 'no call to answer',
				n8n: { fails: /No Webhook node/ },
			},
			'after a new Form Trigger': {
				workflow: chain(form(), respond()),
				node: 'Form',
				says: 'Form Ending',
			},
		},
	},
	'form-page': {
		valid: { pages: chain(form(), page('Page'), page('End', { operation: 'completion' })) },
		invalid: {
			'no Form Trigger': {
				workflow: after(page('It')),
				says: 'No Form Trigger',
				n8n: { fails: /Form Trigger node must be set/ },
			},
			'a page after the ending': {
				workflow: chain(form(), page('It', { operation: 'completion' }), page('Page')),
				says: 'ends the form',
			},
		},
	},
	'unlinked-error-output': {
		valid: {
			linked: wire(
				plain({ onError: 'continueErrorOutput' }),
				{ It: [[], [link('Alert')]] },
				noOp('Alert'),
			),
		},
		invalid: {
			open: {
				workflow: plain({ onError: 'continueErrorOutput' }),
				says: 'Link output 1',
				fix: ['low', expect.not.objectContaining({ onError: expect.anything() })],
			},
		},
	},
	'open-loop': {
		valid: { closed: loop([[], [link('Each')]]) },
		invalid: {
			swapped: { workflow: loop([[link('Each')]]), says: 'is on "done"' },
			'no way back': {
				workflow: wire(loop([[], [link('Each')]]), { Each: [] }),
				says: 'back to it',
			},
		},
	},
};

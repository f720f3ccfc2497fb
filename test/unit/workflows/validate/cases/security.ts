import { FAKE } from '../../../../support/secrets';
import { after, ai, chain, code, node, noOp, request, webhook, wire } from '../build';
import type { Cases } from './types';

const header = (name, value) =>
	request({ sendHeaders: true, headerParameters: { parameters: [{ name, value }] } });
const pinned = (json, name = 'It') => ({ ...after(noOp('It')), pinData: { [name]: [{ json }] } });
const live = (workflow, settings = {}) => ({ ...workflow, active: true, settings });
const hooked = (rest = {}) => chain(webhook('Hook'), noOp('It', rest));
const nested = Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), {});

export const security: Cases = {
	'hardcoded-secret': {
		valid: {
			'an expression': header('Authorization', '=Bearer {{ $vars.token }}'),
			'a placeholder': header('X-Api-Key', 'YOUR_API_KEY'),
			'an ordinary header': header('X-Request-Id', FAKE.header),
		},
		invalid: {
			'a key in code': {
				workflow: code(`const a = '${FAKE.github}';\nreturn [];`),
				says: 'jsCode: GitHub token ghp_•',
			},
			'a literal header': {
				workflow: header('X-Api-Key', FAKE.header),
				says: 'headerParameters.parameters[0].value',
			},
			'a disabled node': {
				workflow: after(noOp('It', { disabled: true, notes: FAKE.aws })),
				says: 'AWS access key',
			},
			'a sticky note': {
				workflow: wire(after(), {}, node('It', 'stickyNote', 1, { content: FAKE.slack })),
				says: 'Slack token',
			},
			'a node that is not installed': {
				workflow: after(node('It', 'n8n-nodes-other.pay', 1, { key: FAKE.stripe })),
				says: 'Stripe key',
			},
		},
	},
	'pinned-secret': {
		valid: { 'plain data': pinned({ total: 12 }), 'endless nesting': pinned(nested) },
		invalid: {
			'a header': {
				workflow: pinned({ headers: { authorization: `Bearer ${FAKE.header}` } }),
				says: 'unpin',
			},
			'a deleted node': {
				workflow: pinned({ key: FAKE.stripe }, 'Gone'),
				node: null,
				says: 'a deleted node',
			},
		},
	},
	'pinned-personal-data': {
		valid: {
			'made-up and role addresses': pinned({
				to: 'ada@example.com',
				from: 'no-reply@shop.org',
				logo: 'logo@2x.png',
			}),
			'numbers that are ids': pinned({
				id: '4539578763621486',
				created: 1735689600123,
				card: '4242 4242 4242 4242',
			}),
			'a wrong checksum': pinned({ code: 'GB82WEST12345698765433' }),
		},
		invalid: {
			'addresses, each counted once': {
				workflow: pinned({
					to: ['ada@post.localdomain', 'ada@post.localdomain'],
					text: 'Ask bo@post.localdomain.',
				}),
				says: '(2 email addresses)',
			},
			'phones and birthdays': {
				workflow: pinned({ 'Mobile Phone': '+44 7700 900123', date_of_birth: '1990-01-02' }),
				says: '(1 phone number, 1 date of birth)',
			},
			'a card': {
				workflow: pinned({ note: 'paid with 4539 5787 6362 1486' }),
				says: '(1 payment card number)',
			},
			'an account': {
				workflow: pinned({ pay: 'GB82 WEST 1234 5698 7654 32' }),
				says: '(1 bank account number)',
			},
		},
	},
	'open-endpoint': {
		valid: {
			'header authentication': chain(webhook('It', { authentication: 'headerAuth' })),
			'allowed addresses': chain(webhook('It', { options: { ipWhitelist: '127.0.0.1' } })),
			'a chat that is not public': chain(ai('It', 'chatTrigger', 1.1)),
			'a call that goes out': request(),
		},
		invalid: {
			'a webhook': { workflow: chain(webhook('It')), says: 'no authentication' },
			'a form': { workflow: chain(node('It', 'formTrigger', 2.2)), says: 'Form Trigger' },
			'a public chat': {
				workflow: chain(ai('It', 'chatTrigger', 1.1, { public: true })),
				says: 'Chat Trigger',
			},
			'an MCP server': { workflow: chain(ai('It', 'mcpTrigger', 2)), says: 'MCP Server' },
		},
	},
	'no-error-handling': {
		valid: {
			'not published': hooked(),
			'an error workflow': live(hooked(), { errorWorkflow: 'a1' }),
			'an error output': live(hooked({ onError: 'continueErrorOutput' })),
			'an Error Trigger': live(wire(hooked(), {}, node('Failed', 'errorTrigger', 1))),
			'a sub-workflow': live(chain(node('Called', 'executeWorkflowTrigger', 1), noOp('It'))),
		},
		invalid: { published: { workflow: live(hooked()), node: null, says: 'nobody is told' } },
	},
	'keeps-execution-data': {
		valid: {
			"the instance's default": live(after(), { saveDataSuccessExecution: 'DEFAULT' }),
			'failures only': live(after(), {
				saveDataSuccessExecution: 'none',
				saveDataErrorExecution: 'all',
			}),
		},
		invalid: {
			all: {
				workflow: live(after(), { saveDataSuccessExecution: 'all' }),
				node: null,
				says: 'every run',
			},
		},
	},
};

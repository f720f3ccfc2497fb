import {
	ADA,
	after,
	ai,
	attach,
	bareAgent,
	chain,
	node,
	noOp,
	one,
	OWN_URL,
	request,
	schedule,
	wire,
	body,
	sheet,
} from '../build';
import type { Cases } from './types';

const hasIssues = { fails: /has issues/ };
const changed = (parameters) => ({ parameters });
const slack = (rest = {}) => one('slack', 2.3, { resource: 'user', operation: 'getAll' }, rest);

export const parameters: Cases = {
	'required-parameter': {
		valid: {
			'of another operation': slack(),
			'JSON that an expression may leave unused': request({ sendBody: '={{ false }}' }),
			'a schedule that falls back on the default': chain(
				node('It', 'scheduleTrigger', 1.2, { rule: {} }),
			),
			'the default schedule': chain(node('It', 'scheduleTrigger', 1.2)),
			'a Merge by position': one('merge', 3.2, { mode: 'combine', combineBy: 'combineByPosition' }),
			'in a disabled node': request({ url: '' }, { disabled: true }),
			'an expression': request({ url: '={{ $json.name }}' }),
		},
		invalid: {
			empty: { workflow: request({ url: '' }), says: '"URL" (url) is required', n8n: hasIssues },
			'left out': { workflow: one('stopAndError', 1), says: '(errorMessage)', n8n: hasIssues },
			'an empty locator': {
				workflow: sheet({ __rl: true, mode: 'list', value: '' }),
				says: '(documentId)',
				n8n: hasIssues,
			},
			'in a list of entries': {
				workflow: one('sort', 1, { sortFieldsUi: { sortField: [{ fieldName: '' }] } }),
				says: 'sortFieldsUi.sortField[0].fieldName',
				n8n: hasIssues,
			},
			'too few entries': {
				workflow: chain(node('It', 'executeWorkflowTrigger', 1.1), noOp('Next')),
				says: 'At least 1',
			},
			'a JSON body': { workflow: body(''), says: '(jsonBody)', n8n: { fails: /not valid JSON/ } },
			'JSON headers': {
				workflow: request({ sendHeaders: true, specifyHeaders: 'json' }),
				says: '(jsonHeaders)',
				n8n: { fails: /not valid JSON/ },
			},
			'a JSON query': {
				workflow: request({ sendQuery: true, specifyQuery: 'json' }),
				says: '(jsonQuery)',
				n8n: { fails: /not valid JSON/ },
			},
			'the fields that a Merge matches': {
				workflow: one('merge', 3.2, { mode: 'combine' }),
				says: '(fieldsToMatchString)',
				n8n: { fails: /at least one pair of fields/ },
			},
			'the fields of a Sort': {
				workflow: one('sort', 1),
				says: '(sortFieldsUi)',
				n8n: { fails: /No sorting specified/ },
			},
			'the rules of a schedule': {
				workflow: chain(node('It', 'scheduleTrigger', 1.2, { rule: { interval: [] } })),
				says: '(rule)',
				n8n: { fails: /interval/ },
			},
			'a lone =': { workflow: request({ url: '=' }), severity: 'warning', says: 'is required' },
			'in a node that lies aside': {
				workflow: wire(after(), {}, node('It', 'stopAndError', 1)),
				severity: 'warning',
				says: 'is required',
			},
		},
	},
	'unknown-option': {
		valid: {
			'an expression': request({ method: '={{ $json.name }}' }),
			'a list that is loaded': attach(
				bareAgent(),
				ai('Model', 'lmChatOpenAi', 1, { model: 'tomorrow-1' }),
				'It',
				'ai_languageModel',
			),
		},
		invalid: {
			'an operation in lower case': {
				workflow: one('dateTime', 2, { operation: 'getcurrentdate' }),
				says: '"getCurrentDate"',
				fix: ['high', changed({ operation: 'getCurrentDate' })],
				n8n: { gives: [[]] },
				fixed: { gives: [[{ currentDate: expect.any(String) }]] },
			},
			'the opposite of an operation': {
				workflow: one('googleDrive', 3, { operation: 'undownload' }),
				says: '"download"',
				fix: ['low', changed({ operation: 'download' })],
			},
			'one that a service may know': {
				workflow: one('github', 1, {
					resource: 'repository',
					operation: 'getIssues',
					getRepositoryIssuesFilters: { sort: 'reactions' },
				}),
				severity: 'warning',
				says: 'no option "reactions"',
			},
			'a third of two choices': {
				workflow: one('limit', 1, { keep: 'newest' }),
				severity: 'warning',
				says: 'no option "newest"',
				n8n: { gives: [[ADA]] },
			},
			'an operation': {
				workflow: one('dateTime', 2, { operation: 'getCurentDate' }),
				says: 'Did you mean "getCurrentDate"?',
				fix: ['medium', changed({ operation: 'getCurrentDate' })],
				n8n: { gives: [[]] },
				fixed: { gives: [[{ currentDate: expect.any(String) }]] },
			},
			'an empty operation': {
				workflow: one('dateTime', 2, { operation: '' }),
				says: 'no option ""',
				n8n: { gives: [[]] },
			},
			'of another resource': {
				workflow: one('slack', 2.3, { resource: 'user', operation: 'archive' }),
				says: 'for the resource "user"',
			},
			'a method': {
				workflow: request({ method: 'FETCH' }),
				says: 'no option "FETCH"',
				n8n: { fails: /Bad request/ },
			},
			'an expression where none is taken': {
				workflow: one('dateTime', 2, { operation: '={{ $json.name }}' }),
				says: 'does not take an expression',
				n8n: { gives: [[]] },
			},
			'one of several': {
				workflow: schedule({ field: 'weeks', triggerAtDay: [1, 'Friday'] }),
				says: 'no option "Friday"',
			},
			'Custom API Call': {
				workflow: one('slack', 2.3, { resource: '__CUSTOM_API_CALL__' }),
				says: 'HTTP Request',
			},
			'the old Python': {
				workflow: one('code', 2, { language: 'python' }),
				severity: 'warning',
				says: 'pythonNative',
			},
		},
	},
	'parameter-type': {
		valid: {
			'a numeral': one('limit', 1, { maxItems: '3' }),
			'an expression': one('limit', 1, { maxItems: '={{ 3 }}' }),
		},
		invalid: {
			'"true" that the first If compares with text': {
				workflow: one('if', 1, {
					conditions: { boolean: [{ value1: "={{ 'true' }}", value2: 'true' }] },
				}),
				severity: 'warning',
				says: 'true or false',
				fix: ['low', changed({ conditions: { boolean: [{ value2: true }] } })],
				n8n: { gives: [[ADA], []] },
			},
			'text for a number': {
				workflow: one('splitInBatches', 3, { batchSize: 'ten' }),
				says: 'must be a number',
				n8n: { gives: [[], []] },
			},
			'text for a switch': { workflow: request({ sendBody: 'yes' }), says: 'true or false' },
			'"false"': {
				workflow: one('set', 3.4, { includeOtherFields: 'false' }),
				says: 'true or false',
				fix: ['high', changed({ includeOtherFields: false })],
				n8n: { gives: [[ADA]] },
				fixed: { gives: [[{}]] },
			},
			'text that the first If only compares': {
				workflow: one('if', 1, {
					conditions: { boolean: [{ value1: '={{ $json.name }}', value2: 'Ada' }] },
				}),
				severity: 'warning',
				says: 'true or false',
				n8n: { gives: [[{ name: 'Ada', total: '12' }], []] },
			},
			'an object for text': {
				workflow: request({ url: { href: OWN_URL } }),
				says: 'must be text',
				n8n: { fails: /must be a string/ },
			},
			'an object that is passed on': {
				workflow: one('set', 2, {
					keepOnlySet: true,
					values: { string: [{ name: 'a', value: { b: 1 } }] },
				}),
				severity: 'warning',
				says: 'must be text',
				n8n: { gives: [[{ a: { b: 1 } }]] },
			},
			'text for a column mapping': {
				workflow: sheet(
					{ __rl: true, mode: 'id', value: '1A' },
					{ operation: 'append', columns: 'name' },
				),
				severity: 'warning',
				says: '"mappingMode"',
			},
			'text for a collection': {
				workflow: request({ options: 'fast' }),
				says: 'must be an object',
			},
			'a lone entry': {
				workflow: one('sort', 1, { sortFieldsUi: { sortField: { fieldName: 'name' } } }),
				says: 'a list of entries',
				fix: ['high', changed({ sortFieldsUi: { sortField: [{ fieldName: 'name' }] } })],
				n8n: { fails: /not iterable/ },
				fixed: { gives: [[ADA]] },
			},
			'the conditions of an older If': {
				workflow: one('if', 2, { conditions: { boolean: [{ value1: true, value2: false }] } }),
				says: 'a list of "conditions"',
				n8n: { gives: [[{ name: 'Ada', total: '12' }], []] },
			},
		},
	},
	'number-range': {
		valid: { 'at the bound': one('limit', 1, { maxItems: 1 }) },
		invalid: {
			below: {
				workflow: one('limit', 1, { maxItems: -1 }),
				severity: 'warning',
				says: 'at least 1',
			},
			'a negative wait': {
				workflow: one('wait', 1.1, { amount: -5 }),
				says: 'at least 0',
				n8n: { fails: /Invalid wait amount/ },
			},
			'empty batches': {
				workflow: one('splitInBatches', 3, { batchSize: 0 }),
				says: 'at least 1',
				n8n: { gives: [[], []] },
			},
		},
	},
	'unknown-parameter': {
		valid: { 'an empty leftover': one('noOp', 1, { options: {} }) },
		invalid: {
			'a required one, misspelt': {
				workflow: one('httpRequest', 4.2, { urll: `${OWN_URL}/healthz` }),
				says: 'Did you mean "url"?',
				fix: ['medium', changed({ url: `${OWN_URL}/healthz` })],
				n8n: hasIssues,
				fixed: { gives: [[{ status: 'ok' }]] },
			},
			'a required one in upper case': {
				workflow: one('httpRequest', 4.2, { URL: `${OWN_URL}/healthz` }),
				says: 'Did you mean "url"?',
				fix: ['high', changed({ url: `${OWN_URL}/healthz` })],
				n8n: hasIssues,
				fixed: { gives: [[{ status: 'ok' }]] },
			},
			misspelt: {
				workflow: request({ sendHeders: true }),
				says: 'Did you mean "sendHeaders"?',
				fix: ['low', changed({ sendHeaders: true })],
			},
			'in a collection': {
				workflow: request({ options: { Timeout: 5 } }),
				says: '"options.Timeout"',
				fix: ['low', changed({ options: { timeout: 5 } })],
			},
			'a group': {
				workflow: request({ sendQuery: true, queryParameters: { values: [{ name: 'a' }] } }),
				says: 'Here it has "parameters"',
			},
			'a node setting': {
				workflow: request({ retryOnFail: true }),
				says: 'setting of the node',
				fix: ['low', { retryOnFail: true }],
			},
			'a name of Object': {
				workflow: request({ constructor: 'x' }),
				says: 'no parameter "constructor"',
			},
		},
	},
	'hidden-parameter': {
		valid: { shown: body('{}'), 'at its default': request({ specifyBody: 'keypair' }) },
		invalid: {
			'a body that is not sent': {
				workflow: request({ jsonBody: '{"a":1}' }),
				says: '"sendBody": true',
			},
		},
	},
	'missing-credentials': {
		valid: { chosen: slack({ credentials: { slackApi: { id: '1' } } }), 'none needed': request() },
		invalid: {
			'of the node': { workflow: slack(), says: '"slackApi"' },
			'of the chosen authentication': {
				workflow: one('discord', 2, { authentication: 'webhook' }),
				says: '"discordWebhookApi"',
			},
			'of no type': {
				workflow: request({ authentication: 'predefinedCredentialType' }),
				says: '"nodeCredentialType" names no type',
			},
			'of a request': {
				workflow: request({
					authentication: 'genericCredentialType',
					genericAuthType: 'httpHeaderAuth',
				}),
				says: '"httpHeaderAuth"',
			},
		},
	},
};

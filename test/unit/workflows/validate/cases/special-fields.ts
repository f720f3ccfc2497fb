import { chain, node, one, request, schedule, webhook, wire, body, sheet } from '../build';
import type { Cases } from './types';

const hasIssues = { fails: /has issues/ };
const changed = (parameters) => ({ parameters });
const byId = { __rl: true, mode: 'id', value: '1A2b3C' };
const mapped = (value) =>
	sheet(byId, {
		operation: 'append',
		columns: {
			mappingMode: 'defineBelow',
			value,
			schema: [{ id: 'total', type: 'number', required: true }],
		},
	});
const typed = (type, value, options = {}) =>
	one('set', 3.4, { assignments: { assignments: [{ name: 'result', type, value }] }, options });
const cron = (expression) => schedule({ field: 'cronExpression', expression });

export const specialFields: Cases = {
	'resource-locator': {
		valid: {
			'an id': sheet(byId),
			'an expression': sheet({ __rl: true, mode: 'url', value: '={{ $json.name }}' }),
		},
		invalid: {
			'an expression where the first mode is a URL': {
				workflow: one('github', 1, {
					resource: 'repository',
					operation: 'get',
					owner: '={{ $json.name }}',
				}),
				severity: 'suggestion',
				says: '"mode": "name"',
				fix: ['low', changed({ owner: { mode: 'name' } })],
			},
			'an id for a URL': {
				workflow: sheet({ ...byId, mode: 'url' }),
				says: 'in the mode "url"',
				n8n: hasIssues,
			},
			'an unknown mode': {
				workflow: sheet({ ...byId, mode: 'key' }),
				severity: 'warning',
				says: 'no mode "key"',
			},
			'bare, in the first Airtable node': {
				workflow: one('airtable', 1, { application: 'app1', table: { ...byId, value: 'tbl1' } }),
				severity: 'suggestion',
				says: 'bare value',
				fix: ['low', changed({ application: { ...byId, value: 'app1' } })],
			},
			bare: {
				workflow: sheet('1A2b3C'),
				severity: 'warning',
				says: 'bare value',
				fix: ['low', changed({ documentId: byId })],
			},
		},
	},
	'mapped-fields': {
		valid: { complete: mapped({ total: 3 }) },
		invalid: {
			'a missing column': { workflow: mapped({}), says: '"total" is required', n8n: hasIssues },
			'a wrong type': {
				workflow: mapped({ total: 'many' }),
				says: 'expects a number',
				n8n: hasIssues,
			},
		},
	},
	'assignment-value': {
		valid: {
			convertible: typed('array', '[1]'),
			'errors ignored': typed('number', 'ten', { ignoreConversionErrors: true }),
		},
		invalid: {
			'words for a number': {
				workflow: typed('number', 'ten'),
				says: 'is of type number',
				n8n: { fails: /expects a number/ },
			},
			'an unknown type': {
				workflow: typed('strng', 'a'),
				severity: 'warning',
				says: 'Did you mean "string"?',
			},
		},
	},
	'invalid-json': {
		valid: {
			'gaps in and out of strings': body('={ "a": "x {{ $json.name }}", "b": {{ $json.total }} }'),
			'a gap for more entries': body('={ "a": 1 {{ $json.name }} }'),
			'one whole expression': body('={{ { a: 1 } }}'),
			'what Set repairs': one('set', 3.4, { mode: 'raw', jsonOutput: "{ a: 'b', }" }),
		},
		invalid: {
			'a trailing comma': {
				workflow: body('{ "a": 1, }'),
				says: 'not valid JSON',
				n8n: { fails: /valid JSON/ },
			},
			'around a gap': {
				workflow: body('={ "a": {{ $json.total }} "b": 2 }'),
				severity: 'warning',
				says: 'whatever its expressions give',
			},
		},
	},
	'invalid-schedule': {
		valid: {
			names: cron('0 9 * jan-jun MON-FRI'),
			'24 hours in an old version': schedule({ field: 'hours', hoursInterval: 24 }, 1.2),
			'a leap day': cron('0 0 29 2 *'),
			seconds: cron('*/15 0 9 * * 7'),
			unused: schedule({ field: 'days', expression: 'x' }),
		},
		invalid: {
			words: {
				workflow: cron('every day'),
				says: '5 fields',
				n8n: { fails: /Invalid cron expression/ },
			},
			'an hour too large': {
				workflow: cron('0 25 * * *'),
				says: 'from 0 to 23',
				n8n: { fails: /Invalid cron expression/ },
			},
			'a day that never comes': {
				workflow: cron('0 0 31 apr *'),
				says: 'no such day',
				n8n: { fails: /Invalid cron expression/ },
			},
			'an interval too long': {
				workflow: schedule({ field: 'minutes', minutesInterval: 90 }),
				says: 'at most 59',
				n8n: { fails: /Invalid interval/ },
			},
			'the same in an old version': {
				workflow: schedule({ field: 'hours', hoursInterval: 48 }, 1.2),
				severity: 'warning',
				says: 'at most 23',
			},
			'of a polling trigger': {
				workflow: chain(
					node('It', 'rssFeedReadTrigger', 1, {
						pollTimes: { item: [{ mode: 'custom', cronExpression: '61 * * * *' }] },
					}),
				),
				says: 'the minute',
			},
		},
	},
	'invalid-url': {
		valid: {
			'from an expression': request({ url: '={{ $json.name }}/orders' }),
			'half a scheme': request({ url: '=http{{ $json.name }}' }),
		},
		invalid: {
			'no scheme': {
				workflow: request({ url: 'n8n.invalid/orders' }),
				says: 'must start with http',
				fix: ['low', changed({ url: 'https://n8n.invalid/orders' })],
				n8n: { fails: /Invalid URL/ },
			},
			'no host': {
				workflow: request({ url: 'https://' }),
				says: 'no host',
				n8n: { fails: /Invalid URL/ },
			},
			'a path and an expression': {
				workflow: request({ url: '=/orders/{{ $json.total }}' }),
				says: 'starts with "/"',
				n8n: { fails: /Invalid URL/ },
			},
		},
	},
	'webhook-path': {
		valid: {
			'two methods': wire(chain(webhook('A')), {}, webhook('B', { httpMethod: 'GET' })),
			'an id and no path': chain({ ...webhook('It', { path: '' }), webhookId: 'a1' }),
		},
		invalid: {
			none: {
				workflow: chain(webhook('It', { path: '' })),
				says: 'no path',
				fix: ['low', changed({ path: expect.stringMatching(/^[\da-f-]{36}$/) })],
			},
			'a whole URL': {
				workflow: chain(webhook('It', { path: 'https://n8n.invalid/webhook/orders' })),
				says: 'whole URL',
				fix: ['low', changed({ path: 'orders' })],
			},
			taken: {
				workflow: wire(chain(webhook('First')), {}, webhook('It')),
				says: '"First" already listens',
				fix: ['low', changed({ path: 'example-2' })],
			},
		},
	},
};

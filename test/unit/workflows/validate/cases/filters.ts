import { ADA, check, EQUALS, filter } from '../build';
import type { Cases } from './types';

const condition = (part) => ({ parameters: { conditions: { conditions: [part] } } });
const IS_TRUE = { type: 'boolean', operation: 'true' };
const ABOVE = { type: 'number', operation: 'gt' };
const loosely = (conditions) => ({
	...conditions,
	options: { ...conditions.options, typeValidation: 'loose' },
});

export const filters: Cases = {
	'filter-operator': {
		valid: { known: check(filter(EQUALS)) },
		invalid: {
			'a synonym': {
				workflow: check(filter({ type: 'string', operation: 'isNotEmpty' })),
				says: 'Did you mean "notEmpty"?',
				fix: ['high', condition({ operator: { operation: 'notEmpty', singleValue: true } })],
				n8n: { gives: [[], [ADA]] },
				fixed: { gives: [[ADA], []] },
			},
			'of another type': {
				workflow: check(filter({ type: 'string', operation: 'gte' })),
				says: 'no string operator',
				n8n: { gives: [[], [ADA]] },
			},
			'an unknown type': {
				workflow: check(filter({ type: 'text', operation: 'equals' })),
				says: 'unknown type "text"',
				n8n: { gives: [[], [ADA]] },
			},
			'only a word': {
				workflow: check(filter('equals')),
				says: 'needs an operator',
				fix: ['high', condition({ operator: EQUALS })],
				n8n: { fails: /Cannot read/ },
				fixed: { gives: [[ADA], []] },
			},
			'a combinator': {
				workflow: check({ ...filter(EQUALS), combinator: 'AND' }),
				says: 'joined by "AND"',
				fix: ['high', { parameters: { conditions: { combinator: 'and' } } }],
				n8n: { gives: [[], [ADA]] },
				fixed: { gives: [[ADA], []] },
			},
		},
	},
	'filter-value': {
		valid: {
			'a numeral, loosely': check(loosely(filter(ABOVE, '5'))),
			'a pattern of a newer Node.js': check(
				filter({ type: 'string', operation: 'regex' }, '(?i:ada)'),
			),
			'an unused value': check(filter({ ...IS_TRUE, singleValue: true }, '')),
		},
		invalid: {
			'a numeral, strictly': {
				workflow: check(filter(ABOVE, '5', '={{ 7 }}')),
				says: 'its rightValue is the text "5"',
				fix: ['high', condition({ rightValue: 5 })],
				n8n: { fails: /Wrong type/ },
				fixed: { gives: [[ADA], []] },
			},
			'no singleValue': {
				workflow: check(filter(IS_TRUE, '', '={{ true }}')),
				says: '"singleValue": true',
				fix: ['high', condition({ operator: { singleValue: true } })],
				n8n: { fails: /Wrong type/ },
				fixed: { gives: [[ADA], []] },
			},
			'no rightType': {
				workflow: check(filter({ type: 'array', operation: 'lengthGt' }, 0, '={{ [1] }}')),
				says: '"rightType": "number"',
				fix: ['high', condition({ operator: { rightType: 'number' } })],
				n8n: { fails: /Wrong type/ },
				fixed: { gives: [[ADA], []] },
			},
			'a broken pattern': {
				workflow: check(filter({ type: 'string', operation: 'regex' }, '(a')),
				says: 'Unterminated group',
				n8n: { fails: /Try changing the type of comparison/ },
			},
		},
	},
	'filter-shape': {
		valid: { complete: check(filter(EQUALS)) },
		invalid: {
			'a needless singleValue': {
				workflow: check(filter({ ...EQUALS, singleValue: true })),
				severity: 'suggestion',
				says: 'takes two values',
				fix: ['low', condition({ operator: expect.not.objectContaining({ singleValue: true }) })],
			},
			'no conditions': { workflow: check({ conditions: [] }), says: 'Add a condition' },
			'no options': {
				workflow: check({ ...filter(EQUALS), options: undefined }),
				severity: 'suggestion',
				says: 'no "options"',
				fix: [
					'high',
					{
						parameters: {
							conditions: {
								options: { caseSensitive: true, typeValidation: 'strict', version: 1 },
							},
						},
					},
				],
				n8n: { gives: [[ADA], []] },
				fixed: { gives: [[ADA], []] },
			},
			'no singleValue': {
				workflow: check(filter({ type: 'string', operation: 'empty' })),
				severity: 'suggestion',
				says: 'takes one value',
				fix: ['high', condition({ operator: { singleValue: true } })],
				n8n: { gives: [[], [ADA]] },
				fixed: { gives: [[], [ADA]] },
			},
		},
	},
};

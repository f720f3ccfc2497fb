import {
	category,
	down,
	key,
	mainDate,
	money,
	NO_CARD,
	PERCENT,
	plain,
	sign,
	status,
	TIMELESS,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const payments: Recipe = {
	id: 'payments',
	domain: 'revenue',
	roles: {
		converted: money('converted amount'),
		convertedRefund: money('converted amount refunded'),
		refunded: money('amount refunded, refunded amount, refund amount'),
		fee: money(
			'=fee, =fees, processing fee, transaction fee, fee amount, gebühr, frais, comisión, tarifa',
		),
		amount: money(
			`=amount, =gross, payment amount, transaction amount, amount paid, payment value, total collected, ${N.AMOUNT}`,
		),
		payment: key(
			'payment id, charge id, payment intent id, payment intent, payout id, psp reference',
		),
		processor:
			sign(`livemode, captured, card brand, card last4, card funding, card type, statement descriptor,
			gateway, payment gateway, decline reason, failure code, dispute status, arrival date, payment source type`),
		status: status(`payment status, transaction status, ${N.STATUS}`, {
			failed: N.FAILED,
			void: `${N.CANCELLED}, void, voided`,
			pending: `${N.PENDING}, processing, open, created`,
			refunded: `${N.REFUNDED}, disputed`,
			paid: `${N.PAID}, ${N.DONE}, succeeded, success, successful, captured, approved, available, in transit, partially refunded`,
		}),
		kind: status(
			'reporting category, =type',
			{ moved: 'payout, transfer, stripe fee', refund: 'refund, payment refund' },
			{ rest: 'charge' },
		),
		paidOn: mainDate(`payment date, ${N.CREATED}, transaction date`),
		customer: key(`${N.CUSTOMER_ID}, ${N.CUSTOMER}`),
		payer: key('customer name, customer email, billing details email'),
		method: category(
			`${N.PAYMENT_METHOD}, payment method details type, card brand, payment method details card brand, card type`,
		),
		country: category(
			'card issue country, card country, payment method details card country, country',
		),
		reason: category('decline reason, failure message, failure reason, failure code'),
	},
	needs: ['[value]', '[payment] or [processor] or ([fee] and [status])'],
	unless: 'balance impact, =balance, due date, amount due, charity, grant status',
	terms: {
		value: ['[converted]', '[amount]'],
		isDecided: '[status?] != "void" and [status?] != "pending"',
		counts: '[status?] != "failed" and [isDecided] and [kind?] != "moved" and [kind?] != "refund"',
	},
	metrics: {
		volume: up('SumIf([value], [counts])'),
		payments: up('CountIf([counts] and not IsBlank([value]))'),
		payment_value: up('AverageIf([value], [counts])'),
		refunds: down([
			when('[converted]', 'Sum([convertedRefund])'),
			when('not [converted]', 'Sum([refunded])'),
			'SumIf([value], [status] = "refunded")',
			'-SumIf([value], [kind] = "refund")',
		]),
		fees: plain('Abs(SumIf([fee], [counts]))'),
		net: up('[volume] - [fees] - [refunds?]'),
		failed_share: down('CountIf([status] = "failed") / CountIf([isDecided])', PERCENT),
		pending: plain('SumIf([value], [status] = "pending")', TIMELESS),
		customers: up(['DistinctIf([payer], [counts])', 'DistinctIf([customer], [counts])']),
		failed_size: down('Max([value])', NO_CARD),
		failures: down('CountIf([status] = "failed")', NO_CARD),
	},
	doubts: { nothing: 'CountIf([counts]) = 0' },
	time: '[paidOn]',
	breakdowns: ['method', 'country'],
	charts: [{ metrics: ['failures'], by: 'reason' }],
	attention: {
		failed: {
			by: ['payer', 'customer', 'payment'],
			where: '[status] = "failed"',
			metrics: ['failures', 'failed_size'],
		},
	},
};

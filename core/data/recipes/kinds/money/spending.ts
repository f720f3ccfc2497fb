import {
	category,
	count,
	down,
	key,
	mainDate,
	money,
	NO_CARD,
	plain,
	sign,
	status,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

/** Payments to suppliers, purchase orders and expense claims. */
export const spending: Recipe = {
	id: 'spending',
	roles: {
		spend: money(
			'spend, total spend, amount spent, expense amount, expenditure, =expense, po amount, po value, claim amount, =gasto, =despesa, =dépense, =ausgabe, valor pago',
		),
		amount: money(
			`net amount, amount paid, payment amount, total cost, line total, ${N.AMOUNT}, =cost`,
		),
		quantity: count(N.QUANTITY),
		price: money(`negotiated price, ${N.UNIT_COST}, ${N.UNIT_PRICE}`),
		order: key(
			'purchase order, purchase order number, po number, po id, po no, =po, bon de commande, orden de compra, ordem de compra',
		),
		supplier: category(N.SUPPLIER),
		purpose: category(
			'expense type, expense category, expenditure category, spend category, expense area, kostenart, tipo de gasto, tipo de despesa',
		),
		claim: sign('expense id, expense report, reimbursable, reimbursed, expense date'),
		status: status(
			`order status, approval status, ${N.STATUS}`,
			{ void: N.VOID, waiting: `${N.PENDING}, submitted` },
			{ rest: 'spent' },
		),
		paid: mainDate('payment date, date paid, expense date, order date, po date, transaction date'),
		category: category(`${N.CATEGORY}, item category, purpose, account`),
		department: category(N.DEPARTMENT),
		person: category('employee, employee name, cardholder, submitted by, buyer, requester'),
	},
	needs: ['[value]', '[supplier] or [order] or [purpose] or [claim] or ([spend] and [category])'],
	unless:
		'sales, revenue, customer, customer id, profit, impressions, clicks, reorder level, stock, on hand, lineitem name, asset id, asset tag, warranty expiry',
	terms: {
		value: ['[spend]', '[amount]', '[quantity] * [price]'],
		counts: '[status?] != "void"',
		what: ['[purpose]', '[category]'],
	},
	metrics: {
		spend: plain(
			[when('Sum([value]) < 0', '-SumIf([value], [counts])'), 'SumIf([value], [counts])'],
			{ format: 'money' },
		),
		orders: plain('DistinctIf([order], [counts])'),
		payments: plain(when('not [order]', 'CountIf([counts] and not IsBlank([value]))')),
		suppliers: plain('DistinctIf([supplier], [counts])'),
		order_size: plain('[spend] / [orders]'),
		payment_size: plain('[spend] / [payments]'),
		waiting: down('SumIf([value], [status] = "waiting")', { format: 'money' }),
		main_supplier: plain('[spend]', { top: 'supplier' }),
		main_category: plain('[spend]', { top: 'what' }),
		amount: plain('Sum([value])', NO_CARD),
	},
	time: '[paid]',
	breakdowns: ['supplier', 'what', 'department', 'person'],
	attention: {
		waiting: {
			by: ['supplier', 'person', 'order'],
			where: '[status] = "waiting"',
			metrics: ['amount'],
		},
	},
};

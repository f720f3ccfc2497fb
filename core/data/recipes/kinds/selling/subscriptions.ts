import {
	category,
	count,
	date,
	down,
	flag,
	key,
	money,
	PERCENT,
	plain,
	status,
	TIMELESS,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const subscriptions: Recipe = {
	id: 'subscriptions',
	domain: 'revenue',
	roles: {
		mrr: money(`mrr, mrr amount, monthly recurring revenue, monthly charges, monthly charge, monthly fee,
			monthly price, monthly revenue, monthly cost, monthly amount, monatsbeitrag, mensualidad, mensalidade`),
		arr: money('arr, arr amount, annual recurring revenue, annual fee, jahresbeitrag'),
		price: money(
			'plan amount, subscription amount, subscription price, subscription cost, plan price, recurring amount, =amount, =price, unit amount',
		),
		seats: count('=quantity'),
		interval: status(
			'interval, plan interval, billing interval, billing cycle, billing frequency, billing period, frequency, plan duration',
			{
				year: 'year, yearly, annual, annually, 12 months, jährlich, annuel, anual',
				half: 'semi annual, half yearly, 6 months, halbjährlich, semestral, semestriel',
				quarter: 'quarter, quarterly, 3 months, vierteljährlich, trimestriel, trimestral',
				month: 'month, monthly, monatlich, mensuel, mensual, mensal',
				week: 'week, weekly, wöchentlich, hebdomadaire, semanal',
			},
		),
		every: count('interval count, plan interval count'),
		subscription: key('subscription id, membership id, abonnement, suscripción, assinatura'),
		customer: key(`account id, ${N.CUSTOMER_ID}, member id, subscriber id, ${N.CUSTOMER}`),
		status: status(`subscription status, customer status, ${N.STATUS}`, {
			ended: `${N.CANCELLED}, churned, churn, ended, expired, inactive, terminated, lapsed, unpaid, incomplete, paused, gekündigt, résilié, inactivo, inativo`,
			trial: 'trial, trialing, in trial',
			late: 'past due, overdue, dunning',
			active:
				'active, stayed, joined, live, non renewing, aktiv, actif, activo, activa, ativo, ativa',
		}),
		churned: flag('churn, churned, churn flag, is churned, churn label, cancelled, canceled'),
		started: date(
			`start date, subscription start, signup date, join date, started at, ${N.CREATED}`,
		),
		ended: date(
			'ended at, churn date, churned at, cancellation date, cancel date, canceled at, cancelled at, canceled date, =end date, subscription end',
		),
		plan: category(
			'plan name, plan nickname, plan tier, plan, subscription type, subscription plan, tier, contract, package, product, tarif',
		),
		place: category(N.PLACE),
		reason: category('churn reason, cancellation reason, cancel reason'),
	},
	needs: [
		'[mrr] or [arr] or ([price] and [interval] and ([subscription] or [plan]))',
		'[customer] or [subscription] or [status]',
		// Several rows for one subscription are its history, and do not add up.
		'[subscription] or not [customer] or [started] or Distinct([customer]) > 0.9 * Count()',
		'not [subscription] or Distinct([subscription]) > 0.9 * Count()',
	],
	terms: {
		monthly: [
			'[mrr]',
			'[arr] / 12',
			`[price] * Coalesce([seats?], 1) / Coalesce([every?], 1) / If([interval] = "year", 12, If([interval] = "half", 6,
				If([interval] = "quarter", 3, If([interval] = "week", 12 / 52, 1))))`,
		],
		gone: ['[status] = "ended"', '[churned]', 'not IsBlank([ended]) and [ended] <= Today()'],
		paying: 'not [gone?] and [status?] != "trial"',
	},
	metrics: {
		mrr: up('SumIf([monthly], [paying])', { ...TIMELESS, format: 'money' }),
		active: up('CountIf([paying])', TIMELESS),
		churned_share: down('Share([gone])', { ...TIMELESS, ...PERCENT }),
		per_subscription: up('[mrr] / [active]', TIMELESS),
		lost_mrr: down('SumIf([monthly], [gone])', { ...TIMELESS, format: 'money' }),
		accounts: up(
			when('Distinct([customer]) < Count()', 'DistinctIf([customer], [paying])'),
			TIMELESS,
		),
		started: up(when('[started]', 'Count()'), { card: false }),
		churned: plain('CountIf([gone])', { card: false }),
	},
	time: '[started]',
	breakdowns: ['plan', 'interval', 'place'],
	charts: [
		{ metrics: ['started'] },
		{ metrics: ['churned_share'], by: ['plan', 'interval'] },
		{ metrics: ['churned'], by: 'reason' },
	],
	attention: {
		late: { by: ['customer', 'subscription'], where: '[status] = "late"', metrics: ['mrr'] },
	},
};

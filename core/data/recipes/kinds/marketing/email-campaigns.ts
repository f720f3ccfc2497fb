import {
	category,
	count,
	down,
	mainDate,
	money,
	PERCENT,
	plain,
	rate,
	status,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const emailCampaigns: Recipe = {
	id: 'email_campaigns',
	roles: {
		sent: count(
			'emails sent, total recipients, audience size, recipients, total sent, =sent, =sends, empfänger, versendet, envoyés, destinataires, enviados, destinatarios',
		),
		delivered: count(
			'successful deliveries, delivered, emails delivered, deliveries, zugestellt, délivrés, entregados, entregues',
		),
		opens: count(
			'unique opens, report summary unique opens, opens unique opens, unique opened, emails opened, total opens, total opened, =opened, =opens, öffnungen, ouvertures, aperturas, aberturas',
		),
		clicks: count(
			'unique clicks, report summary subscriber clicks, clicks unique subscriber clicks, emails clicked, =clicked, =clicks, =klicks, =clics, =cliques',
		),
		unsubscribes: count(
			'unsubscribes, unsubscribed, unsubs, abmeldungen, désinscriptions, bajas, descadastros',
		),
		bounces: count('total bounces, =bounces, =bounced'),
		openRate: rate(
			'open rate, report summary open rate, öffnungsrate, taux d ouverture, tasa de apertura, taxa de abertura',
		),
		clickRate: rate(
			'click rate, report summary click rate, click through rate, ctr, klickrate, taux de clic',
		),
		revenue: money('revenue, report summary ecommerce total revenue, placed order value'),
		status: status(
			N.STATUS,
			{ void: `${N.VOID}, save, schedule, scheduled, paused` },
			{ rest: 'sent' },
		),
		day: mainDate('send date, send time, sent at, sent date, sending date'),
		campaign: category(
			'campaign name, =title, settings title, campaign title, campaign, email name, subject, subject line, =name',
		),
		list: category('list, recipients list name, audience, segment, campaign type'),
	},
	needs: ['[reached]', '[opens] or [openRate]'],
	terms: { reached: ['[delivered]', '[sent]'], counts: '[status?] != "void"' },
	metrics: {
		sent: plain(['SumIf([sent], [counts])', 'SumIf([delivered], [counts])']),
		opened_share: up(
			[
				'Sum([opens]) / SumIf([reached], [counts])',
				'Sum([openRate] * [reached]) / SumIf([reached], [counts])',
			],
			PERCENT,
		),
		clicked_share: up(
			[
				'Sum([clicks]) / SumIf([reached], [counts])',
				'Sum([clickRate] * [reached]) / SumIf([reached], [counts])',
			],
			PERCENT,
		),
		revenue: up('Sum([revenue])'),
		unsubscribes: down('Sum([unsubscribes])'),
		bounced_share: down('Sum([bounces]) / Sum([sent])', PERCENT),
		campaigns: plain([
			when('Distinct([campaign]) < 0.5 * Count()', 'Distinct([campaign])'),
			'CountIf([counts])',
		]),
	},
	time: '[day]',
	breakdowns: ['list'],
	charts: [
		{ metrics: ['opened_share', 'clicked_share'] },
		{ metrics: ['opened_share'], by: 'campaign' },
		{ metrics: ['clicked_share'], by: ['list', 'campaign'] },
	],
	attention: {
		bouncing: {
			by: 'campaign',
			having: '[bounced_share] > 0.05',
			metrics: ['bounced_share', 'sent'],
		},
	},
};

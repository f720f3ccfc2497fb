import {
	category,
	count,
	down,
	duration,
	mainDate,
	money,
	PERCENT,
	plain,
	rate,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const webTraffic: Recipe = {
	id: 'web_traffic',
	roles: {
		engaged: count(
			'engaged sessions, sitzungen mit interaktionen, sessions avec engagement, sesiones con interacción, sessões engajadas',
		),
		sessions: count(
			'=sessions, =visits, sitzungen, besuche, =visites, sesiones, =visitas, sessões, sessioni, sessies, сеансы, визиты, セッション',
		),
		newUsers: count(
			'new users, new visitors, first time visits, neue nutzer, nouveaux utilisateurs, usuarios nuevos, novos usuários',
		),
		users: count(
			'=users, active users, =visitors, unique visitors, unique visits, nutzer, utilisateurs, usuarios, usuários',
		),
		pageViews: count(
			'pageviews, screen page views, page loads, seitenaufrufe, pages vues, páginas vistas, visualizações de página',
		),
		views: count('=views, =aufrufe, =vues, =vistas, =visualizações'),
		bounces: count('=bounces'),
		conversions: count(
			'key events, conversions, goal completions, transactions, ecommerce purchases, =purchases, =orders',
		),
		revenue: money('total revenue, purchase revenue, revenue, @revenue'),
		bounceRate: rate(
			'bounce rate, absprungrate, taux de rebond, porcentaje de rebote, taxa de rejeição',
		),
		engagementRate: rate('engagement rate'),
		conversionRate: rate('session key event rate, session conversion rate, conversion rate'),
		length: duration(
			'average engagement time per session, average session duration, avg session duration, session duration, visit duration, avg time on site',
		),
		day: mainDate(N.DATE),
		channel: category(
			'default channel group, channel group, channel grouping, source medium, traffic source, channel, source, medium, referrer',
		),
		page: category('landing page, page path, page title, =page, =url, =path'),
		device: category('device category, device, browser'),
		place: category('country, region, city'),
	},
	needs: [
		'[sessions] or [pageViews] or ([users] and ([views] or [newUsers] or [bounceRate]))',
		'[pageViews] or [users] or [engaged] or [bounceRate] or [channel] or [page] or [device]',
	],
	terms: { seen: ['[pageViews]', '[views]'] },
	metrics: {
		sessions: up('Sum([sessions])'),
		views: up('Sum([seen])'),
		revenue: up('Sum([revenue])'),
		engaged_share: up(
			['Sum([engaged]) / [sessions]', 'Sum([engagementRate] * [sessions]) / [sessions]'],
			PERCENT,
		),
		bounced_share: down(
			when('not [engaged] and not [engagementRate]', '[bounced] / [sessions]'),
			PERCENT,
		),
		conversions: up('Sum([conversions])'),
		converted_share: up(
			[
				'Sum([conversionRate] * [sessions]) / [sessions]',
				when('Sum([conversions]) < Sum([sessions])', '[conversions] / [sessions]'),
			],
			PERCENT,
		),
		session_length: up('Sum([length] * [sessions]) / [sessions]'),
		// A user who comes on two days is in both rows, so only new ones add up.
		new_users: up('Sum([newUsers])'),
		daily_users: plain(when('Distinct([day]) = Count()', 'Average([users])')),
		bounced: down(['Sum([bounces])', 'Sum([bounceRate] * [sessions])'], { card: false }),
	},
	time: '[day]',
	breakdowns: ['channel', 'page', 'device', 'place'],
	charts: [
		{ metrics: ['revenue'], by: ['channel', 'device'] },
		{ metrics: ['converted_share'], by: ['channel', 'device'] },
		{ metrics: ['engaged_share'], by: ['channel', 'device'] },
	],
};

import {
	category,
	count,
	down,
	mainDate,
	money,
	number,
	PERCENT,
	plain,
	sign,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const ads: Recipe = {
	id: 'ads',
	roles: {
		spend:
			money(`amount spent, ad spend, spend, spent, cost micros, =cost, ad cost, total cost, media cost, campaign cost,
			marketing spend, acquisition cost, ausgegebener betrag, =kosten, montant dépensé, =coût, importe gastado, =coste, =costo,
			=gasto, inversión, valor usado, valor gasto, =custo, investimento, importo speso, расход, 費用, 花费, 消耗`),
		revenue:
			money(`conversion value, conv value, conversions value, purchases conversion value, purchase value,
			action values purchase, revenue, sales, sale amount, 7 day total sales, @revenue`),
		impressions: count(
			'impressions, impr, impressionen, impresiones, impressões, impressioni, vertoningen, показы, 表示回数, 展示量, 曝光量',
		),
		clicks: count(
			'link clicks, clicks, website clicks, clicks all, =interactions, klicks, clics, cliques, clic, klikken, клики, クリック数, 点击量',
		),
		purchases: count(
			'purchases, =purchase, actions purchase, website purchases, orders, käufe, achats, compras',
		),
		conversions: count(
			'approved conversion, conversions, conv, =results, conversiones, conversões, conversioni, конверсии, コンバージョン, 转化',
		),
		leads: count('leads, actions lead, signups, installs'),
		roas: number('roas, purchase roas, return on ad spend'),
		reach: sign('reach, reichweite, alcance, couverture'),
		unitCost: sign(
			'cpc, cpm, avg cpc, average cpm, cost per click, cost per result, cost per conversion',
		),
		day: mainDate(`day, reporting starts, date start, week, ${N.DATE}`),
		campaign: category(
			'campaign name, campaign, kampagne, campagne, campaña, campanha, campagna, кампания, キャンペーン, campaign id',
		),
		group: category(
			'ad set name, adset name, ad set, ad group, ad group name, anzeigengruppe, conjunto de anuncios',
		),
		ad: category('ad name, keyword, search keyword, search term, creative, ad id'),
		platform: category(
			`platform, publisher platform, advertising channel type, network, ${N.CHANNEL}, campaign type`,
		),
		device: category('device, placement, match type'),
		audience: category('audience, target audience, =age, gender'),
		name: category('=name'),
	},
	needs: [
		'[spend] or ([impressions] and [clicks] and [campaign])',
		'[impressions] or [clicks] or ([campaign] and [results])',
	],
	terms: {
		results: ['[purchases]', '[conversions]', '[leads]'],
		which: ['[campaign]', '[name]', '[group]', '[ad]'],
	},
	metrics: {
		spend: plain('Sum([spend])'),
		purchases: up('Sum([purchases])'),
		conversions: up(when('not [purchases]', 'Sum([conversions])')),
		leads: up(when('not [purchases] and not [conversions]', 'Sum([leads])'), { namedBy: 'leads' }),
		cost_per_purchase: down('[spend] / [purchases]'),
		cost_per_conversion: down('[spend] / [conversions]'),
		cost_per_lead: down('[spend] / [leads]'),
		// Money that was spent with no return on record returned nothing.
		roas: up(['Sum([revenue]) / [spend]', 'Sum([roas] * [spend]) / [spend]'], {
			format: 'multiple',
		}),
		clicks: up('Sum([clicks])'),
		ctr: up('[clicks] / [impressions]', PERCENT),
		cpc: down('[spend] / [clicks]'),
		converted_share: up(
			when('Sum([results]) <= Sum([clicks])', 'Sum([results]) / [clicks]'),
			PERCENT,
		),
		impressions: up('Sum([impressions])'),
		revenue: up('Sum([revenue])'),
		cpm: down('1000 * [spend] / [impressions]'),
	},
	time: when('Distinct([day]) > 1', '[day]'),
	breakdowns: ['which', 'platform', 'group', 'device', 'audience'],
	charts: [
		{ metrics: ['roas'], by: ['platform', 'which'] },
		{ metrics: ['cost_per_purchase'], by: ['platform', 'which'] },
		{ metrics: ['cost_per_conversion'], by: ['platform', 'which'] },
		{ metrics: ['ctr'], by: ['platform', 'which'] },
		{ metrics: ['purchases'] },
		{ metrics: ['impressions', 'clicks', 'purchases'], type: 'funnel' },
	],
	attention: {
		idle: {
			by: ['which', 'ad'],
			having: 'Sum([results]) = 0 and [spend] > 0',
			metrics: ['spend', 'clicks'],
		},
	},
};

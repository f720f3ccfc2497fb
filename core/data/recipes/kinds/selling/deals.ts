import {
	category,
	date,
	flag,
	key,
	money,
	NO_CARD,
	PERCENT,
	plain,
	rate,
	sign,
	status,
	TIMELESS,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

const OUTCOMES = {
	won: `won, closed won, gewonnen, gagné, gagnée, ganado, ganada, ganho, ganha, vinto, vinta, wygrana, успешно, 受注, 赢单`,
	lost: `lost, closed lost, abandoned, disqualified, deleted, verloren, perdu, perdue, perdido, perdida, perso, persa, przegrana, 失注, 输单`,
};

export const deals: Recipe = {
	id: 'deals',
	domain: 'revenue',
	roles: {
		amount:
			money(`amount in company currency, revenue amount, deal value, deal amount, deal size, opportunity amount, opportunity value,
			acv, contract value, close value, ${N.AMOUNT}, @revenue`),
		outcome: status(`deal status, opportunity status, ${N.STATUS}, outcome, result`, OUTCOMES, {
			rest: 'open',
			unnamed: true,
		}),
		stage: status(
			'deal stage, stage name, sales stage, stage, phase, étape, etapa, fase',
			OUTCOMES,
			{ rest: 'open' },
		),
		step: category(
			'deal stage, stage name, sales stage, opportunity stage, pipeline stage, =stage, =etapa, =phase',
		),
		isWon: flag('is won, hs is closed won'),
		isClosed: flag('is closed, hs is closed'),
		probability: rate(
			'probability, win probability, deal probability, wahrscheinlichkeit, probabilité, probabilidad, probabilidade',
		),
		closed: date(
			'won time, close date, closed date, closing date, actual close date, close time, deal closed on, abschlussdatum, date de clôture, fecha de cierre, data de fechamento',
		),
		expected: date('expected close date, expected close, estimated close date'),
		created: date(`${N.CREATED}, engage date, deal created`),
		deal: key('deal name, opportunity name, deal title, =title, =name, deal, opportunity'),
		id: key('deal id, opportunity id, record id, =id'),
		owner: category(`deal owner, account executive, opportunity owner, ${N.OWNER}`),
		source: category('lead source, deal source, original source, source, channel'),
		product: category(`${N.PRODUCT}, deal type, =type`),
		account: category(`${N.CUSTOMER}, account, organization, org name`),
		place: category(N.PLACE),
		reason: category('closed lost reason, lost reason, loss reason'),
		pipeline: sign('pipeline, pipeline id, forecast category'),
	},
	needs: [
		'[amount]',
		'[won] or [lost] or ([step] and ([closed] or [probability] or [pipeline] or [expected]))',
	],
	unless: 'bet, odds, wager, stake, opponent',
	terms: {
		won: ['[outcome] = "won"', '[stage] = "won"', '[isWon]'],
		lost: ['[outcome] = "lost"', '[stage] = "lost"', '[isClosed] and not [isWon]'],
		open: 'not [won?] and not [lost?]',
		anyStage: ['[step]', '[stage]', '[outcome]'],
		closing: ['[expected]', '[closed]'],
	},
	metrics: {
		won: up('SumIf([amount], [won])'),
		pipeline: up(when('CountIf([open] and [amount] > 0) > 0', 'SumIf([amount], [open])'), TIMELESS),
		win_share: up('CountIf([won]) / CountIf([won] or [lost])', PERCENT),
		deals_won: up('CountIf([won])'),
		deal_size: up(['AverageIf([amount], [won])', 'Average([amount])']),
		open_deals: plain(when('CountIf([open]) > 0', 'CountIf([open])'), TIMELESS),
		weighted: up(when('CountIf([open]) > 0', 'SumIf([amount] * [probability], [open])'), {
			...TIMELESS,
			format: 'money',
		}),
		cycle: plain(
			when(
				'Min(If([won], Between([created], [closed]))) >= 0',
				'Median(If([won], Between([created], [closed])))',
			),
		),
		deals_lost: plain('CountIf([lost])', NO_CARD),
	},
	time: when('[won]', '[closed]'),
	breakdowns: ['owner', 'product', 'source', 'place'],
	charts: [
		{ metrics: ['pipeline'], by: ['anyStage', 'owner'] },
		{ metrics: ['win_share'], by: ['owner', 'product', 'source'] },
		{ metrics: ['deals_lost'], by: 'reason' },
	],
	attention: {
		overdue: {
			by: ['deal', 'account', 'id'],
			key: 'id',
			where: '[open] and [closing] < Today()',
			metrics: ['pipeline'],
			show: ['owner', 'closing'],
		},
	},
};

import {
	category,
	down,
	mainDate,
	number,
	NO_CARD,
	PERCENT,
	plain,
	status,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const budgets: Recipe = {
	id: 'budgets',
	roles: {
		budget:
			number(`budget, budget amount, budgeted, revised budget, planned, planned amount, allocated, allocation, appropriation, projected cost,
			=plan, =soll, presupuesto, presupuestado, orçamento, orçado, prévu, previsto, begroting, anggaran, бюджет, =план, bütçe, 予算, 预算`),
		target: number(
			'target, sales target, quota, goal, forecast, ziel, objectif, objetivo, =meta, obiettivo, hedef, 目標, 目标',
		),
		actual:
			number(`actual, actuals, actual amount, actual cost, actual spend, achieved, =ist, réel, réalisé, =real, realizado, ejecutado, executado,
			consuntivo, werkelijk, realisasi, aktual, =факт, gerçekleşen, 実績, 实际`),
		spent: number('spent, amount spent, spend, expenditure, expenses, utilized'),
		sales: number('sales, revenue, @revenue'),
		amount: number(N.AMOUNT),
		scenario: status(
			'scenario, version, =type, sheet',
			{
				budget: 'budget, plan, planned, target, presupuesto, orçamento, anggaran',
				actual: 'actual, actuals, =ist, réel, =real, realizado',
			},
			{ unnamed: true },
		),
		side: status(
			`section, account type, =type, ${N.CATEGORY}, =group`,
			{ income: `${N.INCOME}, =sales, paycheck, gaji, side hustle`, cost: N.EXPENSE },
			{ rest: 'cost' },
		),
		period: mainDate(`month, period, ${N.DATE}`),
		line: category(
			`${N.CATEGORY}, =line, line item, expense, account, item, subcategory, description`,
			{
				unnamed: true,
			},
		),
		unit: category(`${N.DEPARTMENT}, ${N.OWNER}, project, ${N.PLACE}`),
	},
	needs: ['[planned] and [done]'],
	unless: 'impressions, clicks, downtime, defects',
	tests: {
		isTarget: '[target] and not [budget]',
	},
	terms: {
		planned: ['[budget]', '[target]', 'If([scenario] = "budget", [amount])'],
		done: [
			'[actual]',
			when('[budget]', '[spent]'),
			when('[target]', '[sales]'),
			'If([scenario] = "actual", [amount])',
		],
		// What is planned for a month that is still to come has been neither missed nor saved.
		isDue: [
			when(
				'Max(If(not IsBlank([done]), [period])) < Min(If(IsBlank([done]), [period]))',
				'not IsBlank([done])',
			),
			when('[isTarget] and CountIf(IsBlank([actual])) > 0', 'not IsBlank([actual])'),
		],
		counts: ['[isDue]', 'true'],
		allowed: ['[budget_to_date]', '[budget]'],
		spends: '[side?] != "income"',
		which: ['[line]', '[unit]'],
	},
	metrics: {
		achieved: up(when('[isTarget]', 'Sum([done])')),
		target: plain(when('[isTarget]', 'SumIf([planned], [counts])')),
		attainment: up('[achieved] / [target]', PERCENT),
		ahead: up('[achieved] - [target]'),
		actual: plain(when('not [isTarget]', 'SumIf([done], [spends])')),
		budget: plain(when('not [isTarget]', 'SumIf([planned], [spends])')),
		budget_to_date: plain(when('not [isTarget]', 'SumIf([planned], [spends] and [isDue])')),
		used: plain('[actual] / [budget]', PERCENT),
		left: plain('[allowed] - [actual]'),
		income: up(when('not [isTarget]', 'SumIf([done], [side] = "income")')),
		surplus: up('[income] - [actual]'),
		planned_so_far: plain('[allowed]', NO_CARD),
		over: down('[actual] - [allowed]', NO_CARD),
		short: down('[target] - [achieved]', NO_CARD),
	},
	time: '[period]',
	breakdowns: ['which', 'unit'],
	charts: [
		{ metrics: ['achieved', 'target'] },
		{ metrics: ['actual', 'budget'] },
		{ metrics: ['achieved', 'target'], by: ['unit', 'which'] },
		{ metrics: ['actual', 'budget'], by: 'which' },
		{ metrics: ['actual', 'budget'], by: 'unit' },
	],
	attention: {
		over: { by: 'which', having: '[over] > 0', metrics: ['over', 'actual', 'planned_so_far'] },
		short: {
			by: ['unit', 'which'],
			having: '[short] > 0',
			metrics: ['short', 'achieved', 'target'],
		},
	},
};

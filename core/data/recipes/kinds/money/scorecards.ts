import { date, money, number, plain, rate, up } from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

/** Key figures by year or quarter. They hold subtotals and ratios, so only the latest are given. */
export const scorecards: Recipe = {
	id: 'scorecards',
	roles: {
		revenue: money(
			'=revenue, total revenue, net sales, =sales, =turnover, operating income, @revenue',
		),
		profit: money('net profit, net income, profit after tax, @profit'),
		ratio: rate('', { unnamed: true, each: true }),
		figure: number('', { unnamed: true, each: true, least: 2 }),
		period: date(`year, quarter, period, ${N.DATE}`, { unnamed: true }),
	},
	needs: [
		'[figure] and ([revenue] or [profit])',
		'Count() = Distinct([period]) and Count() <= 20',
		// Years may be written as numbers, and only numbers have a sum.
		'Sum([period]) > 0 or Between(Min([period]), Max([period])) >= 85 * 86400 * (Count() - 1)',
	],
	metrics: {
		revenue: up('Latest([revenue])'),
		profit: up('Latest([profit])'),
		ratio: plain('Latest([ratio])', { format: 'percent' }),
		figure: plain('Latest([figure])'),
	},
	time: '[period]',
	charts: [{ metrics: ['profit'] }, { metrics: ['ratio'] }, { metrics: ['figure'] }],
};

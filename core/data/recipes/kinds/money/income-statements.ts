import { category, date, down, money, PERCENT, status, up, when } from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

const PARTS = {
	direct:
		'cost of goods sold, cost of sales, cost of revenue, cost of services, cost of service, cost of products, cogs, direct costs, materialaufwand, wareneinsatz, coût des ventes, costo de ventas, custo das vendas, cmv',
	result: `gross profit, gross margin, net income, net profit, net loss, operating income, operating profit, profit before tax, income before tax,
		ebit, ebitda, net earnings, rohertrag, jahresüberschuss, ergebnis, résultat, resultado, utilidad, lucro, eps, per share, margin`,
	cost: `${N.EXPENSE}, overheads, income tax, sales and marketing, depreciation`,
	income: `${N.INCOME}, sales, turnover, umsatz, umsatzerlöse, chiffre d affaires, ventes, ventas, vendas`,
};

export const incomeStatements: Recipe = {
	id: 'income_statements',
	domain: 'revenue',
	roles: {
		revenue: money(
			'=revenue, =income, =sales, net sales, =turnover, =einnahmen, =umsatz, =recettes, =ingresos, =receita',
		),
		directCosts: money('cogs, cost of goods sold, cost of sales, cost of revenue'),
		expenses: money(
			'=expenses, =expenditure, =costs, =cost, =ausgaben, =kosten, =dépenses, =gastos, =egresos, =despesas',
		),
		overheads: money('operating expenses, opex, overheads'),
		result: money(
			'net income, net profit, profit after tax, =profit, profit loss, =gewinn, =résultat, =utilidad, =lucro',
		),
		amount: money(`=actual, ${N.AMOUNT}`, { unnamed: true }),
		part: status('section, account type, account group, category, =type, =group, =class', PARTS, {
			unnamed: true,
		}),
		period: date(`period, month, ${N.DATE}`, { unnamed: true }),
		line: category(
			'=line, line item, account name, account, item, description, subcategory, subsection, =name, position, poste, concepto, conta',
			{ unnamed: true },
		),
		unit: category(`${N.DEPARTMENT}, entity, company`),
	},
	needs: ['[isListed] or [isWide]'],
	unless: 'budget, planned, quantity, units sold, order id, product, impressions, clicks',
	tests: {
		isListed:
			'[amount] and CountIf([part] = "income") > 0 and CountIf([part] = "cost") + CountIf([part?] = "direct") > 0 and (not [period] or Distinct([period]) <= 0.35 * Count())',
		isWide: '[revenue] and ([expenses] or [overheads]) and [period]',
	},
	metrics: {
		revenue: up([when('[isListed]', 'Abs(SumIf([amount], [part] = "income"))'), 'Sum([revenue])'], {
			format: 'money',
		}),
		expenses: down(
			[
				when('[isListed]', 'Abs(SumIf([amount], [part] = "cost" or [part?] = "direct"))'),
				'Abs(Sum([expenses]))',
				'Abs(Sum([overheads] + [directCosts?]))',
			],
			{ format: 'money' },
		),
		result: up([when('[isWide]', 'Sum([result])'), '[revenue] - [expenses]'], { format: 'money' }),
		margin: up('[result] / [revenue]', PERCENT),
		gross_margin: up(
			[
				'1 - Abs(SumIf([amount], [part] = "direct")) / [revenue]',
				'1 - Abs(Sum([directCosts])) / [revenue]',
			],
			PERCENT,
		),
	},
	time: '[period]',
	breakdowns: ['line', 'unit'],
	charts: [
		{ metrics: ['revenue', 'expenses'] },
		{ metrics: ['expenses'], by: ['line', 'unit'] },
		{ metrics: ['result'] },
	],
};

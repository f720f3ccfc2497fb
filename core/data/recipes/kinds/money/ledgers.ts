import {
	category,
	down,
	key,
	mainDate,
	money,
	PERCENT,
	plain,
	sign,
	status,
	up,
	when,
} from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

const KINDS = {
	balance: `asset, assets, liability, liabilities, equity, payable, receivable, deferred, prepaid, accrued, unearned, accumulated,
		retained earnings, aktiva, passiva, activo, pasivo, ativo, passivo`,
	cost: `cost of goods sold, cost of sales, cogs, income tax, sales tax, ${N.EXPENSE}`,
	income: `${N.INCOME}, sales, ventas, vendas, ventes, umsatzerlöse`,
};

export const ledgers: Recipe = {
	id: 'ledgers',
	roles: {
		debit: money(
			'debit, debit amount, =dr, =soll, débit, debe, débito, =dare, debet, дебет, borç, 借方',
		),
		credit: money(
			'credit, credit amount, =cr, =haben, crédit, haber, crédito, avere, kredit, кредит, alacak, 貸方, 贷方',
		),
		converted: money('net amount, amount in base currency, reporting amount, functional amount'),
		exchange: sign('exchange rate, fx rate, =rate, rate rate'),
		// The French chart of accounts gives expenses class 6 and income class 7.
		frenchAccount: key('=compte num'),
		kind: status(
			'account type, account class, account category, transaction type, =class, =type, kontoart, tipo de cuenta',
			KINDS,
			{ rest: 'balance' },
		),
		journal: status(
			'journal lib, journal name, journal code, =journal',
			{ opening: 'a nouveaux, a nouveau, =an, =ran, opening, eröffnung, apertura, abertura' },
			{ rest: 'other' },
		),
		entry: key(
			'journal entry, journal id, journal number, journal no, entry id, entry no, =je, je id, voucher, voucher no, =glid, ecriture num, belegnummer, asiento, lançamento, 伝票番号, 凭证号',
		),
		account: category(
			'account name, account title, gl account, =account, ledger account, compte lib, =konto, kontobezeichnung, =compte, =cuenta, =conta, =conto, nama akun, 勘定科目, 科目, section',
		),
		code: key('account code, gl code, account number, account no, sachkonto, código de cuenta'),
		posted: mainDate(
			`posting date, ecriture date, entry date, transaction date, txn date, ${N.DATE}`,
		),
		department: category(N.DEPARTMENT),
	},
	needs: [
		'[debit] and [credit]',
		'[account] or [frenchAccount] or ([code] and [entry])',
		'[entry] or [journal] or [kind] or Abs(Sum([debit]) - Sum([credit])) < 0.01 * Sum([debit])',
	],
	terms: {
		change: [when('[exchange]', '[converted]'), '[credit?] - [debit?]'],
		classSize: [1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9].map((size) =>
			when(`Max([frenchAccount]) < ${size * 10}`, `${size}`),
		),
		isIncome: [
			'[frenchAccount] >= 7 * [classSize] and [frenchAccount] < 8 * [classSize]',
			'StartsWith([frenchAccount], "7")',
			'[kind] = "income"',
		],
		isCost: [
			'[frenchAccount] >= 6 * [classSize] and [frenchAccount] < 7 * [classSize]',
			'StartsWith([frenchAccount], "6")',
			'[kind] = "cost"',
		],
		counts: '[journal?] != "opening"',
	},
	metrics: {
		income: up('SumIf([change], [isIncome])', { format: 'money' }),
		expenses: down('-SumIf([change], [isCost])', { format: 'money' }),
		result: up('[income] - [expenses]', { format: 'money' }),
		margin: up('[result] / [income]', PERCENT),
		debits: plain(when('not [exchange] or not [converted]', 'SumIf([debit], [counts])')),
		credits: plain(when('not [income]', 'SumIf([credit], [counts])')),
		entries: plain(when('Distinct([entry]) > 1', 'Distinct([entry])')),
		postings: plain(when('not [entry] or Distinct([entry]) < Count()', 'Count()')),
	},
	time: '[posted]',
	breakdowns: ['account', 'department'],
	charts: [
		{ metrics: ['income', 'expenses'] },
		{ metrics: ['expenses'], by: 'account' },
		{ metrics: ['expenses'], by: 'department' },
	],
};

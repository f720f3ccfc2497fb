// What the name of a sheet or file says about its rows.
import { parseDate } from '../cells/date';
import { periodOf, type Period } from '../reshape/periods';
import { headerTest, wordsOf } from '../words';

/** Sheets of different natures are not one table, though their columns are the same. */
const NATURES = {
	sample: headerTest('template example sample blank vorlage muster modele plantilla modelo 模板'),
	plan: headerTest(
		`budget(?:s|ed|ing)? plan(?:ned)? targets? goals? quotas? soll presupuesto orcamento orcado previsto
		 prevu anggaran begroting objetivos? metas?`,
		'预算 予算',
	),
	forecast: headerTest('forecasts? projections? projected outlook prognose previsions?'),
	actual: headerTest(
		'actuals? aktual ist real realizado realise realisasi reel werkelijk',
		'实际 実績',
	),
	returned: headerTest(
		'returns? returned refunds? cancell?ed cancellations deleted void rejected retouren devoluciones',
	),
	quoted: headerTest('quotes? quotations? estimates? offers? angebote devis'),
	stock: headerTest('(?:stock|inventory)(?!_(?:in|out))', 'bestand 库存 在庫'),
	position: headerTest('balance_sheet bilanz bilan balanco'),
	cash: headerTest('cash_?flows? fluxo flujo tresorerie'),
	owned: headerTest('assets aktiva actif activos'),
	owed: headerTest('liabilities debts passiva passif pasivos'),
	invoiced: headerTest('invoices rechnungen factures facturas'),
	in: headerTest(
		`incomes? revenues? sales earnings receipts inflows? incoming deposits receivables? received in$
		 einnahmen? ertrage recettes ventes ingresos ventas cobros entradas? receitas? recebimentos vendas
		 receber entrate inkomsten pemasukan masuk доходы`,
		'收入 収入 入金 入库',
	),
	out: headerTest(
		`expenses? expenditures? costs? spending purchases payments outflows? outgoings? withdrawals payables?
		 disbursements out$ ausgaben? kosten depenses achats gastos egresos compras pagos salidas? saidas?
		 despesas? pagamentos pagar uscite spese uitgaven pengeluaran keluar расходы`,
		'支出 出金 出库',
	),
};

export type Nature = keyof typeof NATURES;

export function natureOf(name: string): Nature | undefined {
	const found = (Object.keys(NATURES) as Nature[]).filter((nature) => NATURES[nature](name));
	const both = (one: Nature, other: Nature): boolean =>
		found.includes(one) && found.includes(other);
	if (both('plan', 'actual') || (found.length === 2 && both('in', 'out'))) return undefined;
	// The budget of income is not the budget of expenses.
	return found[0];
}

/** "Income budget" and "Expense budget" have one nature, and two directions. */
export const directionOf = (name: string): 'in' | 'out' | undefined =>
	NATURES.in(name) === NATURES.out(name) ? undefined : NATURES.in(name) ? 'in' : 'out';

/** Beside sales, payments are what the customers paid. */
export const areOpposites = (incoming: string, outgoing: string): boolean =>
	!(
		/\b(?:sales|ventas|vendas)\b/.test(wordsOf(incoming)) &&
		/\b(?:payments|pagos|pagamentos)\b/.test(wordsOf(outgoing))
	);

export const saysSummary = headerTest(
	`summary totals? overview consolidated combined all ytd annual pivot dashboard recap analysis gesamt
	 ubersicht zusammenfassung resumen resumo consolidado synthese riepilogo rekap`,
	'汇总 合计 总表 集計 合計',
);

/** A figure that belongs to a thing, and is the same wherever the thing is listed. */
export const saysRate = headerTest(
	'price prices cost rate rates fee wage salary factor preis prix precio preco tarifa? custo costo valor',
	'单价 価格 単価',
);

const saysVersion = headerTest(
	`v_\\d+ version copy old new draft final backup raw clean(?:ed)? original working revised rev_\\d+ updated
	 scenario case option optimistic pessimistic best worst kopie copia copie`,
);

/** Such a name does not tell two branches from two drafts. */
export const mayBeVersion = (name: string): boolean =>
	saysVersion(name) ||
	/\(\d+\)$|^(?:sheet|tabelle|feuil|hoja|planilha|foglio|blad) ?\d+$/i.test(name.trim());

export const withoutExtension = (name: string): string =>
	name.replace(/(?:\.(?:[ct]sv|tab|txt|xls[xmb]?|ods|jsonl?|ndjson|html?|xml|gz))+(?=$|: )/i, '');

/** The period that a name gives: "Jan", "Sales 2024-03", "export_20240301.csv". */
export function periodNamedBy(name: string): Period | undefined {
	const plain = withoutExtension(name)
		.replace(
			/(?<!\d)((?:19|20)\d\d)[-_. ]?(0[1-9]|1[0-2])(?:[-_. ]?([0-3]\d))?(?!\d)/,
			(_, year, month, day) => ` ${[year, month, day].filter(Boolean).join('-')} `,
		)
		.replace(/(?<=\p{L}{2})[-_/]+(?=\p{L}|\d{4})|(?<=\d)-(?=\p{L})|: /gu, ' ')
		.replace(/\s-|-\s/g, ' ')
		.trim();
	const period =
		periodOf(plain) ??
		periodOf(plain.replace(/(?<=\p{L}{3})(?=\d)/u, ' ')) ??
		periodOf(/\d{4}-\d\d(?:-\d\d)?/.exec(plain)?.[0] ?? '');
	// "Jan 24" is a month in a workbook, but "Sheet 3" and "Store 12" are not.
	return period && (period.month || period.number || parseDate(period.text)) ? period : undefined;
}

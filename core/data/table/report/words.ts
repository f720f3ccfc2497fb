// The words of reports. They only suggest: the figures confirm.
import { either, headerTest, IS_TOTAL, MENTIONS_TOTAL, wordsOf } from '../words';

export const saysTotal = (label: string): boolean =>
	MENTIONS_TOTAL.test(label) && !/^(?:all \S+|world)$/i.test(label);

/** "Total for Office costs:" as "Office costs". */
export function withoutTotalWord(label: string): string {
	const rest = label
		.replace(/^(?:grand|sub)[- ](?=total)|[合小総總总][計计]/i, '')
		.split(' ')
		.filter((word) => !IS_TOTAL.test(word))
		.join(' ');
	return rest.replace(/^(?:for|of|de|des|das|dos|du|der|van) |^[\s:–-]+|[\s:–-]+$/gi, '');
}

/** A line that may be worked out from those above it. */
export const saysResult = headerTest(
	`net netto? neta liquid[oa] gross brut[oa]? operating profit loss earnings income ebi?t\\w* surplus
	 deficit result\\w* balance saldo solde savings difference remaining left margin marge margen? margem
	 utilidad lucro beneficio benefice utile laba`,
	'ergebnis gewinn uberschuss rohertrag winst 利润 利益',
);

/** A line that is one, whether or not it adds up. */
export const namesResult = headerTest(
	`^(?:net|gross|operating)_(?:income|profit|loss|earnings|margin) ^ebit(?:da)?$ ^resultat_net
	 ^lucro_(?:bruto|liquido) ^utilidad_(?:bruta|neta) ^jahresuberschuss`,
);

export const saysNet = headerTest('net netto? neta nette liquid[oa] gross brut[oa]? brutto');

/** "Cash at beginning of period". */
export const saysPointInTime = headerTest(
	'(?:beginning|start|end)_of_(?:the_)?(?:period|year|month|quarter)$',
);

export const saysDeducted = headerTest('^less ^minus ^abzuglich ^abzgl ^moins ^menos');

/** Its figures for several periods do not add up. */
export const saysLevel = headerTest(
	'balance saldo solde cumulative closing ending end opening assets liabilities equity acumulado',
);

export const headsMetrics = headerTest(
	'^(?:key_)?(?:metrics?|kpis?|measures?|indicators?|kennzahl(?:en)?|indicateurs?|indicador(?:es)?|metricas?)(?:_name)?$ 指标 指標',
);

export const headsUnits = (header: string): boolean =>
	new RegExp(`^(?:${either('units? uom einheit unite unidade? eenheid 单位')})$`).test(
		wordsOf(header),
	);

/** What is counted or rated, and is no money. */
export const saysCounted = headerTest(
	`count number quantity units hours days visits visitors views users sessions orders customers clients
	 leads signups subscribers followers clicks impressions tickets calls employees headcount fte deals
	 rate ratio score nps average avg per kunden besucher bestellungen mitarbeiter clientes pedidos commandes`,
);

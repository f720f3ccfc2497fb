// What the cards of every kind of table have in common.
import type { Translator } from '../language';
import { currenciesHeld } from '../query/currencies';
import { currenciesOf, inCurrency } from './measures';
import { accumulates, aggregationOf } from '../query/engine/quantity';
import type { KpiPlan, Measure } from '../query/types';
import { periodCount } from './charts/step';
import type { Context } from './context';
import { isOneRowAPeriod } from './noun';

export const MOST_KPIS = 8;
/** Fewer scattered rows than this change by chance alone. */
const FEWEST_FOR_GROWTH = 30;

/** The headline is held to one currency, so the next two get cards of their own. */
export function inOtherCurrencies({ measure, fields }: Context): Measure[] {
	const field = fields.find(currenciesHeld(measure, fields.profile)[0]?.column.name);
	if (!field || !accumulates(measure)) return [];
	return currenciesOf(field)
		.slice(1, 3)
		.map((currency) => inCurrency(measure, field, currency, fields.t));
}

export function growthKpi(measure: Measure, t: Translator): KpiPlan {
	const grows =
		measure.good === 'up' && aggregationOf(measure) === 'sum' && measure.label.length < 20;
	const label = t(grows ? 'measures.growth' : 'measures.change', { name: measure.label });
	return { id: 'growth', kind: 'growth', label, measure };
}

/** The latest change has a card of its own, since the other cards are about the whole span. */
export function growthKpis({ date, fields }: Context, measure: Measure | undefined): KpiPlan[] {
	if (!date || !measure || measure.timeless || periodCount(date, date.granularity ?? 'day') < 3)
		return [];
	// A change is news where it is known to be good or bad, or is one of money.
	const isNews =
		measure.good !== 'neither' || measure.format.kind === 'money' || isOneRowAPeriod(fields, date);
	const hasEnough = fields.rowCount >= FEWEST_FOR_GROWTH || isOneRowAPeriod(fields, date);
	return isNews && hasEnough ? [{ ...growthKpi(measure, fields.t), optional: true }] : [];
}

import { isLevel, leadColumn, soleTerm } from '../../query/engine/quantity';
import type { KpiPlan, Measure } from '../../query/types';
import { growthKpis, inOtherCurrencies, MOST_KPIS } from '../cards';
import type { Context } from '../context';
import { slug, withUniqueIds } from '../ids';
import type { RecipeFigures } from './figures';
import { fixedKpis } from './fixed';

/** A leading item is the first bar of a chart too, so it has a card only among few. */
const MOST_WITH_TOP = 6;

/** Of several entries on the last day, only one holds the closing balance, and it must be known which. */
function canClose(measure: Measure, { fields, date }: Context): boolean {
	if (!isLevel(measure) || soleTerm(measure)?.key) return true;
	const closesBy = fields.find(leadColumn(measure))?.closing_row ?? {};
	return (
		date !== undefined &&
		(date.cardinality === fields.rowCount || Object.hasOwn(closesBy, date.name))
	);
}

export function recipeKpis(figures: RecipeFigures, context: Context): KpiPlan[] {
	if (figures.match.recipe.fixed) return fixedKpis(figures);
	const values: KpiPlan[] = [];
	const tops: KpiPlan[] = [];
	for (const { id, metric, measure } of figures.cards) {
		if (values.length > 0 && !canClose(measure, context)) continue;
		const card = { id, label: measure.label, measure, optional: true };
		const dimension = context.fields.find(figures.match.binder.column(metric.top));
		if (!dimension) values.push({ ...card, kind: 'value' });
		else if (dimension.cardinality > 1)
			tops.push({ ...card, kind: 'top', id: `top_${id}`, dimension: dimension.name });
	}
	for (const measure of inOtherCurrencies(context).toReversed()) {
		values.splice(1, 0, { id: slug(measure.label), kind: 'value', label: measure.label, measure });
	}
	const cards = [...values, ...tops.slice(0, Math.max(0, MOST_WITH_TOP - values.length))];
	return withUniqueIds([...cards, ...growthKpis(context, context.measure)].slice(0, MOST_KPIS));
}

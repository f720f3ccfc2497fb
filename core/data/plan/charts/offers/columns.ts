import { Header } from '../../../profile/header';
import { funnelOrder, funnels } from '../../../profile/order';
import type { Context } from '../../context';
import { type Field, isMeasurable, rankBy } from '../../fields';
import { measureOf, otherSeries } from '../../measures';
import { trendMeasure } from '../../trend';
import type { Measure } from '../../../query/types';
import type { ChartDraft, Offer } from '../draft';
import { aggregationOf, leadColumn, plainColumn } from '../../../query/engine/quantity';

export const funnel: Offer = (context) => {
	const counts = context.usable.filter((each) => each.semantic === 'quantity' && each.sum);
	const ofColumns = funnels.map((ranks) => {
		const rankOf = ({ header: { words } }: Field): number | undefined =>
			ranks.get(words.slice(-2).join('_')) ??
			words.map((word) => ranks.get(word)).findLast((rank) => rank !== undefined);
		const stages: Field[] = [];
		for (const field of rankBy(counts, ({ sum = 0 }) => sum)) {
			const last = stages.at(-1);
			if ((rankOf(field) ?? -1) > (last ? (rankOf(last) ?? 0) : -1)) stages.push(field);
		}
		return stages;
	});
	const [stages] = rankBy(ofColumns, ({ length }) => length);
	if (stages.length >= 3) {
		return [{ type: 'funnel', measures: stages.map((stage) => measureOf(context, stage)) }];
	}
	return context.usable
		.filter(
			({ order, header }) =>
				order && (funnelOrder(order) ?? (header.has('stage') && order.length >= 3)),
		)
		.map(({ name }) => ({ type: 'funnel', x: name }));
};

/** Budget beside actual, or columns of one kind and size, such as one for each site. */
export const comparison: Offer = (context) => {
	const { fields, measure, dimensions, secondary } = context;
	const date = trendMeasure(context) && context.date;
	const primary = fields.find(leadColumn(measure));
	const sideBySide = (measures: Measure[]): ChartDraft[] => [
		...dimensions
			.slice(0, 1)
			.map((x): ChartDraft => ({ type: 'bar_grouped', x: x.name, measures })),
		...(date ? [{ type: 'line' as const, measures }] : []),
	];
	const [next] = otherSeries(context, primary);
	if (next?.format.kind === 'money') {
		// A budget has the same categories as its actuals. Income and expenses each have their own.
		const isPlanned = new Header(next.label).has('target');
		return sideBySide([measure, next]).filter(({ type }) => isPlanned || type === 'line');
	}
	if (!primary || !plainColumn(measure)) return [];
	const alike = secondary.filter((other) => {
		const ratio = (other.mean ?? 0) / (primary.mean ?? 0);
		return (
			other.semantic === primary.semantic &&
			other.aggregation === aggregationOf(measure) &&
			ratio > 0.1 &&
			ratio < 10
		);
	});
	const target = alike.find(({ header }) => header.has('target') !== primary.header.has('target'));
	const of = (others: Field[]): Measure[] => [
		measure,
		...others.map((each) => measureOf(context, each)),
	];
	if (target) return sideBySide(of([target]));
	// Readings of one size are still in different units.
	if (alike.length === 0 || aggregationOf(measure) !== 'sum') return [];
	if (dimensions.length === 0)
		return date ? [{ type: 'line', measures: of(alike.slice(0, 3)) }] : [];
	return date
		? []
		: [{ type: 'bar_grouped', x: dimensions[0].name, measures: of(alike.slice(0, 1)) }];
};

export const correlation: Offer = (context) => {
	const { fields, measure, usable } = context;
	const pairs = fields
		.relations('correlation')
		.map(({ column, of }) => [fields.get(of[0]), fields.get(column)])
		.filter((pair) =>
			pair.every((each) => usable.includes(each) && isMeasurable(each) && each.cardinality > 10),
		)
		// That larger sales have larger costs is no news.
		.filter(([a, b]) => !isInFormula(context, a) || !isInFormula(context, b))
		.filter(([a, b]) => !isFactorOf(a, b) && !isFactorOf(b, a))
		.filter(([a, b]) => a.aggregation !== 'sum' || a.semantic !== b.semantic);
	return pairs
		.filter(
			(pair) =>
				leadColumn(measure) === null || pair.some(({ name }) => name === leadColumn(measure)),
		)
		.map((pair) => ({ type: 'scatter', measures: pair.map((each) => measureOf(context, each)) }));
};

/** Or they are two quotes of one price. */
function isFactorOf(factor: Field, amount: Field): boolean {
	const isFactor =
		factor.semantic === 'unit_price' || factor.header.has('count', 'sold', 'conversion');
	return (
		(isFactor && amount.semantic === 'money') ||
		[factor, amount].every(({ header }) => header.has('quote'))
	);
}

function isInFormula({ fields }: Context, field: Field): boolean {
	return fields.areRelated(field, field, 'sum', 'product', 'multiple');
}

export const spread: Offer = (context) => {
	const { fields, measure, secondary } = context;
	if (fields.rowCount < 20) return [];
	return [fields.find(leadColumn(measure)), ...secondary].flatMap((field): ChartDraft[] => {
		if (!field || !isMeasurable(field) || field.semantic === 'level') return [];
		// The cells of an unpivoted sheet are no things whose sizes anyone asks about.
		if (field.derived_from) return [];
		return field.cardinality > 10
			? [{ type: 'histogram', measures: [measureOf(context, field)] }]
			: [];
	});
};

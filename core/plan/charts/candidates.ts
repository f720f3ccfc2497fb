import { funnelOrder, funnels } from '../../profile/order';
import type { Context } from '../context';
import { type Field, isMeasurable, rankBy } from '../fields';
import { secondaryMeasure } from '../kpis';
import { isPartOfWhole, measureOf } from '../measures';
import { isOneRowAPeriod } from '../noun';
import { outcomeMeasures } from '../outcomes';
import type { Measure } from '../types';
import { type ChartDraft, MOST_SLICES } from './draft';
import { chooseStep, periodCount } from './step';

/** Each of these offers the charts of one kind that the table could have, best first. */
type Offer = (context: Context) => ChartDraft[];

export function bars(x: Field, measure: Measure): ChartDraft {
	const isUpright = x.semantic === 'date_part' || x.semantic === 'rating';
	return { type: isUpright ? 'bar_grouped' : 'bar_horizontal', x: x.name, measures: [measure] };
}

export const trend: Offer = ({ date }) => (date ? [{ type: 'line' }] : []);

/** Bars for each dimension, but a donut for the first after the leading one that suits it. */
export const breakdowns: Offer = ({ dimensions, measure, fields }) => {
	const suitsDonut = ({ cardinality, order, null_pct: missing }: Field): boolean =>
		cardinality + Math.sign(missing) <= MOST_SLICES && (!order || cardinality === 2);
	const donut =
		isPartOfWhole(measure, fields) &&
		dimensions.find((each, index) => suitsDonut(each) && (index > 0 || each.cardinality <= 3));
	return dimensions.map((x) => (x === donut ? { type: 'donut', x: x.name } : bars(x, measure)));
};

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

export const mixOverTime: Offer = ({ date, dimensions, fields }) => {
	if (!date || fields.rowCount < 20) return [];
	const periods = periodCount(date, chooseStep(date));
	// With a row or two in each layer and period, the picture is noise.
	return dimensions
		.filter(({ cardinality, semantic }) => cardinality <= 8 && semantic !== 'flag')
		.filter(({ cardinality }) => periods >= 4 && fields.rowCount >= periods * cardinality)
		.flatMap(({ name }): ChartDraft[] => [
			{ type: 'area_stacked', split: name },
			{ type: 'line', split: name },
		]);
};

/** Budget beside actual, or columns of one kind and size, such as one for each site. */
export const comparison: Offer = (context) => {
	const { fields, measure, dimensions, date, secondary } = context;
	const primary = fields.find(measure.column);
	if (!primary || measure.where) return [];
	const alike = secondary.filter((other) => {
		const ratio = (other.mean ?? 0) / (primary.mean ?? 0);
		return (
			other.semantic === primary.semantic &&
			other.aggregation === measure.aggregation &&
			ratio > 0.1 &&
			ratio < 10
		);
	});
	const target = alike.find(({ header }) => header.has('target') !== primary.header.has('target'));
	const of = (others: Field[]): Measure[] => [
		measure,
		...others.map((each) => measureOf(context, each)),
	];
	if (target) {
		const measures = of([target]);
		return [
			...dimensions
				.slice(0, 1)
				.map((x): ChartDraft => ({ type: 'bar_grouped', x: x.name, measures })),
			...(date ? [{ type: 'line' as const, measures }] : []),
		];
	}
	// Readings of one size are still in different units.
	if (alike.length === 0 || measure.aggregation !== 'sum') return [];
	if (dimensions.length === 0)
		return date ? [{ type: 'line', measures: of(alike.slice(0, 3)) }] : [];
	return date
		? []
		: [{ type: 'bar_grouped', x: dimensions[0].name, measures: of(alike.slice(0, 1)) }];
};

export const outcomes: Offer = (context) =>
	outcomeMeasures(context)
		.slice(0, 1)
		.flatMap((outcome) =>
			context.dimensions
				.filter(
					(x) =>
						x.name !== outcome.column &&
						x.semantic !== 'status' &&
						x.cardinality * 10 <= context.fields.rowCount,
				)
				.map((x) => bars(x, outcome)),
		);

export const otherMeasures: Offer = (context) => {
	const { dimensions, date, secondary, fields } = context;
	const x = dimensions.find(({ semantic }) => semantic !== 'flag') ?? dimensions[0];
	return secondary.flatMap((field): ChartDraft[] => {
		const measure = secondaryMeasure(context, field);
		if (x && (measure.aggregation !== 'average' || x.cardinality * 3 <= fields.rowCount || !date)) {
			return [bars(x, measure)];
		}
		return date ? [{ type: 'line', measures: [measure] }] : [];
	});
};

/** When in the week, or the day, things happen. */
export const rhythm: Offer = (context) => {
	const { date, fields, usable } = context;
	const isDaily = date?.granularity === 'day' || date?.granularity === 'hour';
	if (!date || !isDaily || context.measure.aggregation === 'latest') return [];
	const days = periodCount(date, 'day');
	const clock =
		date.granularity === 'hour' ? date : usable.find((each) => each.semantic === 'time_of_day');
	const weekday = { column: date.name, part: 'weekday' as const };
	const hour = clock && { column: clock.name, part: 'hour' as const };
	if (hour && days >= 14 && fields.rowCount >= 500)
		return [{ type: 'heatmap', x: hour, split: weekday }];
	if (hour && days >= 3 && fields.rowCount >= 50) return [{ type: 'bar_grouped', x: hour }];
	if (days < 21 || fields.rowCount < 28 || date.header.has('career')) return [];
	// A month has five of some weekdays and four of the others, which a total would show.
	const primary = fields.find(context.measure.column);
	if (primary && isOneRowAPeriod(fields, date)) {
		return [
			{ type: 'bar_grouped', x: weekday, measures: [measureOf(context, primary, 'average')] },
		];
	}
	return days >= 180 || days % 7 === 0 ? [{ type: 'bar_grouped', x: weekday }] : [];
};

export const crossing: Offer = ({ dimensions, fields }) =>
	dimensions
		.flatMap((a, index) => dimensions.slice(index + 1).map((b) => [a, b]))
		.filter(([a, b]) => !fields.areRelated(a, b, 'within', 'alias'))
		.filter(([a, b]) => Math.max(a.cardinality, b.cardinality) <= 12)
		.filter(([a, b]) => fields.rowCount >= a.cardinality * b.cardinality * 3)
		.map((pair) => rankBy(pair, ({ cardinality }) => cardinality))
		.map(([x, split]) => ({
			type: split.cardinality <= 3 && x.cardinality <= 8 ? 'bar_grouped' : 'heatmap',
			x: x.name,
			split: split.name,
		}));

export const correlation: Offer = (context) => {
	const { fields, measure, usable } = context;
	const pairs = fields
		.relations('correlation')
		.map(({ column, of }) => [fields.get(of[0]), fields.get(column)])
		.filter((pair) =>
			pair.every((each) => usable.includes(each) && isMeasurable(each) && each.cardinality > 10),
		)
		// That larger sales have larger costs is no news.
		.filter(([a, b]) => !isInFormula(context, a) || !isInFormula(context, b));
	return pairs
		.filter((pair) => measure.column === null || pair.some(({ name }) => name === measure.column))
		.map((pair) => ({ type: 'scatter', measures: pair.map((each) => measureOf(context, each)) }));
};

function isInFormula({ fields }: Context, field: Field): boolean {
	return fields.areRelated(field, field, 'sum', 'product', 'multiple');
}

export const spread: Offer = (context) => {
	const { fields, measure, secondary } = context;
	if (fields.rowCount < 20) return [];
	return [fields.find(measure.column), ...secondary].flatMap((field): ChartDraft[] => {
		if (!field || !isMeasurable(field) || field.semantic === 'level') return [];
		return field.cardinality > 10
			? [{ type: 'histogram', measures: [measureOf(context, field)] }]
			: [];
	});
};

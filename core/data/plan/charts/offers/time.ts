import { rankBy } from '../../fields';
import { isPartOfWhole, measureOf } from '../../measures';
import { isOneRowAPeriod } from '../../noun';
import { trendMeasure } from '../../trend';
import type { ChartDraft, Offer } from '../draft';
import { chooseStep, periodCount } from '../step';
import { aggregationOf, leadColumn } from '../../../query/engine/quantity';

export const trend: Offer = (context) => {
	const measure = trendMeasure(context);
	return measure ? [{ type: 'line', measures: [measure] }] : [];
};

export const mixOverTime: Offer = (context) => {
	const { date, dimensions, fields } = context;
	const measure = trendMeasure(context);
	if (!date || !measure || fields.rowCount < 20) return [];
	const periods = periodCount(date, chooseStep(date));
	// With a row or two in each layer and period, the picture is noise.
	return rankBy(dimensions, ({ cardinality }) => Number(cardinality <= 8))
		.filter(({ cardinality, semantic }) => cardinality <= 20 && semantic !== 'flag')
		.filter(({ cardinality }) => periods >= 4 && fields.rowCount >= periods * cardinality)
		.flatMap(({ name }): ChartDraft[] => [
			{ type: 'area_stacked', split: name, measures: [measure] },
			{ type: 'line', split: name, measures: [measure] },
		]);
};

/** When in the week, or the day, things happen. */
export const rhythm: Offer = (context) => {
	const { date, fields, usable } = context;
	const isDaily = date?.granularity === 'day' || date?.granularity === 'hour';
	if (!date || !isDaily || aggregationOf(context.measure) === 'latest') return [];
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
	const primary = fields.find(leadColumn(context.measure));
	if (primary?.aggregation === 'sum' && isOneRowAPeriod(fields, date)) {
		return [
			{ type: 'bar_grouped', x: weekday, measures: [measureOf(context, primary, 'average')] },
		];
	}
	const isFair = days >= 180 || days % 7 === 0;
	return isFair && isPartOfWhole(context.measure, fields)
		? [{ type: 'bar_grouped', x: weekday }]
		: [];
};

/** The shape of a year, in a series that is long enough to show it twice. */
export const seasons: Offer = (context) => {
	const { date, fields, measure } = context;
	const primary = fields.find(leadColumn(measure));
	if (!date || !primary || !isOneRowAPeriod(fields, date) || periodCount(date, 'month') < 24)
		return [];
	if (date.granularity === 'quarter' || date.granularity === 'year' || primary.semantic === 'level')
		return [];
	const measures = [measureOf(context, primary, 'average')];
	return [{ type: 'bar_grouped', x: { column: date.name, part: 'month' }, measures }];
};

import type { Context } from '../context';
import { withUniqueIds } from '../ids';
import type { ChartPlan } from '../../query/types';
import * as offers from './offers';
import { type ChartDraft, completeChart } from './draft';
import { chartFault, saySame } from './rules';
import { leadColumn } from '../../query/engine/quantity';

export const FEWEST_CHARTS = 3;
export const MOST_CHARTS = 6;
/** Fewer rows are shown as cards and a table. */
export const FEWEST_ROWS = 5;

/**
 * The charts that an analyst would draw, most telling first. Each slot takes the first of its
 * offers that is honest and says something new. `special` are the domain's own.
 */
export function chooseCharts(context: Context, special: ChartDraft[] = []): ChartPlan[] {
	if (context.fields.rowCount < FEWEST_ROWS) return [];
	const breakdowns = offers.breakdowns(context);
	const comparisons = offers.comparison(context);
	const others = offers.otherMeasures(context);
	const rhythm = offers.rhythm(context);
	const spread = offers.spread(context);
	const slots = [
		[...comparisons.filter(({ type }) => type === 'line'), ...offers.trend(context)],
		offers.funnel(context),
		[...comparisons, ...breakdowns],
		breakdowns,
		special,
		offers.outcomes(context),
		rhythm.filter(({ type }) => type === 'heatmap'),
		// Two bars are too little for a chart while there is anything else to show.
		breakdowns.filter((_, index) => context.dimensions[index].cardinality > 2),
		offers.correlation(context),
		context.fields.find(leadColumn(context.measure))?.semantic === 'rating'
			? offers.marks(context)
			: [],
		offers.seasons(context),
		others,
		offers.mixOverTime(context),
		breakdowns,
		offers.marks(context),
		rhythm,
		offers.crossing(context),
		spread,
		breakdowns,
		others,
	];

	const charts: ChartPlan[] = [];
	const fill = (drafts: ChartDraft[]): void => {
		for (const draft of drafts) {
			const chart = completeChart(draft, context);
			if (chartFault(chart, context.fields) || charts.some((each) => saySame(each, chart)))
				continue;
			charts.push(chart);
			return;
		}
	};
	for (const drafts of slots) if (charts.length < MOST_CHARTS) fill(drafts);
	for (const drafts of [others, spread]) if (charts.length < FEWEST_CHARTS) fill(drafts);
	return withUniqueIds(charts);
}

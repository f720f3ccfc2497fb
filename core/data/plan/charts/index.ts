import type { Context } from '../context';
import { withUniqueIds } from '../ids';
import type { ChartPlan } from '../../query/types';
import * as offers from './offers';
import { type ChartDraft, completeChart } from './draft';
import { chartFault, saySame } from './rules';
import { isRowCount, leadColumn } from '../../query/engine/quantity';

export const FEWEST_CHARTS = 3;
export const MOST_CHARTS = 6;
/** Fewer rows are shown as cards and a table. */
export const FEWEST_ROWS = 5;

/**
 * The charts that an analyst would draw, most telling first.
 */
export function chooseCharts(context: Context): ChartPlan[] {
	const { measure } = context;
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
		offers.outcomes(context),
		// When in the week things happen matters for how many come, and for takings.
		isRowCount(measure) || measure.good === 'up'
			? rhythm.filter(({ type }) => type === 'heatmap')
			: [],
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
	];
	const charts = chartsFrom(slots, context);
	return charts.length >= FEWEST_CHARTS
		? charts
		: chartsFrom([...slots, rhythm, spread, others], context).slice(0, FEWEST_CHARTS);
}

/** From each slot, the first chart that is honest and says something new. */
export function chartsFrom(slots: ChartDraft[][], context: Context): ChartPlan[] {
	if (context.fields.rowCount < FEWEST_ROWS) return [];
	const charts: ChartPlan[] = [];
	for (const drafts of slots) {
		const isNew = (chart: ChartPlan): boolean =>
			!chartFault(chart, context.fields) && !charts.some((each) => saySame(each, chart));
		const chart = drafts.map((draft) => completeChart(draft, context)).find(isNew);
		if (chart && charts.push(chart) === MOST_CHARTS) break;
	}
	return withUniqueIds(charts);
}

import { funnelOrder } from '../../profile/order';
import type { Context } from '../context';
import { type Field, isTimeAxis } from '../fields';
import { slug } from '../ids';
import { measureOf } from '../measures';
import type { ChartPlan, ChartSpec, ChartType, Grouping, Measure } from '../../query/types';
import { chooseStep, isDrawable } from './step';
import { rationaleOf, titleOf } from './titles';
import { leadColumn, withTerms } from '../../query/engine/quantity';

export const MOST_SLICES = 6;

/** A chart as the rules, a user or a model first put it. What is left out has a default. */
export interface ChartDraft {
	type: ChartType;
	/** Default: the plan's measure. */
	measures?: Measure[];
	x?: string | Grouping;
	split?: string | Grouping;
	id?: string;
	title?: string;
	rationale?: string;
}

/** The charts of one kind that a table could have, best first. */
export type Offer = (context: Context) => ChartDraft[];

export function completeChart(draft: ChartDraft, context: Context): ChartPlan {
	const { type } = draft;
	const isOverTime = type === 'line' || type === 'area_stacked';
	const x = draft.x ?? (isOverTime ? context.date?.name : undefined);
	const spec: ChartSpec = { measures: draft.measures ?? [usualMeasure([x, draft.split], context)] };
	if (x !== undefined) spec.x = completeGrouping(x, type, limitAcross(type), context);
	if (draft.split !== undefined) {
		const limit = type === 'heatmap' ? 10 : type === 'bar_grouped' ? 4 : 5;
		spec.split = completeGrouping(draft.split, type, limit, context);
	}
	const title = draft.title ?? titleOf(type, spec, context);
	return {
		id: draft.id ?? (slug(title) || type),
		type,
		title,
		spec,
		rationale: draft.rationale ?? rationaleOf(type, spec, context),
	};
}

/** Grouped by the column that names the series, each group is one of them and none is held back. */
function usualMeasure(groupings: (string | Grouping | undefined)[], context: Context): Measure {
	const field = context.fields.find(leadColumn(context.measure));
	const columns = groupings.map((each) => (typeof each === 'object' ? each.column : each));
	return field?.series && columns.includes(field.series_column)
		? withTerms(measureOf(context, { ...field, series: undefined }), (term) => ({
				...term,
				where: [],
			}))
		: context.measure;
}

function limitAcross(type: ChartType): number {
	if (type === 'donut') return MOST_SLICES;
	if (type === 'scatter') return 200;
	return type === 'bar_grouped' ? 8 : 12;
}

function completeGrouping(
	given: string | Grouping,
	type: ChartType,
	limit: number,
	{ fields, goal }: Context,
): Grouping {
	const grouping = typeof given === 'string' ? { column: given } : given;
	if (grouping.formula) return { ...grouping, limit: grouping.limit ?? limit };
	const field = fields.get(grouping.column);
	const named = { ...grouping, column: field.name };
	if (named.part || named.step) return named;
	if (field.semantic === 'time_of_day') return { ...named, part: 'hour' };
	if (isTimeAxis(field)) {
		const step = goal.step && isDrawable(field, goal.step) ? goal.step : chooseStep(field);
		return { ...named, step };
	}
	const natural = type === 'funnel' ? (funnelOrder(field.order ?? []) ?? field.order) : field.order;
	const order = named.order ?? natural ?? numberOrder(field);
	// Ordered values are all shown, since "Other" has no place among them.
	const fits = order && type !== 'donut' ? Math.max(limit, order.length) : limit;
	return { ...named, limit: named.limit ?? fits, ...(order && { order }) };
}

/** Months, hours and ratings that are written as numbers. */
function numberOrder({ semantic, min, max }: Field): string[] | undefined {
	if (semantic !== 'date_part' && semantic !== 'rating') return undefined;
	if (!Number.isInteger(min) || min === undefined || max === undefined || max - min > 31)
		return undefined;
	return Array.from({ length: max - min + 1 }, (_, index) => String(min + index));
}

import type { ChartPlan, Grouping, Measure } from '../../query/types';
import { addsUpBy, segmentsOf } from '../../query/categories';
import { BLANK } from '../../query/engine/labels';
import { addsUp, aggregationOf } from '../../query/engine/quantity';
import type { Scope } from '../../query/scope';
import { drawnAs, type Draft, type Refusal } from './draft';

const MIN_ROWS_FOR_A_LINE = 20;
const MIN_LINE_POINTS = 3;

/** Gives figures the planned form if it can show them truthfully, or else the nearest that can. */
export function inHonestForm(scope: Scope, plan: ChartPlan, draft: Draft): Draft | Refusal {
	if (valuesOf(draft).length === 0) return { reason: 'No row has a figure for it.' };
	switch (draft.type) {
		case 'line':
		case 'area_stacked':
			return asLineOrStack(scope, plan, draft);
		case 'donut':
			return orBars(draft, donutFault(scope, plan, draft));
		case 'funnel':
			return asFunnel(plan, draft);
		case 'heatmap':
			if (draft.series.length > 1 && draft.categories.length > 1) return draft;
			return drawnAs(draft, 'bar_grouped', 'Shown as bars: a heatmap needs two values each way.');
		default:
			return draft;
	}
}

function valuesOf({ series }: Draft): number[] {
	return series.flatMap(({ values }) => values).filter((value) => value !== null);
}

function orBars(draft: Draft, fault: string | null): Draft {
	return fault ? drawnAs(draft, 'bar_horizontal', `Shown as bars: ${fault}.`) : draft;
}

/** Why the figures are not parts of a whole. */
function partsFault(isWhole: boolean, values: number[]): string | null {
	if (!isWhole) return 'these figures do not add up to a whole';
	if (values.some((value) => value < 0)) return 'some amounts are negative';
	return values.some((value) => value > 0) ? null : 'all amounts are zero';
}

function makeWhole(scope: Scope, by: Grouping | undefined, measures: Measure[]): boolean {
	return measures.every((each) => (by ? addsUpBy(scope, by, each) : addsUp(each)));
}

function donutFault(scope: Scope, { spec }: ChartPlan, draft: Draft): string | null {
	const values = valuesOf(draft);
	// "Other" may hide a negative amount, which would overstate every slice's share.
	const parts =
		spec.x && !scope.isTime(spec.x)
			? segmentsOf(scope, spec.x, spec.measures[0]).map(({ value }) => value)
			: values;
	const fault = partsFault(makeWhole(scope, spec.x, spec.measures), parts);
	if (fault) return fault;
	if (draft.categories.length < 2) return 'there is only one slice';
	return draft.categories.length > 6 ? 'there are too many slices' : null;
}

/** Rows with no stage are no stage of their own. */
function asFunnel({ spec }: ChartPlan, draft: Draft): Draft {
	const hasBlank = draft.categories.at(-1)?.key === BLANK.key;
	const stages: Draft = !hasBlank
		? draft
		: {
				...draft,
				categories: draft.categories.slice(0, -1),
				series: draft.series.map((each) => ({ ...each, values: each.values.slice(0, -1) })),
				notes: [...draft.notes, 'Rows with no stage are not shown.'],
			};
	const fault = funnelFault(spec.measures, stages);
	return fault ? orBars(draft, fault) : stages;
}

function funnelFault(measures: Measure[], draft: Draft): string | null {
	const values = valuesOf(draft);
	// Each stage is a head count of its own, so stages may count distinct people.
	const amounts = measures.filter((each) => aggregationOf(each) !== 'distinct');
	const fault = partsFault(amounts.every(addsUp), values);
	if (fault) return fault;
	if (values.length < 2) return 'there is only one stage';
	return values.some((value) => value > values[0]) ? 'a later stage exceeds the first' : null;
}

function asLineOrStack(scope: Scope, { spec }: ChartPlan, draft: Draft): Draft | Refusal {
	if (!spec.x || !(scope.isTime(spec.x) || spec.x.part || isOrdered(scope, spec.x))) {
		return drawnAs(draft, 'bar_grouped', 'Shown as bars: a line needs dates or an order.');
	}
	const points = draft.categories.filter((_, index) =>
		draft.series.some(({ values }) => values[index] !== null),
	).length;
	if (points < 2) return { reason: 'All rows fall in one period, so there is no change to draw.' };
	if (points < MIN_LINE_POINTS) {
		return drawnAs(draft, 'bar_grouped', 'Shown as bars: two periods are too few for a line.');
	}
	if (scope.rowCount < MIN_ROWS_FOR_A_LINE) {
		const why = `Shown as dots: a line needs at least ${MIN_ROWS_FOR_A_LINE} rows.`;
		return { ...drawnAs(draft, 'line', why), dots_only: true };
	}
	const fault =
		draft.type === 'area_stacked' &&
		partsFault(makeWhole(scope, spec.split, spec.measures), valuesOf(draft));
	return fault ? drawnAs(draft, 'line', `Shown as lines, not stacked: ${fault}.`) : draft;
}

function isOrdered({ source }: Scope, { column, order }: Grouping): boolean {
	return order !== undefined || source.column(column).kind === 'number';
}

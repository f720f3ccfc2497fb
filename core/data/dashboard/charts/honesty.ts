import type { Translator } from '../../language';
import type { ChartPlan, Grouping, Measure } from '../../query/types';
import { addsUpBy, segmentsOf } from '../../query/categories';
import { BLANK_KEY } from '../../query/engine/labels';
import { addsUp, aggregationOf } from '../../query/engine/quantity';
import type { Scope } from '../../query/scope';
import { drawnAs, type Draft, type Refusal } from './draft';

type PartsFault = 'notWhole' | 'negative' | 'zero';
type Fault = PartsFault | 'oneSlice' | 'manySlices' | 'oneStage' | 'widens';

export const MIN_ROWS_FOR_A_LINE = 20;
const MIN_LINE_POINTS = 3;

/** Gives figures the planned form if it can show them truthfully, or else the nearest that can. */
export function inHonestForm(scope: Scope, plan: ChartPlan, draft: Draft): Draft | Refusal {
	const { t } = scope;
	if (valuesOf(draft).length === 0) return { reason: t('charts.noFigure') };
	switch (draft.type) {
		case 'line':
		case 'area_stacked':
			return asLineOrStack(scope, plan, draft);
		case 'donut':
			return orBars(draft, donutFault(scope, plan, draft), t);
		case 'funnel':
			return asFunnel(plan, draft, t);
		case 'heatmap':
			if (draft.series.length > 1 && draft.categories.length > 1) return draft;
			return drawnAs(draft, 'bar_grouped', t('charts.asBars.thinHeatmap'));
		default:
			return draft;
	}
}

function valuesOf({ series }: Draft): number[] {
	return series.flatMap(({ values }) => values).filter((value) => value !== null);
}

function orBars(draft: Draft, fault: Fault | null, t: Translator): Draft {
	return fault ? drawnAs(draft, 'bar_horizontal', t(`charts.asBars.${fault}`)) : draft;
}

/** Why the figures are not parts of a whole. */
function partsFault(isWhole: boolean, values: number[]): PartsFault | null {
	if (!isWhole) return 'notWhole';
	if (values.some((value) => value < 0)) return 'negative';
	return values.some((value) => value > 0) ? null : 'zero';
}

function makeWhole(scope: Scope, by: Grouping | undefined, measures: Measure[]): boolean {
	return measures.every((each) => (by ? addsUpBy(scope, by, each) : addsUp(each)));
}

function donutFault(scope: Scope, { spec }: ChartPlan, draft: Draft): Fault | null {
	const values = valuesOf(draft);
	// "Other" may hide a negative amount, which would overstate every slice's share.
	const parts =
		spec.x && !scope.isTime(spec.x)
			? segmentsOf(scope, spec.x, spec.measures[0]).map(({ value }) => value)
			: values;
	const fault = partsFault(makeWhole(scope, spec.x, spec.measures), parts);
	if (fault) return fault;
	if (draft.categories.length < 2) return 'oneSlice';
	return draft.categories.length > 6 ? 'manySlices' : null;
}

/** Rows with no stage are no stage of their own. */
function asFunnel({ spec }: ChartPlan, draft: Draft, t: Translator): Draft {
	const hasBlank = draft.categories.at(-1)?.key === BLANK_KEY;
	const stages: Draft = !hasBlank
		? draft
		: {
				...draft,
				categories: draft.categories.slice(0, -1),
				series: draft.series.map((each) => ({ ...each, values: each.values.slice(0, -1) })),
				notes: [...draft.notes, t('charts.noStage')],
			};
	const fault = funnelFault(spec.measures, stages);
	return fault ? orBars(draft, fault, t) : stages;
}

function funnelFault(measures: Measure[], draft: Draft): Fault | null {
	const values = valuesOf(draft);
	// Each stage is a head count of its own, so stages may count distinct people.
	const amounts = measures.filter((each) => aggregationOf(each) !== 'distinct');
	const fault = partsFault(amounts.every(addsUp), values);
	if (fault) return fault;
	if (values.length < 2) return 'oneStage';
	return values.some((value) => value > values[0]) ? 'widens' : null;
}

function asLineOrStack(scope: Scope, { spec }: ChartPlan, draft: Draft): Draft | Refusal {
	const { t } = scope;
	if (!spec.x || !(scope.isTime(spec.x) || spec.x.part || isOrdered(scope, spec.x))) {
		return drawnAs(draft, 'bar_grouped', t('charts.asBars.unordered'));
	}
	const points = draft.categories.filter((_, index) =>
		draft.series.some(({ values }) => values[index] !== null),
	).length;
	if (points < 2) return { reason: t('charts.onePeriod') };
	if (points < MIN_LINE_POINTS) {
		return drawnAs(draft, 'bar_grouped', t('charts.asBars.twoPeriods'));
	}
	if (scope.rowCount < MIN_ROWS_FOR_A_LINE) {
		const why = t('charts.asDots', { count: MIN_ROWS_FOR_A_LINE });
		return { ...drawnAs(draft, 'line', why), dots_only: true };
	}
	const fault =
		draft.type === 'area_stacked' &&
		partsFault(makeWhole(scope, spec.split, spec.measures), valuesOf(draft));
	return fault ? drawnAs(draft, 'line', t(`charts.asLines.${fault}`)) : draft;
}

function isOrdered({ source }: Scope, { column, order }: Grouping): boolean {
	return order !== undefined || source.column(column).kind === 'number';
}

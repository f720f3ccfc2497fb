import type { ChartPlan, KpiPlan } from '../query/types';
import { computeChart, type SkippedChart } from './charts';
import { isSameQuantity } from '../query/engine/quantity';
import { computeKpi } from './kpis';
import type { Scope } from '../query/scope';
import type { Chart, Kpi } from './types';

export interface Figures {
	kpis: Kpi[];
	charts: Chart[];
	skipped: SkippedChart[];
}

/** Lets a caller put something else in place of a figure that its source cannot give. */
export interface Makers {
	kpi(scope: Scope, plan: KpiPlan): Kpi | null;
	chart(scope: Scope, plan: ChartPlan): Chart | SkippedChart | null;
}

const MOST_CARDS = 8;

/** All that follows the page's filters. The server and the page both run this. */
export function computeFigures(
	scope: Scope,
	makers: Makers = { kpi: computeKpi, chart: computeChart },
): Figures {
	const { plan } = scope;
	const made = plan.charts
		.map((chart) => makers.chart(scope, chart))
		.filter((each) => each !== null);
	const skipped = made.filter((chart) => 'reason' in chart);
	const charts = made.filter((chart): chart is Chart => !('reason' in chart));
	if (scope.rowCount === 0) return { kpis: [], charts, skipped };

	const cards = [...plan.kpis];
	for (const chart of plan.charts) {
		const card = skipped.some(({ id }) => id === chart.id) && cardInPlaceOf(chart, cards);
		if (card && cards.length < MOST_CARDS) cards.push(card);
	}
	const kpis = cards.flatMap((card, place) => {
		const kpi = makers.kpi(scope, card);
		return kpi && (kpi.value !== null || !card.optional || place === 0) ? [kpi] : [];
	});
	return { kpis, charts, skipped };
}

/** A line that cannot be drawn leaves its figure as a card, unless one shows it already. */
function cardInPlaceOf({ id, type, spec }: ChartPlan, cards: KpiPlan[]): KpiPlan | null {
	const [measure] = spec.measures;
	if (!measure || (type !== 'line' && type !== 'area_stacked')) return null;
	if (cards.some((card) => card.kind === 'value' && isSameQuantity(card.measure, measure))) {
		return null;
	}
	return { id: `${id}_card`, kind: 'value', label: measure.label, measure };
}

import { MIN_ROWS_FOR_CHARTS, type Scope } from '../../query/scope';
import type { ChartPlan } from '../../query/types';
import type { Chart, Dashboard } from '../types';
import type { Draft, Refusal } from './draft';
import { gridOf } from './grid';
import { histogramOf } from './histogram';
import { inHonestForm } from './honesty';
import { scatterOf } from './scatter';

export type SkippedChart = Dashboard['skipped_charts'][number];

export function computeChart(scope: Scope, plan: ChartPlan): Chart | SkippedChart {
	const { id, title, type, spec, rationale } = plan;
	const result = draftOf(scope, plan);
	if ('reason' in result) return { id, title, type, reason: result.reason };
	const { notes, ...figures } = result;
	const note = notes.length > 0 ? { note: notes.join(' ') } : {};
	return { id, title, spec, rationale, ...figures, ...note };
}

function draftOf(scope: Scope, plan: ChartPlan): Draft | Refusal {
	if (scope.rowCount < MIN_ROWS_FOR_CHARTS) {
		return { reason: scope.t('charts.tooFewRows', { count: MIN_ROWS_FOR_CHARTS }) };
	}
	if (plan.spec.measures.length === 0) return { reason: scope.t('charts.noMeasure') };
	if (plan.type === 'histogram') return histogramOf(scope, plan);
	if (plan.type === 'scatter') return scatterOf(scope, plan);
	const draft = gridOf(scope, plan);
	return 'reason' in draft ? draft : inHonestForm(scope, plan, draft);
}

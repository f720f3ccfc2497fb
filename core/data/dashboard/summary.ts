import { overviewOf } from '../findings/overview';
import type { TableScope } from '../plan/table-scope';
import { isGeneric } from '../plan/is-generic';
import { periodEnds } from './notes';
import type { Dashboard } from './types';
import { isRowCount } from '../query/engine/quantity';

/** A finding that scores less, such as an ordinary swing, is not what the data is about. */
const LEAST_MAIN_SCORE = 40;

/** What the data is, the main finding, the first thing to do, the quality, and any warning. */
export function summarize(scope: TableScope, dashboard: Dashboard, opening?: string[]): string {
	const { t } = scope;
	const { meta, insights, recommendations, data_quality: quality } = dashboard;
	if (scope.rowCount === 0 && opening) return meta.empty_message ?? '';
	if (scope.rowCount === 0) return `${meta.empty_message} ${t('summary.noFigures')}`;
	const [first] = insights;
	const main = first?.score >= LEAST_MAIN_SCORE ? first : (overviewOf(scope) ?? first);
	const grading = { grade: String(quality.grade), score: String(quality.score) };
	const [note] = meta.notes;
	// How the file was read is for whoever checks it; why the plan fell short is for every reader.
	const { warning } = scope.plan;
	return [
		...(opening ?? [whatItIs(scope, dashboard), main?.text]),
		recommendations[0]?.text,
		t('summary.quality', { ...grading, warnings: meta.warnings.length }),
		note ?? (warning && t('summary.note', { warning })),
	]
		.filter(Boolean)
		.join(' ');
}

function whatItIs(scope: TableScope, { kpis }: Dashboard): string {
	const { rowCount, plan, t } = scope;
	const [from = '', to = ''] = periodEnds(scope);
	const dates = to ? 'range' : from ? 'one' : 'none';
	const covered = { rows: t.counted(rowCount, plan.row_noun), dates, from, to };
	// The headline or, where that is the count just given, the figure beside it.
	const lead = plan.kpis
		.slice(0, 2)
		.find(
			({ kind, label, measure }) =>
				kind === 'value' && !isRowCount(measure) && !label.includes('?'),
		);
	const kpi = kpis.find(({ id, value }) => id === lead?.id && value !== null);
	// A recipe's figures leave rows out, so a count of rows would disagree with its cards.
	const [first] = kpis;
	if (!isGeneric(plan) && first)
		return t('summary.figure', { ...covered, label: first.label, figure: first.display });
	return kpi
		? t('summary.coversWithFigure', { ...covered, label: kpi.label, figure: kpi.display })
		: t('summary.covers', covered);
}

import { overviewOf } from '../findings/overview';
import type { TableScope } from '../plan/table-scope';
import type { Dashboard } from './types';
import { counted, sentencesOf } from '../language/words';
import { isRowCount } from '../query/engine/quantity';

/** A finding that scores less, such as an ordinary swing, is not what the data is about. */
const LEAST_MAIN_SCORE = 40;

/** What the data is, the main finding, the first thing to do, the quality, and any warning. */
export function summarize(scope: TableScope, dashboard: Dashboard): string {
	const { meta, insights, recommendations, data_quality: quality } = dashboard;
	if (scope.rowCount === 0) {
		return `${meta.empty_message} There are no figures or findings. If some were expected, check the source and the period.`;
	}
	const [first] = insights;
	const main = first?.score >= LEAST_MAIN_SCORE ? first : (overviewOf(scope) ?? first);
	const warnings = counted(meta.warnings.length, 'warning', scope.locale);
	const withWarnings = meta.warnings.length > 0 ? `, with ${warnings} listed in the report` : '';
	const [note] = meta.notes;
	// How the file was read is for whoever checks it; why the plan fell short is for every reader.
	const { warning } = scope.plan;
	return [
		whatItIs(scope, dashboard),
		main?.text,
		recommendations[0]
			? firstSentence(recommendations[0].text)
			: 'Nothing in the figures calls for action.',
		`Data quality is graded ${quality.grade} (${quality.score} out of 100)${withWarnings}.`,
		note ?? (warning && `Note: ${firstSentence(warning)}`),
	]
		.filter(Boolean)
		.join(' ');
}

function firstSentence(text: string): string {
	const [first] = sentencesOf(text);
	return /[.!?]$/.test(first) ? first : `${first}.`;
}

function whatItIs({ rowCount, plan, locale }: TableScope, { meta, kpis }: Dashboard): string {
	const [from, to] = meta.period?.label.split(' – ') ?? [];
	const period = to ? ` from ${from} to ${to}` : from ? ` dated ${from}` : '';
	const covers = `This report covers ${counted(rowCount, plan.row_noun, locale)}${period}`;
	// The headline or, where that is the count just given, the figure beside it.
	const lead = plan.kpis
		.slice(0, 2)
		.find(
			({ kind, label, measure }) =>
				kind === 'value' && !isRowCount(measure) && !label.includes('?'),
		);
	const kpi = kpis.find(({ id, value }) => id === lead?.id && value !== null);
	return kpi ? `${covers}, with ${kpi.label} at ${kpi.display}.` : `${covers}.`;
}

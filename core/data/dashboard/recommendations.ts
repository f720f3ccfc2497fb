import { MIN_ROWS_FOR_CHARTS } from '../query/scope';
import { overviewOf } from '../findings/overview';
import type { Finding, Recommendation } from '../findings/types';
import type { TableScope } from '../plan/table-scope';

export const MOST_RECOMMENDATIONS = 4;
const BAD_NEWS_BONUS = 15;

/** One for each of the strongest findings that calls for something, and one for poor data. */
export function recommend(
	scope: TableScope,
	findings: Finding[],
	aboutData: Recommendation | null,
): Recommendation[] {
	const urgency = ({ score, tone }: Finding): number =>
		score + (tone === 'bad' ? BAD_NEWS_BONUS : 0);
	const subjectOf = ({ kind, facts, advice }: Finding): unknown =>
		kind === 'concentration' ? kind : (facts?.segment ?? advice?.title);
	const advice = findings
		.filter((finding) => finding.advice)
		.sort((a, b) => urgency(b) - urgency(a))
		.filter(
			(finding, index, all) =>
				all.findIndex((other) => subjectOf(other) === subjectOf(finding)) === index,
		)
		.map((finding) => finding.advice)
		.slice(0, MOST_RECOMMENDATIONS - (aboutData ? 1 : 0));
	if (advice.length === 0 && !aboutData && scope.rowCount >= MIN_ROWS_FOR_CHARTS) {
		advice.push(overviewOf(scope)?.advice);
	}
	return [...advice, aboutData].flatMap((each) => (each ? [{ ...each, source: 'rules' }] : []));
}

import type { Finding, Recommendation } from '../findings/types';

export const MOST_RECOMMENDATIONS = 4;

/** What findings and poor data call for. A general finding calls for nothing: only a recipe's own do. */
export function recommend(findings: Finding[], aboutData: Recommendation | null): Recommendation[] {
	const advice = findings
		.filter(
			(finding, index) =>
				findings.findIndex(
					({ advice, facts }) => advice && facts?.segment === finding.facts?.segment,
				) === index,
		)
		.flatMap((finding) => finding.advice ?? [])
		.slice(0, MOST_RECOMMENDATIONS - (aboutData ? 1 : 0));
	return [
		...advice.map((each): Recommendation => ({ ...each, source: 'rules' })),
		...(aboutData ? [aboutData] : []),
	];
}

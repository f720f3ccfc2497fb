import type { Finding } from './findings/types';
import { amount, columnName, segmentName } from './findings/phrases';
import { addsUp } from './engine/quantity';
import type { TableScope } from './table-scope';
import type { Breakdown, Dashboard, Recommendation } from './types';
import { counted, percent, sentencesOf } from './words';

const MOST_RECOMMENDATIONS = 4;

/** One for each of the strongest findings that calls for something; bad news comes first. */
export function recommend(findings: Finding[], aboutData: Recommendation | null): Recommendation[] {
	const urgency = ({ score, tone }: Finding): number => score + (tone === 'bad' ? 15 : 0);
	const subjects = new Set<unknown>();
	const advice = findings
		.toSorted((a, b) => urgency(b) - urgency(a))
		.flatMap(({ advice, facts }): Recommendation[] => {
			const subject = facts?.segment ?? facts?.segments ?? advice?.title;
			if (!advice || subjects.has(subject)) return [];
			subjects.add(subject);
			return [{ ...advice, source: 'rules' }];
		});
	return aboutData
		? [...advice.slice(0, MOST_RECOMMENDATIONS - 1), aboutData]
		: advice.slice(0, MOST_RECOMMENDATIONS);
}

type Parts = Pick<
	Dashboard,
	'meta' | 'kpis' | 'insights' | 'recommendations' | 'breakdowns' | 'data_quality'
>;

/** What the data is, the main finding, the first thing to do, the quality, and any warning. */
export function summarize(scope: TableScope, parts: Parts): string {
	const { meta, insights, recommendations, data_quality: quality } = parts;
	if (scope.rowCount === 0) {
		return `${meta.empty_message} There are no figures or findings to report. Check the source and the period, if some were expected.`;
	}
	const warning = meta.notes[0] ?? meta.warnings[0];
	return [
		whatItIs(scope, parts),
		insights[0]?.text ?? plainFact(scope, parts.breakdowns),
		recommendations[0]
			? firstSentence(recommendations[0].text)
			: 'Nothing in the figures calls for action.',
		`Data quality is graded ${quality.grade} (${quality.score} out of 100).`,
		warning && firstSentence(warning),
	]
		.filter(Boolean)
		.join(' ');
}

function firstSentence(text: string): string {
	const [first] = sentencesOf(text);
	// A quoted name may hold a full stop or a question mark of its own.
	const sentence = (first.match(/["“”]/g)?.length ?? 0) % 2 ? text : first;
	return /[.!?]$/.test(sentence) ? sentence : `${sentence}.`;
}

function whatItIs({ rowCount, plan, locale }: TableScope, { meta, kpis }: Parts): string {
	const [from, to] = meta.period?.label.split(' – ') ?? [];
	const period = to ? ` from ${from} to ${to}` : from ? ` dated ${from}` : '';
	const covers = `This report covers ${counted(rowCount, plan.row_noun, locale)}${period}`;
	const lead = plan.kpis.find(({ kind, measure: { aggregation, column, where } }) => {
		const isRowCount = aggregation === 'count' && column === null && !where?.length;
		return kind === 'value' && !isRowCount;
	});
	const kpi = kpis.find(({ id, value }) => id === lead?.id && value !== null);
	return kpi ? `${covers}, with ${kpi.label} at ${kpi.display}.` : `${covers}.`;
}

/** With no finding to report, the largest segment is still worth knowing. */
function plainFact(scope: TableScope, breakdowns: Breakdown[]): string | null {
	const { measure } = scope.plan;
	for (const { dimension, items } of breakdowns) {
		const [top, next] = items
			.filter(({ other, key, value }) => !other && key !== '' && value !== null)
			.sort((a, b) => Number(b.value) - Number(a.value));
		if (!next || top.value === next.value) continue;
		const share =
			addsUp(measure) && top.share ? ` (${percent(top.share, scope.locale)} of the total)` : '';
		const value = amount(scope, measure, Number(top.value));
		return `By ${columnName(scope, dimension)}, ${segmentName(scope, dimension, top)} is highest on ${measure.label}, at ${value}${share}.`;
	}
	return null;
}

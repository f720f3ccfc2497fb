import { OUTCOMES } from '../../plan/runs/outcomes';
import type { Finding } from '../../findings/types';
import { formatValue } from '../../language/format';
import { counted, listed, NUMBER, percent } from '../../language/words';
import { quoted, type RunLog } from './log';

const PHRASES = ['completed', 'failed', 'still running', 'cancelled', 'of unknown outcome'];

/** What can be said of any run log: how its runs ended, and where most failures were. */
export function findOverview(log: RunLog, locale: string): Finding[] {
	if (log.rows.length === 0) return [];
	const counts = OUTCOMES.map((outcome) => log.count(outcome));
	const [completed, failures] = counts;
	const parts = counts.flatMap((count, index) =>
		count > 0 ? `${formatValue(count, NUMBER, locale, 'exact')} ${PHRASES[index]}` : [],
	);
	const isFlawless = failures === 0 && completed > 0;
	const outcomes: Finding = {
		kind: 'outcomes',
		text: `${counted(log.rows.length, 'run', locale)} in all: ${listed(parts)}${isFlawless ? ', with no failure on record' : ''}.`,
		score: 45,
		tone: isFlawless ? 'good' : 'neutral',
		figures: Object.fromEntries(OUTCOMES.map((name, index) => [name.toLowerCase(), counts[index]])),
	};
	if (failures > 0) return [mostFailures(log, failures, locale), outcomes];
	const advice = {
		title: 'No failures to follow up',
		text: 'No failed run is on record, so there is none to look into.',
	};
	return [{ ...outcomes, advice }];
}

function mostFailures(log: RunLog, failures: number, locale: string): Finding {
	const [first, second] = [...log.byWorkflow()]
		.map(([name, rows]) => ({ workflow: name, count: log.count('Failed', rows) }))
		.sort((a, b) => b.count - a.count);
	const { workflow, count } = first;
	const amount = counted(count, 'failure', locale);
	const share =
		count === failures
			? 'and no other workflow had any'
			: `${percent(count / failures, locale)} of all${second.count === count ? `, as did ${quoted(second.workflow)}` : ''}`;
	return {
		kind: 'most_failures',
		text: `${quoted(workflow)} had ${amount}${second ? `, ${share}` : ''}.`,
		score: 50,
		tone: 'bad',
		figures: { workflow, failures: count, all_failures: failures },
		advice: {
			title: `Review the failures of ${quoted(workflow)}`,
			text: `Go through the ${amount} of ${quoted(workflow)}, and check that no work was lost.`,
		},
		facts: { segment: workflow, amount },
	};
}

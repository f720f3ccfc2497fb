import { OUTCOMES } from '../../plan/runs/outcomes';
import type { Finding } from '../findings/types';
import { formatValue } from '../format';
import { clipped, counted, listed, NUMBER, percent } from '../words';
import type { RunLog } from './log';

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
		text: `The ${counted(log.rows.length, 'run', locale)} came to ${listed(parts)}${isFlawless ? ', with no failure' : ''}.`,
		score: 45,
		tone: isFlawless ? 'good' : 'neutral',
		figures: Object.fromEntries(OUTCOMES.map((name, index) => [name.toLowerCase(), counts[index]])),
	};
	if (failures > 0) return [mostFailures(log, failures, locale), outcomes];
	const advice = {
		title: 'Nothing to repair',
		text: 'No failed run is on record, so no workflow needs repair.',
	};
	return [{ ...outcomes, advice }];
}

function mostFailures(log: RunLog, failures: number, locale: string): Finding {
	const [first, second] = [...log.byWorkflow()]
		.map(([name, rows]) => ({ workflow: clipped(name), count: log.count('Failed', rows) }))
		.sort((a, b) => b.count - a.count);
	const { workflow, count } = first;
	const amount = counted(count, 'failure', locale);
	const share =
		count === failures
			? 'and no other workflow had any'
			: `${percent(count / failures, locale)} of all${second.count === count ? `, as did ${second.workflow}` : ''}`;
	return {
		kind: 'most_failures',
		text: `${workflow} had ${amount}${second ? `, ${share}` : ''}.`,
		score: 50,
		tone: 'bad',
		figures: { workflow, failures: count, all_failures: failures },
		advice: {
			title: `Review the failures of ${workflow}`,
			text: `Go through the ${amount} of ${workflow}, and check that no work was lost.`,
		},
		facts: { segment: workflow, amount },
	};
}

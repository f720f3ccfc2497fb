import { memo } from '../../../common/memo';
import type { Translator } from '../../language';
import { median } from '../../query/engine/quantile';
import type { Finding } from '../../findings/types';
import { isoOf, periodLabel } from '../../query/time/periods';
import { failingFrom, isSilent, slowerFrom } from './changes';
import { quoted, type RunLog } from './log';
import type { RunContext } from './types';

/** One workflow's runs in service, oldest first, as lists of one length. */
interface Runs {
	started: number[];
	/** Nothing, for a run that neither completed nor failed. */
	failed: (boolean | undefined)[];
	seconds: number[];
}

interface Subject extends Runs {
	workflow: string;
	/** How many workflows are tested. */
	tests: number;
	t: Translator;
}

const FEWEST_FAILURES = 3;

/** The workflows that began to fail, slowed down or went silent. `logs` are oldest first. */
export function findChanges(logs: RunLog[], context: RunContext): Finding[] {
	const { partlySaved = [], unpublished = [] } = context;
	const current = logs[logs.length - 1];
	const now = context.end ?? current.started[current.rows[current.rows.length - 1]];
	const from = context.start ?? -Infinity;
	const all = runsByWorkflow(logs);
	return [...all].flatMap(([workflow, runs]) => {
		// What is saved of such a workflow shows nothing of how it does.
		if (partlySaved.includes(workflow)) return [];
		const subject = { ...runs, workflow, tests: all.size, t: current.t };
		const ranLately = runs.started[runs.started.length - 1] >= from;
		const isQuiet = isSilent(runs.started, now);
		return [
			...(ranLately ? [failing(subject, from), slowing(subject)] : []),
			isQuiet ? silence(subject, unpublished.includes(workflow)) : undefined,
		].filter((finding) => finding !== undefined);
	});
}

function runsByWorkflow(logs: RunLog[]): Map<string, Runs> {
	const all = new Map<string, Runs>();
	for (const log of logs) {
		for (const row of log.rows) {
			if (log.isTrial(row) || Number.isNaN(log.started[row])) continue;
			const runs = memo(all, log.workflow(row), () => ({ started: [], failed: [], seconds: [] }));
			runs.started.push(log.started[row]);
			runs.failed.push(log.isFinished(row) ? log.outcome(row) === 'Failed' : undefined);
			runs.seconds.push(log.seconds(row));
		}
	}
	return all;
}

function failing(subject: Subject, from: number): Finding | undefined {
	const { workflow, started, t } = subject;
	const finished = [...started.keys()].filter((run) => subject.failed[run] !== undefined);
	const failed = finished.map((run) => subject.failed[run] === true);
	const lastFailure = failed.lastIndexOf(true);
	if (lastFailure < 0 || started[finished[lastFailure]] < from) return undefined;
	const at =
		failed.length >= FEWEST_FAILURES && failed.every(Boolean)
			? 0
			: failingFrom(failed, subject.tests);
	if (at === undefined) return undefined;

	const [before, after] = [failed.slice(0, at), failed.slice(at)];
	const [failedBefore, failedAfter] = [before, after].map((part) => part.filter(Boolean).length);
	const since = periodLabel(started[finished[at]], 'day', t);
	const tally = t('runs.tally', { failures: failedAfter, runs: after.length });
	const cleanRuns = failed.length - 1 - lastFailure;
	const hasRecovered = (1 - failedAfter / after.length) ** cleanRuns < 0.01;
	const named = { workflow: quoted(workflow, t), since, tally };
	return {
		kind: at === 0 ? 'always_failing' : 'began_failing',
		text:
			at === 0
				? t('runs.alwaysFailing', named)
				: t('runs.beganFailing', {
						...named,
						failedBefore,
						usual: failedBefore / at,
						before: at,
						recovered: hasRecovered ? cleanRuns : 0,
					}),
		score: (hasRecovered ? 60 : 80) + (20 * failedAfter) / after.length,
		tone: 'bad',
		figures: {
			workflow,
			since: isoOf(started[finished[at]], true),
			failures: failedAfter,
			runs: after.length,
			failures_before: failedBefore,
			runs_before: at,
		},
		advice: {
			title: t('runs.failingTitle', { ...named, hasRecovered }),
			text: t('runs.failingAdvice', { ...named, failures: failedAfter }),
		},
		facts: { segment: workflow, since, amount: tally },
	};
}

function slowing(subject: Subject): Finding | undefined {
	const { workflow, started, failed, t } = subject;
	// A failure ends early, or waits for a timeout.
	const timed = [...started.keys()].filter(
		(run) => failed[run] === false && subject.seconds[run] >= 0,
	);
	const seconds = timed.map((run) => subject.seconds[run]);
	const at = slowerFrom(seconds, subject.tests);
	if (at === undefined) return undefined;
	const medians = [seconds.slice(0, at), seconds.slice(at)].map(median);
	const [before, after] = medians.map((each) => t.value(each, { kind: 'duration' }));
	const since = periodLabel(started[timed[at]], 'day', t);
	const named = { workflow: quoted(workflow, t), since, before, after };
	return {
		kind: 'slowed_down',
		text: t('runs.slowed', named),
		score: 75 - (20 * medians[0]) / medians[1],
		tone: 'bad',
		figures: {
			workflow,
			since: isoOf(started[timed[at]], true),
			median_seconds: medians[1],
			median_seconds_before: medians[0],
		},
		advice: { title: t('runs.slowedTitle', named), text: t('runs.slowedAdvice', named) },
		facts: { segment: workflow, since, before, after },
	};
}

function silence({ workflow, started, t }: Subject, isUnpublished: boolean): Finding {
	const last = started[started.length - 1];
	const since = periodLabel(last, 'day', t);
	const named = { workflow: quoted(workflow, t), since };
	const first = periodLabel(started[0], 'day', t);
	const finding = {
		kind: 'went_silent',
		text: t('runs.silent', { ...named, count: started.length, first, isUnpublished }),
		figures: { workflow, last_run: isoOf(last, true), runs_before: started.length },
		facts: { segment: workflow, since },
	};
	if (isUnpublished) return { ...finding, score: 42, tone: 'neutral' };
	const advice = { title: t('runs.silentTitle', named), text: t('runs.silentAdvice', named) };
	return { ...finding, score: 78, tone: 'bad', advice };
}

// Tests for a change in one workflow's runs. All take them oldest first.
import { median } from '../../query/engine/quantile';
import { mean, tTail } from '../../findings/statistics';
import { FALSE_ALARM } from '../../findings/types';
import { DAY, HOUR } from '../../query/time/periods';

const FEWEST_AFTER = 3;
const FEWEST_BEFORE = 5;
/** Neighbouring places to split are nearly one test, so they count as this many at most. */
const MOST_SPLITS = 30;

/** The log-likelihood of so many failures among so many runs, at their own rate. */
function fit(failures: number, runs: number): number {
	const term = (count: number): number => (count === 0 ? 0 : count * Math.log(count / runs));
	return term(failures) + term(runs - failures);
}

/** The run from which failures were surely and markedly more frequent. `tests` workflows are tried. */
export function failingFrom(failed: boolean[], tests: number): number | undefined {
	const runs = failed.length;
	const failures = failed.filter(Boolean).length;
	let best = { at: 0, gain: 0, before: 0 };
	let before = 0;
	for (let at = 0; at < runs; before += Number(failed[at++])) {
		const after = failures - before;
		if (at < FEWEST_BEFORE || after < FEWEST_AFTER || !failed[at]) continue;
		const [rateBefore, rateAfter] = [before / at, after / (runs - at)];
		if (rateAfter < 0.1 || rateAfter < 3 * rateBefore) continue;
		const gain = fit(before, at) + fit(after, runs - at) - fit(failures, runs);
		if (gain > best.gain) best = { at, gain, before };
	}
	if (best.gain === 0) return undefined;
	// A clean record that ends in nothing but failures is news, however few the runs.
	const isBroken = best.before === 0 && failures === runs - best.at;
	return isBroken || best.gain > Math.log((5 * tests) / FALSE_ALARM) ? best.at : undefined;
}

/** The run from which the usual duration was surely half as long again, and half a second more. */
export function slowerFrom(seconds: number[], tests: number): number | undefined {
	const runs = seconds.length;
	// Durations vary by factors, and one hung run must not pass for a change.
	const logs = seconds.map((each) => Math.log(each + 0.01));
	const centre = mean(logs);
	const spread = logs.reduce((sum, each) => sum + (each - centre) ** 2, 0);
	let best = { at: 0, explained: 0 };
	let lead = 0;
	for (let at = 0; at <= runs - FEWEST_AFTER; lead += logs[at++] - centre) {
		const explained = at >= FEWEST_BEFORE && lead < 0 ? (lead ** 2 * runs) / (at * (runs - at)) : 0;
		if (explained > best.explained) best = { at, explained };
	}
	if (best.explained === 0) return undefined;
	const t = Math.sqrt((best.explained * (runs - 2)) / Math.max(0, spread - best.explained));
	if (tTail(t, runs - 2) * Math.min(runs, MOST_SPLITS) * tests > FALSE_ALARM) return undefined;
	const [before, after] = [seconds.slice(0, best.at), seconds.slice(best.at)].map(median);
	return after >= 1.5 * before && after - before >= 0.5 ? best.at : undefined;
}

/** Whether the time from the last run to `now` is far longer than any pause before it. */
export function isSilent(starts: number[], now: number): boolean {
	if (starts.length < FEWEST_BEFORE) return false;
	const last = starts[starts.length - 1];
	const pauses = starts.slice(1).map((start, index) => start - starts[index]);
	const longest = pauses.reduce((most, pause) => Math.max(most, pause));
	const isRegular = longest <= 1.5 * median(pauses);
	const known = last - starts[0];
	// A burst of runs sets no rhythm, and nor do a few at odd times.
	if (known < 2 * DAY || (!isRegular && pauses.length < 12)) return false;
	// Until a whole week has been seen, the quiet may be a weekend's.
	const least = known < 7 * DAY ? 3.5 * DAY : 6 * HOUR;
	return now - last > Math.max(least, (isRegular ? 2.5 : 3) * longest);
}

// What an instance's records cannot show.
import { translatorFor } from '../../language';
import { total } from '../../query/engine/aggregate';
import { restricted, ROWS } from '../../query/engine/quantity';
import { runMeasures } from '../../plan/runs/plan';
import type { RunLogColumns } from '../../plan/runs/types';
import { formatValue } from '../../language/format';
import type { TableScope } from '../../plan/table-scope';
import { isoOf, periodLabel } from '../../query/time/periods';
import { counted, listed, percent } from '../../language/words';
import type { Meta } from '../types';
import { quoted } from './log';
import type { Activity } from './types';
import { conditionOf } from '../../query/formula/simple';

const MOST_NAMED = 3;

function named(workflows: string[]): string {
	const names = workflows.map(quoted);
	if (names.length <= MOST_NAMED + 1) return listed(names);
	return listed([...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} other workflows`]);
}

export function activityNotes(
	scope: TableScope,
	activity: Activity,
	columns: Required<Omit<RunLogColumns, 'end'>>,
): string[] {
	const { source, locale } = scope;
	const { successesUnsaved, failuresUnsaved } = activity;
	const { successRate, failures } = runMeasures(columns);
	const partial = [...new Set([...successesUnsaved, ...failuresUnsaved])];
	const whole = conditionOf({ column: columns.workflow, op: 'not_in', value: partial });
	const rate = total(source, restricted(successRate, whole));
	const hasPartialRuns = total(source, restricted(ROWS, whole)) < scope.rowCount;
	const rest =
		hasPartialRuns && rate >= 0
			? `; for the workflows that save every run it is ${percent(rate, locale)}`
			: '';
	const unsaved = (workflows: string[], kind: string, effect: string): string | false =>
		workflows.length > 0 &&
		`${named(workflows)} ${workflows.length > 1 ? 'do' : 'does'} not save ${kind} runs, so those are missing here and the success rate may be too ${effect}${rest}.`;
	const hasOnlyFailures = total(source, failures) > 0 && rate === 0;
	return [
		unsaved(successesUnsaved, 'successful', 'low'),
		unsaved(failuresUnsaved, 'failed', 'high'),
		// The API does not tell the instance's own default.
		hasOnlyFailures &&
			'No successful run is on record, which is also how it looks when n8n is set not to save them.',
		pruningNote(activity, locale),
	].filter((note) => typeof note === 'string');
}

function pruningNote({ recordsBegin, start, days }: Activity, locale: string): string | false {
	if (recordsBegin === undefined) return false;
	const length = counted(days, 'day', locale);
	const effect =
		recordsBegin > start
			? `these figures may cover less than the ${length} asked for`
			: `the figures are not compared with the ${length} before`;
	return `The runs on record begin on ${momentOf(recordsBegin, locale)} (n8n prunes older ones), so ${effect}.`;
}

function momentOf(time: number, locale: string): string {
	return formatValue(isoOf(time, true), { kind: 'date' }, locale, 'exact');
}

export function activityReading({ table, start, end }: Activity, locale: string): Meta['reading'] {
	return [
		{ label: 'Source', value: 'The executions that n8n has on record' },
		{ label: 'Period', value: `${momentOf(start, locale)} to ${momentOf(end, locale)}` },
		{ label: 'Time zone', value: table.reading.timeZone ?? 'UTC' },
		{ label: 'Success rate', value: 'Completed runs, of those that completed or failed' },
	];
}

export function emptyMessage({ earlier, days, end }: Activity, locale: string): string {
	const length = counted(days, 'day', locale);
	const period = `No run is on record for the ${length} to ${periodLabel(end - 1, 'day', translatorFor({ locale }))}`;
	if (earlier.rowCount === 0) return `${period}.`;
	return `${period}, after ${counted(earlier.rowCount, 'run', locale)} in the ${length} before.`;
}

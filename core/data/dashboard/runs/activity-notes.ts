// What an instance's records cannot show.
import type { Translator } from '../../language';
import type { TableScope } from '../../plan/table-scope';
import { total } from '../../query/engine/aggregate';
import { restricted, ROWS } from '../../query/engine/quantity';
import { conditionOf } from '../../query/formula/simple';
import { isoOf, periodLabel } from '../../query/time/periods';
import type { Meta } from '../types';
import { quoted } from './log';
import { ACTIVITY_COLUMNS, type Activity } from './types';

const MOST_NAMED = 3;

function named(workflows: string[], t: Translator): string {
	const names = workflows.map((name) => quoted(name, t));
	if (names.length <= MOST_NAMED + 1) return t.list(names);
	const others = t('runs.otherWorkflows', { count: names.length - MOST_NAMED });
	return t.list([...names.slice(0, MOST_NAMED), others]);
}

export function activityNotes(scope: TableScope, activity: Activity): string[] {
	const { source, plan, t } = scope;
	const partial = [...new Set([...activity.successesUnsaved, ...activity.failuresUnsaved])];
	const whole = conditionOf({ column: ACTIVITY_COLUMNS.workflow, op: 'not_in', value: partial });
	const successRate = plan.kpis.find(({ id }) => id === 'success_rate')?.measure;
	const rate = successRate ? total(source, restricted(successRate, whole)) : NaN;
	const hasRest = rate >= 0 && total(source, restricted(ROWS, whole)) < scope.rowCount;
	const unsaved = (kind: 'successesUnsaved' | 'failuresUnsaved'): string | false => {
		const count = activity[kind].length;
		return (
			count > 0 && t(`runs.${kind}`, { workflows: named(activity[kind], t), count, hasRest, rate })
		);
	};
	return [
		unsaved('successesUnsaved'),
		unsaved('failuresUnsaved'),
		// The API does not tell the instance's own default.
		rate === 0 && t('runs.onlyFailures'),
		pruningNote(activity, t),
	].filter((note) => typeof note === 'string');
}

function pruningNote({ recordsBegin, start, days }: Activity, t: Translator): string | false {
	if (recordsBegin === undefined) return false;
	const values = { begin: momentOf(recordsBegin, t), days };
	return t(recordsBegin > start ? 'runs.prunedWithin' : 'runs.prunedBefore', values);
}

function momentOf(time: number, t: Translator): string {
	return t.value(isoOf(time, true), { kind: 'date' }, 'exact');
}

export function activityReading({ table, start, end }: Activity, t: Translator): Meta['reading'] {
	const period = { from: momentOf(start, t), to: momentOf(end, t) };
	return [
		{ label: t('runs.source'), value: t('runs.sourceValue') },
		{ label: t('runs.period'), value: t('runs.periodValue', period) },
		{ label: t('runs.timeZone'), value: table.reading.timeZone ?? 'UTC' },
		{ label: t('runs.successRate'), value: t('runs.successRateValue') },
	];
}

export function emptyMessage({ earlier, days, end }: Activity, t: Translator): string {
	const period = { days, last: periodLabel(end - 1, 'day', t) };
	const count = earlier.rowCount;
	return count === 0 ? t('runs.none', period) : t('runs.noneAfter', { ...period, count });
}

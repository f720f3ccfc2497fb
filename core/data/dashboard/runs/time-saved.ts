import type { RunLogPlan } from '../../plan/runs/types';
import type { Measure } from '../../query/types';
import { numberColumn } from '../../table/build';
import { counted, listed } from '../../language/words';
import { quoted, RunLog } from './log';
import type { Planned } from './tidy';

const COLUMN = 'Estimated Hours Saved';
const MOST_NAMED = 3;

const TIME_SAVED: Measure = {
	formula: `Sum([${COLUMN}])`,
	label: 'Estimated Time Saved',
	format: { kind: 'number', unit: 'h' },
	good: 'up',
};

/** Adds the hours that each completed run saved, and their total as a KPI, if minutes were given. */
export function withTimeSaved(planned: Planned, log: RunLogPlan): Planned {
	if (!log.time_saved?.length) return planned;
	const { table, plan } = planned;
	const minutes = new Map(log.time_saved.map((each) => [each.workflow, each.minutes]));
	const runs = new RunLog(table, log.columns);
	const hours = Array.from({ length: table.rowCount }, (_, row) => {
		if (runs.outcome(row) !== 'Completed' || runs.isTrial(row)) return 0;
		return (minutes.get(runs.workflow(row)) ?? minutes.get(undefined) ?? 0) / 60;
	});
	const kpi = {
		id: 'hours_saved',
		kind: 'value' as const,
		label: TIME_SAVED.label,
		measure: TIME_SAVED,
	};
	return {
		...planned,
		table: { ...table, columns: [...table.columns, numberColumn(COLUMN, hours)] },
		plan: {
			...plan,
			roles: { ...plan.roles, ignore: [...plan.roles.ignore, COLUMN] },
			kpis: [...plan.kpis, kpi],
		},
	};
}

/** The assumption behind the estimate. */
export function timeSavedNote({ time_saved: given = [] }: RunLogPlan, locale: string): string[] {
	if (given.length === 0) return [];
	const own = given.filter(({ workflow }) => workflow !== undefined);
	const usual = given.find(({ workflow }) => workflow === undefined);
	const amounts = own.map(({ minutes }) => minutes);
	const minutes = (amount: number): string => counted(amount, 'minute', locale);
	const parts =
		own.length > MOST_NAMED
			? [`what is set in ${own.length} workflows (at most ${minutes(Math.max(...amounts))})`]
			: own.map((each) => `${minutes(each.minutes)} for ${quoted(each.workflow ?? '')}`);
	if (usual) parts.push(minutes(usual.minutes) + (own.length > 0 ? ' for the rest' : ''));
	return [
		`Time saved is an estimate: it assumes that each completed run, manual ones aside, saves ${listed(parts)}.`,
	];
}

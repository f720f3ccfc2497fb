import type { Translator } from '../../language';
import type { RunLogPlan } from '../../plan/runs/types';
import type { KpiPlan, Measure } from '../../query/types';
import { numberColumn } from '../../table/build';
import { quoted, RunLog } from './log';
import type { Planned } from './tidy';

const MOST_NAMED = 3;

/** Adds the hours that each completed run saved, and their total as a KPI, if minutes were given. */
export function withTimeSaved(planned: Planned, log: RunLogPlan, t: Translator): Planned {
	if (!log.time_saved?.length) return planned;
	const { table, plan } = planned;
	const minutes = new Map(log.time_saved.map((each) => [each.workflow, each.minutes]));
	const runs = new RunLog(table, log, t);
	const hours = Array.from({ length: table.rowCount }, (_, row) => {
		if (runs.outcome(row) !== 'Completed' || runs.isTrial(row)) return 0;
		return (minutes.get(runs.workflow(row)) ?? minutes.get(undefined) ?? 0) / 60;
	});
	const [column, label] = [t('runs.hoursSaved'), t('runs.timeSaved')];
	const measure: Measure = {
		formula: `Sum([${column}])`,
		label,
		format: { kind: 'number', unit: 'h' },
		good: 'up',
	};
	const kpi: KpiPlan = { id: 'hours_saved', kind: 'value', label, measure };
	return {
		...planned,
		table: { ...table, columns: [...table.columns, numberColumn(column, hours)] },
		plan: {
			...plan,
			roles: { ...plan.roles, ignore: [...plan.roles.ignore, column] },
			kpis: [...plan.kpis, kpi],
		},
	};
}

/** The assumption behind the estimate. */
export function timeSavedNote({ time_saved: given = [] }: RunLogPlan, t: Translator): string[] {
	if (given.length === 0) return [];
	const own = given.filter(({ workflow }) => workflow !== undefined);
	const usual = given.find(({ workflow }) => workflow === undefined);
	const most = Math.max(...own.map(({ minutes }) => minutes));
	const parts =
		own.length > MOST_NAMED
			? [t('runs.savedInMany', { count: own.length, minutes: most })]
			: own.map(({ minutes, workflow = '' }) =>
					t('runs.savedIn', { minutes, workflow: quoted(workflow, t) }),
				);
	if (usual)
		parts.push(t('runs.savedUsually', { minutes: usual.minutes, hasOthers: own.length > 0 }));
	return [t('runs.timeSavedNote', { amounts: t.list(parts) })];
}

import { buildDashboard } from '..';
import { Fields } from '../../plan/fields';
import { runLogPlan } from '../../plan/runs/plan';
import type { RunLogPlan } from '../../plan/runs/types';
import { profileTable } from '../../profile';
import { tableOf } from '../../table/build';
import type { DashboardOptions, DomainExtras } from '../options';
import type { TableScope } from '../../plan/table-scope';
import type { Dashboard } from '../types';
import { counted } from '../../language/words';
import { runLogExtras } from '.';
import { activityNotes, activityReading, emptyMessage } from './activity-notes';
import { RUN_LABELS, tidyRunLog } from './tidy';
import type { Activity } from './types';

export type ActivityDashboardOptions = Omit<
	DashboardOptions,
	'profile' | 'plan' | 'extend' | 'runLog'
>;

const { end: _end, ...COLUMNS } = RUN_LABELS;

/** An instance's activity is a run log and its plan, with what the instance knows besides. */
export async function activityDashboard(
	activity: Activity,
	options: ActivityDashboardOptions = {},
): Promise<Dashboard> {
	const { table, timeSaved, start, end, unpublished, nodes, days } = activity;
	const log: RunLogPlan = { columns: COLUMNS, time_saved: timeSaved };
	const profile = profileTable(table);
	const plan = runLogPlan(log, new Fields(profile));
	const earlier = tidyRunLog({ table: activity.earlier, profile, plan }).table;
	const partlySaved = [...activity.successesUnsaved, ...activity.failuresUnsaved];

	const extend = (scope: TableScope): DomainExtras => {
		const extras = runLogExtras(scope, { start, end, partlySaved, unpublished, nodes }, earlier);
		const length = counted(days, 'day', scope.locale);
		return {
			...extras,
			notes: [...activityNotes(scope, activity, COLUMNS), ...(extras.notes ?? [])],
			emptyMessage: emptyMessage(activity, scope.locale),
			baseline: {
				// Against a period that was partly pruned, everything would seem to have grown.
				table: activity.recordsBegin === undefined ? earlier : tableOf([]),
				basis: `vs the ${length} before`,
			},
		};
	};
	const dashboard = await buildDashboard(table, { ...options, profile, plan, extend });
	const { meta } = dashboard;
	const reading = activityReading(activity, meta.locale);
	return { ...dashboard, meta: { ...meta, reading, reading_title: 'About these figures' } };
}

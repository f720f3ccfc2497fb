import type { Table } from '../../table/types';
import type { DomainExtras } from '../options';
import type { TableScope } from '../../plan/table-scope';
import { findChanges } from './findings';
import { RunLog } from './log';
import { findOverview } from './overview';
import { runChecks } from './quality';
import { runTables } from './tables';
import { timeSavedNote } from './time-saved';
import type { RunContext } from './types';

export { tidyRunLog } from './tidy';

/** A run log's findings, tables and checks. `earlier` is a tidied log of the runs before it. */
export function runLogExtras(
	scope: TableScope,
	context: RunContext = {},
	earlier?: Table,
): DomainExtras {
	const { plan, source, t } = scope;
	if (!plan.run_log) return {};
	const log = new RunLog(source.table, plan.run_log, t, source.selected);
	if (log.rows.length === 0) return {};
	const logs = earlier ? [new RunLog(earlier, plan.run_log, t), log] : [log];
	return {
		findings: [...findChanges(logs, context), ...findOverview(log)],
		checks: runChecks(scope, log),
		tables: runTables(log, context),
		notes: timeSavedNote(plan.run_log, t),
	};
}

import { ClearsightError } from '../../../common/errors';
import { isRecord } from '../../../common/records';
import { timeUnitIn } from '../../profile/units';
import type { Fields } from '../fields';
import { type Planner, withWarning } from '../planner';
import { checkPins } from '../roles/pins';
import type { Plan, PlanOptions } from '../types';
import { mapColumns, type Mapping, requireSure } from './mapping';
import { outcomeWords } from './outcomes';
import { emptyRunLogPlan, runLogPlan } from './plan';
import { isRunLog } from './recognise';
import { RUN_LOG_ROLES, type RunLogColumns, type RunLogOptions, type RunLogPlan } from './types';

/** The plan of a run log: one that the user asked for, or one that the table surely is. */
export function planRunLog(
	planner: Planner,
	wish: PlanOptions['runLog'],
	dimensions = planner.pinned.dimensions ?? [],
): Plan | undefined {
	const { fields, pinned, goal } = planner;
	if (wish === false) return undefined;
	const named = checkedOptions(wish === true ? {} : (wish ?? {}), fields);
	if (wish && fields.rowCount === 0) return emptyRunLogPlan(fields.t);
	const wantsOtherFigures =
		pinned.primary_measure ||
		pinned.secondary_measures?.length ||
		pinned.primary_date === null ||
		goal.columns.length > 0;
	if (!wish && wantsOtherFigures) return undefined;

	checkPins(pinned, fields);
	const pinnedStart = fields.find(pinned.primary_date);
	const start = named.start ?? (pinnedStart?.semantic === 'date' ? pinnedStart.name : undefined);
	const mapping = mapColumns(fields, { ...named, start }, pinned.ignore);
	if (wish) requireSure(mapping);
	else if (!isRunLog(mapping, fields)) return undefined;

	const unitWarning = settleTiming(mapping, named, fields);
	const log = { ...logOf(mapping, named.minutesSaved), outcomes: outcomeWords(fields.t) };
	const further = dimensions.map((name) => fields.get(name, 'as a dimension').name);
	return withWarning(runLogPlan(log, fields, further), unitWarning);
}

/** A duration with no unit gives way to the end, where there is one. Gives a warning otherwise. */
function settleTiming({ found }: Mapping, named: RunLogOptions, { t }: Fields): string | undefined {
	if (found.duration && named.end && !named.duration) delete found.duration;
	const field = found.duration?.field;
	if (!field || field.format.kind === 'duration' || timeUnitIn(field.header)) return undefined;
	if (found.end && !named.duration) {
		delete found.duration;
		return undefined;
	}
	return t('runs.noUnit', { column: field.name });
}

function logOf({ found }: Mapping, minutes: number | undefined): RunLogPlan {
	const roles = Object.entries(found);
	const columns = Object.fromEntries(roles.map(([role, { field }]) => [role, field.name]));
	return {
		columns: columns as RunLogColumns,
		confidence: Object.fromEntries(roles.map(([role, { confidence }]) => [role, confidence])),
		...(minutes ? { time_saved: [{ minutes }] } : {}),
	};
}

function checkedOptions(given: RunLogOptions, fields: Fields): RunLogOptions {
	const known: string[] = [...RUN_LOG_ROLES, 'minutesSaved'];
	const stray = isRecord(given) ? Object.keys(given).find((key) => !known.includes(key)) : given;
	if (stray !== undefined) {
		throw new ClearsightError(
			`A run log has no role "${stray}".`,
			`Its roles are ${RUN_LOG_ROLES.join(', ')}.`,
			'invalid_run_log',
		);
	}
	checkMinutesSaved(given.minutesSaved);
	// A form or a command line cannot say null.
	const absent = RUN_LOG_ROLES.filter((role) => given[role] === 'none' && !fields.find('none'));
	return { ...given, ...Object.fromEntries(absent.map((role) => [role, null])) };
}

export function checkMinutesSaved(minutes: number | undefined): void {
	if (minutes === undefined || (Number.isFinite(minutes) && minutes >= 0)) return;
	throw new ClearsightError(
		`"${minutes}" is not a valid number of minutes saved.`,
		'Give the minutes of work that one completed run saves, such as 5 or 0.5.',
		'invalid_option',
	);
}

// A run log's seven columns: those that the user named, and else those that its recipe found.
import { ClearsightError } from '../../../common/errors';
import { isRecord } from '../../../common/records';
import type { Match } from '../../recipes';
import type { Binding } from '../../recipes/match/roles';
import type { Field, Fields } from '../fields';
import { lacksUnit } from './match';
import { isExitCode, outcomeReader } from './outcomes';
import { RUN_LOG_ROLES, type RunLogOptions, type RunLogRole } from './types';

export type Found = Partial<Record<RunLogRole, Pick<Binding, 'column' | 'naming'>>>;

/** The recipe's terms that choose among several roles. */
const TERMS: Partial<Record<RunLogRole, string>> = {
	status: 'outcome',
	start: 'began',
	workflow: 'flow',
};

export function runLogColumns(match: Match, named: RunLogOptions, fields: Fields): Found {
	const found: Found = {};
	for (const role of RUN_LOG_ROLES) {
		const given = named[role];
		const name = given === undefined ? match.binder.column(TERMS[role] ?? role) : given;
		// With no rows there may be no columns either.
		const column =
			given && fields.rowCount > 0 ? namedField(fields, role, given) : fields.find(name);
		if (column) found[role] = { column, naming: match.bindingOf(column.name)?.naming ?? 'whole' };
	}
	if (found.end?.column === found.start?.column) delete found.end;
	// A duration with no unit gives way to the end, where there is one.
	const { duration, end } = found;
	if (duration && end && !named.duration && (named.end || lacksUnit(duration.column)))
		delete found.duration;
	return found;
}

/** For a user who asked for this dashboard: nothing that it needs is guessed. */
export function madeSure(found: Found, fields: Fields): Found {
	if (fields.rowCount === 0) return found;
	const dates = fields.of('date');
	// On a good day an unnamed status has one value only, which would not show a log to be one.
	const statuses = fields.all.filter(
		(field) => knownValues(field) === field.cardinality && field.cardinality > 0,
	);
	const status =
		found.status ??
		(statuses.length === 1 ? { column: statuses[0], naming: 'none' as const } : undefined);
	const hasStart = found.start && (found.start.naming !== 'none' || dates.length === 1);
	if (status && hasStart) return { ...found, status };
	const open = [!status && doubt('status', statuses), !hasStart && doubt('start', dates)];
	throw new ClearsightError(
		`The run log's columns are not clear. ${open.filter(Boolean).join(' ')}`,
		'Name them under "Run Log" in the node, or with --run-column ROLE=NAME. A log needs a status and a start; give "none" for any other that it lacks.',
		'run_log_unclear',
	);
}

function doubt(role: string, likely: Field[]): string {
	if (likely.length === 0) return `No column looks like its ${role}.`;
	return `Its ${role} may be ${likely
		.slice(0, 3)
		.map(({ name }) => `"${name}"`)
		.join(' or ')}.`;
}

function knownValues(field: Field): number {
	const read = outcomeReader(field);
	return (field.top_values ?? []).filter(({ value }) => read(value)).length;
}

function namedField(fields: Fields, role: RunLogRole, name: string): Field {
	const field = fields.get(name, `as the run log's ${role}`);
	const fault = faultOf(field, role);
	if (!fault) return field;
	throw new ClearsightError(
		`"${field.name}" cannot be the run log's ${role}: ${fault}.`,
		'Name another column, or change how this one is read.',
		'invalid_run_log',
	);
}

function faultOf(field: Field, role: RunLogRole): string | false {
	if (field.semantic === 'empty') return (role === 'status' || role === 'start') && 'it is empty';
	if (role === 'start' || role === 'end') return field.semantic !== 'date' && 'it holds no dates';
	if (role === 'duration') return field.min === undefined && 'it holds no numbers';
	const isStatus = role !== 'status' || isExitCode(field.name) || knownValues(field) > 0;
	return !isStatus && 'it holds no status such as success, error, completed or failed';
}

export function checkedOptions(given: RunLogOptions, fields: Fields): RunLogOptions {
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

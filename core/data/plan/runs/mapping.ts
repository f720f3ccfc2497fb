import { ClearsightError } from '../../../common/errors';
import type { Field, Fields } from '../fields';
import { knownShare, SCORES } from './scores';
import { RUN_LOG_ROLES, type RunLogOptions, type RunLogRole } from './types';

export const LEAST_CONFIDENCE = 0.75;
/** Two columns that score this close together are a toss-up, and each gets this much at most. */
const TOSS_UP = { within: 0.02, confidence: 0.7 };

export interface Candidate {
	field: Field;
	confidence: number;
}

export interface Mapping {
	found: Partial<Record<RunLogRole, Candidate>>;
	/** For a role that no column surely plays: those that might, the likeliest first. */
	doubts: Partial<Record<RunLogRole, Candidate[]>>;
}

/** Gives each role the column that the user named, or else the one that surely plays it. */
export function mapColumns(fields: Fields, named: RunLogOptions, ignore: string[] = []): Mapping {
	const { found, doubts }: Mapping = { found: {}, doubts: {} };
	for (const role of RUN_LOG_ROLES) {
		const name = named[role];
		if (name) found[role] = { field: namedField(fields, role, name), confidence: 1 };
	}
	for (const role of RUN_LOG_ROLES) {
		if (found[role] || named[role] === null) continue;
		const taken = Object.values(found).map(({ field }) => field);
		const free = fields.all.filter((each) => !taken.includes(each) && !ignore.includes(each.name));
		const ranked = candidates(role, free, fields);
		if (ranked[0]?.confidence >= LEAST_CONFIDENCE) found[role] = ranked[0];
		else doubts[role] = ranked.slice(0, 3);
	}
	return { found, doubts };
}

function candidates(role: RunLogRole, free: Field[], fields: Fields): Candidate[] {
	const ranked = free
		.map((field) => ({ field, confidence: Math.round(SCORES[role](field, fields) * 100) / 100 }))
		.filter(({ confidence }) => confidence > 0)
		.sort((a, b) => b.confidence - a.confidence);
	const [first, second] = ranked;
	const isTossUp = second && first.confidence - second.confidence <= TOSS_UP.within;
	// Where the two say the same of every row, either will do.
	if (!isTossUp || fields.areRelated(first.field, second.field, 'alias', 'multiple')) return ranked;
	return ranked.map((each) => ({
		...each,
		confidence: Math.min(each.confidence, TOSS_UP.confidence),
	}));
}

function namedField(fields: Fields, role: RunLogRole, name: string): Field {
	const field = fields.get(name, `as the run log's ${role}`);
	const fault = faultOf(field, role, fields);
	if (!fault) return field;
	throw new ClearsightError(
		`"${field.name}" cannot be the run log's ${role}: ${fault}.`,
		'Name another column, or change how this one is read.',
		'invalid_run_log',
	);
}

function faultOf(field: Field, role: RunLogRole, fields: Fields): string | false {
	if (field.semantic === 'empty') return (role === 'status' || role === 'start') && 'it is empty';
	if (role === 'start' || role === 'end') return field.semantic !== 'date' && 'it holds no dates';
	if (role === 'duration') return field.min === undefined && 'it holds no numbers';
	return (
		role === 'status' &&
		knownShare(field, fields) === 0 &&
		'it holds no status such as success, error, completed or failed'
	);
}

/** For a user who asked for this dashboard: nothing that it needs is guessed. */
export function requireSure({ found, doubts }: Mapping): void {
	const lacksTiming = !found.end && !found.duration && doubts.end && doubts.duration;
	const timing = [...(doubts.end ?? []), ...(doubts.duration ?? [])].slice(0, 3);
	const open = [
		!found.status && doubt('status', doubts.status),
		!found.start && doubt('start', doubts.start),
		lacksTiming && timing.length > 0 && doubt('end or duration', timing),
		doubts.workflow?.length && doubt('workflow', doubts.workflow),
	].filter((each) => typeof each === 'string');
	if (open.length === 0) return;
	throw new ClearsightError(
		`The run log's columns are not clear. ${open.join(' ')}`,
		'Name them under "Run Log" in the node, or with --run-column ROLE=NAME. A log needs a status and a start; give "none" for any other that it lacks.',
		'run_log_unclear',
	);
}

function doubt(role: string, likeliest: Candidate[] = []): string {
	if (likeliest.length === 0) return `No column looks like its ${role}.`;
	const offers = likeliest.map(({ field, confidence }) => `"${field.name}" (${confidence})`);
	return `Its ${role} may be ${offers.join(' or ')}.`;
}

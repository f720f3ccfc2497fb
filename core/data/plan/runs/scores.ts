// How sure it is, from 0 to 1, that a column plays a role in a run log.
import { splitCamelCase, wordsOf } from '../../profile/words';
import type { Field, Fields } from '../fields';
import { isExitCode, outcomeReader } from './outcomes';
import type { RunLogRole } from './types';

/** What only machines run. */
export const AUTOMATION =
	/^(workflow|pipeline|dag|scenario|zap|automation|flow|script|cron|cronjob)$/;
/** What people do as well. */
const WORK = /^(job|task|process|function|integration|bot)$/;
const STATUS = /^(status|state|outcome|result|conclusion|ergebnis|statut|etat|estado|resultado)$/;
const START = /^(start\w*|began|begin\w*|launched|gestartet|debut|inicio)$/;
const MOMENT = /^(created|timestamp|datetime|executed|execution|ran|run|triggered)$/;
const END =
	/^(end|ended|ende|endtime|stop|stopped|finish|finished|completed|completion|beendet|fin)$/;
const DURATION = /^(duration|elapsed|runtime|took|dauer|laufzeit|duree|duracion|duracao)$/;
const NOT_THE_RUN = /^(wait|waiting|queue|queued|timeout|limit|next|scheduled|expected|deleted)$/;

export function headerWords({ name }: Pick<Field, 'name'>): string[] {
	return wordsOf(splitCamelCase(name));
}

export function says(field: Field, pattern: RegExp): boolean {
	return headerWords(field).some((word) => pattern.test(word));
}

/** Of the rows with a status, the share whose status is a run's. */
export function knownShare(field: Field, { rowCount }: Fields): number {
	const read = outcomeReader(field);
	if (isExitCode(field.name) && field.min !== undefined) return 1;
	const known = (field.top_values ?? []).filter(({ value }) => read(value));
	const rows = known.reduce((sum, each) => sum + each.rows, 0);
	return rows && Math.min(1, rows / (rowCount * (1 - field.null_pct / 100)));
}

function status(field: Field, fields: Fields): number {
	const isNamed = says(field, STATUS) && !isExitCode(field.name);
	const seen = new Set(field.top_values?.map(({ value }) => outcomeReader(field)(value)));
	// A log may say "completed" of every run in one column, and how it went in another.
	const tellsApart = seen.has('Completed') && seen.has('Failed');
	const isGroups = field.top_values !== undefined;
	const hint = isNamed ? 0.15 : isGroups ? 0.01 : 0;
	return 0.75 * knownShare(field, fields) + hint + (tellsApart ? 0.1 : 0);
}

function start(field: Field, fields: Fields): number {
	if (field.semantic !== 'date') return 0;
	if (says(field, NOT_THE_RUN)) return 0.3;
	if (says(field, START)) return 1;
	if (fields.of('date').length === 1) return 0.9;
	if (says(field, END)) return 0.3;
	return says(field, MOMENT) || /^(date|time)$/i.test(field.name) ? 0.8 : 0.5;
}

function end(field: Field): number {
	// Between two days with no times, every run would take no time at all.
	if (!field.date_max?.includes('T') || says(field, NOT_THE_RUN)) return 0;
	return says(field, END) ? 1 : 0.5;
}

function duration(field: Field): number {
	if (field.min === undefined || field.semantic === 'identifier') return 0;
	if (says(field, NOT_THE_RUN)) return 0;
	if (says(field, DURATION) || /(run|execution|exec) time/.test(headerWords(field).join(' '))) {
		return 1;
	}
	if (field.semantic === 'duration') return 0.8;
	return field.inferred_type === 'numeric' && field.semantic !== 'money' ? 0.3 : 0;
}

function workflow(field: Field, fields: Fields): number {
	const words = headerWords(field);
	const isId = /^(id|key|uuid)$/.test(words.at(-1) ?? '');
	if (['date', 'flag', 'empty'].includes(field.semantic)) return 0;
	if (field.min !== undefined && !isId) return 0;
	const rest = words.filter((word) => !/^(name|title|id|key|uuid|data)$/.test(word));
	const repeats = !fields.isUnique(field);
	const subject = rest.length === 1 ? rest[0].replace(/name$/, '') : '';
	if (AUTOMATION.test(subject)) return isId ? 0.85 : 1;
	if (WORK.test(subject) && !isId) return 0.92;
	if (WORK.test(subject) && repeats) return 0.78;
	if (rest.length === 0 && !isId && repeats) return 0.78;
	return repeats && !isId && field.semantic !== 'text' ? 0.4 : 0;
}

function trigger(field: Field): number {
	const header = headerWords(field).join(' ');
	if (field.min !== undefined || field.semantic === 'date' || field.cardinality > 30) return 0;
	if (/^trigger( type| source)?$/.test(header)) return 1;
	return /^((execution |run )?mode|run type|event|triggered by)$/.test(header) ? 0.8 : 0;
}

function error(field: Field): number {
	const header = headerWords(field).join(' ');
	if (field.min !== undefined || ['date', 'flag', 'empty'].includes(field.semantic)) return 0;
	if (/(error|err|exception|failure) ?(message|msg|text|reason)$/.test(header)) return 1;
	if (/^(last )?(error|err|exception|failure|fehler|fehlermeldung)$/.test(header)) return 0.9;
	return /^(message|reason|error (details?|description))$/.test(header) ? 0.8 : 0;
}

export const SCORES: Record<RunLogRole, (field: Field, fields: Fields) => number> = {
	status,
	start,
	end,
	duration,
	workflow,
	trigger,
	error,
};

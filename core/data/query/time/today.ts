import { ClearsightError } from '../../../common/errors';
import { wallClockIn } from '../../table/cells/zone';
import { parseSpan, periodStart } from './periods';

/** The start of the day that `now` falls on, in the zone of the table's times. */
export function todayOf(now: Date | string | undefined, timeZone?: string): number {
	return periodStart(clockOf(now, timeZone), 'day');
}

/** What a clock on the wall in that zone shows. */
export function clockOf(now: Date | string | undefined, timeZone?: string): number {
	const given = now ?? new Date();
	const text = typeof given === 'string' ? given.trim() : undefined;
	// Without an offset it is the wall clock already.
	const isLocal = text !== undefined && !/T.*(Z|[+-]\d\d:?\d\d)$/.test(text);
	const instant = text === undefined ? Number((given as Date).getTime?.()) : Date.parse(text);
	const time = isLocal ? parseSpan(text)[0] : instant;
	if (!Number.isNaN(time)) return isLocal ? time : zoned(timeZone)(time);
	throw new ClearsightError(
		`"${String(given).slice(0, 40)}" is not a valid time for "now"`,
		'Give a Date, or ISO text such as 2025-03-31 or 2025-03-31T09:00:00Z.',
		'invalid_option',
	);
}

function zoned(timeZone: string | undefined): (instant: number) => number {
	try {
		return wallClockIn(timeZone);
	} catch {
		throw new ClearsightError(
			`There is no time zone "${String(timeZone).slice(0, 40)}"`,
			'Give an IANA name, such as Europe/Berlin.',
			'invalid_option',
		);
	}
}

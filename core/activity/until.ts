import { wallClockIn } from '../data/table/cells/zone';
import { invalidOption } from '../data/table/options';

/** A date, or ISO text. Text with no offset, as a date picker gives, is a time in the zone. */
export function instantOf(value: Date | string, timeZone: string): number {
	const text = String((value as Date).toJSON?.() ?? value)
		.trim()
		.replace(' ', 'T');
	const isLocal = /^\d{4}-\d\d-\d\d(T[\d:.]+)?$/.test(text);
	const time = Date.parse(isLocal && text.includes('T') ? `${text}Z` : text);
	if (!/^\d{4}-/.test(text) || Number.isNaN(time)) {
		throw invalidOption('until', value, 'Give a date such as 2026-03-01T00:00.');
	}
	if (!isLocal) return time;
	const wallClock = wallClockIn(timeZone);
	const offsetAt = (instant: number): number => wallClock(instant) - instant;
	return time - offsetAt(time - offsetAt(time));
}

// Whether the data reaches over a period. A quiet day at its edge is no sign that it does not.
import { activeDays, sharesAround, type Calendar } from '../../query/time/calendar';
import { DAY, type Span } from '../../query/time/periods';

/** How often a gap may be taken for missing data when it is only chance. */
const FALSE_ALARM = 0.05;
/** So many rows do not fail to come in an evening by chance. */
const TELLING_ROWS = 7;
/** The first of a month or year is often a holiday. */
const HOLIDAY_SHARE = 0.05;

export function reachesBack(calendar: Calendar, span: Span): boolean {
	const { weekdays, start } = calendar;
	const missing = activeDays(weekdays, { start: span.start, end: start });
	const holidays = HOLIDAY_SHARE * activeDays(weekdays, span);
	return start < span.end && missing <= Math.max(holidays, quietDays(calendar, span));
}

export function stopsEarly(calendar: Calendar, span: Span): boolean {
	const { weekdays, end, clock, rows } = calendar;
	if (activeDays(weekdays, { start: end, end: span.end }) > quietDays(calendar, span)) return true;
	if (!clock || end !== span.end || end - calendar.start < 3 * DAY) return false;
	const [, evening] = sharesAround(clock.shareByHour, clock.last);
	return (evening * rows) / activeDays(weekdays, calendar) >= TELLING_ROWS;
}

/** The days in a row that may have no rows by chance, up to half of the span. */
function quietDays({ density, cadence, weekdays }: Calendar, span: Span): number {
	if (density >= 1 || !['day', 'week'].includes(cadence)) return 0;
	const byChance = Math.floor(Math.log(FALSE_ALARM) / Math.log(1 - density));
	return Math.min(byChance, activeDays(weekdays, span) / 2);
}

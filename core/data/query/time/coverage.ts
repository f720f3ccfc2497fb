import type { TimeStep } from '../../profile/types';
import { activeDays, sharesAround, type Calendar } from './calendar';
import { DAY, HOUR, isFiner, type Span } from './periods';

/** Fewer missing rows than this are chance, not a sign that the data was cut off. */
const TELLING_ROWS = 3;

/** Whether the data leaves the beginning or the end of a period uncovered. */
export function uncoveredEdge(
	calendar: Calendar,
	period: Span,
	step: TimeStep,
): 'start' | 'end' | null {
	if (step === 'hour') return uncoveredHour(calendar, period);
	const { weekdays } = calendar;
	const length = activeDays(weekdays, period);
	const [lostMorning, lostEvening] = lostShareOfEdgeDays(calendar);
	const after = activeDays(weekdays, { start: calendar.end, end: period.end });
	const before = activeDays(weekdays, { start: period.start, end: calendar.start });
	// Sparse rows seldom fall on a period's very edge, and the 1st is often a holiday.
	const chance = Math.min(quietDays(calendar), length * 0.15);
	if (period.end >= calendar.end && after + lostEvening > Math.max(chance, length * 0.01)) {
		return 'end';
	}
	const isCut = before + lostMorning > Math.max(chance, length * 0.05);
	return period.start <= calendar.start && isCut ? 'start' : null;
}

/** How many days without a row can be expected, four times in five, from sparseness alone. */
function quietDays({ density, cadence }: Calendar): number {
	if (isFiner('week', cadence) || density >= 0.8) return 0;
	return Math.floor(Math.log(0.2) / Math.log(1 - density));
}

function lostShareOfEdgeDays(calendar: Calendar): number[] {
	const { clock, rows, weekdays } = calendar;
	if (!clock) return [0, 0];
	const rowsPerDay = rows / activeDays(weekdays, calendar);
	const [morning] = sharesAround(clock.shareByHour, clock.first);
	const [, evening] = sharesAround(clock.shareByHour, clock.last);
	const isTelling = (share: number): boolean =>
		share * rowsPerDay >= TELLING_ROWS || (share >= 0.5 && rowsPerDay >= 1);
	return [morning, evening].map((share) => (share > 0.03 && isTelling(share) ? share : 0));
}

function uncoveredHour({ clock, rows }: Calendar, hour: Span): 'start' | 'end' | null {
	if (!clock) return null;
	const gap = (clock.last - clock.first) / Math.max(1, rows - 1);
	const onTheHour = clock.first % HOUR === 0 && clock.last % HOUR === 0;
	if (onTheHour && gap >= HOUR) return null;
	// Several rows may share each stamp of hourly readings; one row a minute is not that.
	if (onTheHour && Number.isInteger(rows / ((clock.last - clock.first) / HOUR + 1))) return null;
	const slack = Math.min(Math.max(1.5 * gap, HOUR / 20), HOUR / 2);
	if (hour.end - clock.last > slack) return 'end';
	return clock.first - hour.start > slack ? 'start' : null;
}

/**
 * The days over which a period's total built up, where that differs between periods of one step:
 * February is short, and a month has four Mondays or five. null where totals compare as they are.
 */
export function exposure(calendar: Calendar, period: Span, step: TimeStep): number | null {
	if (step !== 'month' && step !== 'quarter') return null;
	if (isFiner('week', calendar.cadence) || calendar.density < 0.75) return null;
	const start = Math.max(period.start, calendar.start);
	return activeDays(calendar.weekdays, { start, end: Math.min(period.end, calendar.end) });
}

export type ExposureUnit = 'day' | 'week' | 'workday';

/** What one unit of `exposure` is. */
export function exposureUnit({ weekdays }: Calendar): ExposureUnit {
	const active = weekdays.filter(Boolean).length;
	return active === 7 ? 'day' : active === 1 ? 'week' : 'workday';
}

/** The first and last moment that a time axis must show. */
export function extentOf(calendar: Calendar, step: TimeStep): number[] {
	const { clock, firstDay, lastDay } = calendar;
	if (step !== 'hour') return [firstDay, lastDay];
	return clock ? [clock.first, clock.last] : [firstDay, lastDay + DAY - 1];
}

// Sets the period that was asked for against the clock and the table's dates.
import type { Translator } from '../../language';
import type { Calendar } from '../../query/time/calendar';
import {
	DAY,
	isFiner,
	partOf,
	periodLabel,
	periodStart,
	STEP_LENGTH,
	type Span,
} from '../../query/time/periods';
import {
	isToDate,
	periodBefore,
	periodOn,
	yearBefore,
	type PeriodOptions,
	type ReportPeriod,
} from '../../query/time/reporting';
import { reachesBack, stopsEarly } from './coverage';
import { spanLabel } from './words';

export interface Choice {
	period: ReportPeriod;
	/** null where none was asked for, or the data does not reach back to it. */
	earlier: Span | null;
	/** Where the data ends, if it does before the period. */
	cutAt?: number;
	/** Why the figures may not be the period's. */
	doubts: string[];
	notes: string[];
}

export type Wanted = PeriodOptions & { period: Parameters<typeof periodOn>[1] };

/** `now` is on the wall clock. `calendar` is that of all rows, whatever the filter keeps. */
export function choosePeriod(
	wanted: Wanted,
	now: number,
	calendar: Calendar | null,
	t: Translator,
): Choice {
	const period = periodFor(wanted, now, calendar);
	if (!calendar) return { period, earlier: null, doubts: [], notes: [] };
	const { compareWith } = wanted;
	const like = compareWith === 'previous_year' ? yearBefore(period) : periodBefore(period);
	const isReached = reachesBack(calendar, like);
	const isCut = stopsEarly(calendar, period);

	const day = (time: number): string => periodLabel(time, 'day', t);
	const dates = {
		...{ first: day(calendar.firstDay), start: day(period.start), end: day(period.end - 1) },
		last: t.value(calendar.clock?.last ?? calendar.lastDay, { kind: 'date' }),
	};
	const isRunning =
		period.end > periodStart(now, 'day') + DAY && wanted.periodFrom !== 'newest_row';
	const doubts = [
		isCut &&
			t(isRunning && calendar.end > now - DAY ? 'period.notOver' : 'period.stopsEarly', dates),
		cutsRows(calendar, period) && t('period.cutsRows', { step: calendar.cadence }),
	].filter((doubt) => doubt !== false);
	const notes = [
		!reachesBack(calendar, period) && t('period.startsLate', dates),
		compareWith !== 'none' &&
			!isReached &&
			t('period.notReached', { ...dates, earlier: spanLabel(like, t) }),
	].filter((note) => note !== false);
	const earlier = compareWith !== 'none' && isReached ? like : null;
	return { period, earlier, doubts, notes, ...(isCut && { cutAt: calendar.end }) };
}

function periodFor(wanted: Wanted, now: number, calendar: Calendar | null): ReportPeriod {
	const { period: asked, periodFrom } = wanted;
	const isFromRows = periodFrom === 'newest_row' && calendar !== null;
	const today = isFromRows ? dayAfterRows(asked, calendar) : periodStart(now, 'day');
	const period = periodOn(today, asked, wanted);
	if (!calendar || !isToDate(asked)) return period;
	// Today counts as far as the data has it, or a part of it would meet a whole day.
	if (calendar.end <= today) return today > period.start ? { ...period, end: today } : period;
	const newest = calendar.clock?.last ?? Infinity;
	if (isFromRows) return stopsEarly(calendar, period) ? { ...period, end: newest + 1 } : period;
	return newest < now ? { ...period, end: now } : period;
}

/** The day on which the newest row would have been the latest news. */
function dayAfterRows(asked: Wanted['period'], { end, weekdays }: Calendar): number {
	if (isToDate(asked)) return end - DAY;
	let day = end;
	// A file of working days that ends on a Friday holds all of that week.
	if (typeof asked === 'string' && /^last_\D/.test(asked))
		while (!weekdays[partOf(day, 'weekday')]) day += DAY;
	return day;
}

/** A month's figure would pass for that of the week in which its date falls. */
function cutsRows({ cadence, start, end }: Calendar, period: ReportPeriod): boolean {
	if (isFiner(cadence, 'month') || end - start < 2.5 * STEP_LENGTH[cadence]) return false;
	return [period.start, period.fullEnd].some((edge) => periodStart(edge, cadence) !== edge);
}

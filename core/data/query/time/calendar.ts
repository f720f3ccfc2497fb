import type { Grouping } from '../types';
import type { TimeStep } from '../../profile/types';
import { aggregate, keyAxis, total } from '../engine/aggregate';
import { median } from '../engine/quantile';
import { ROWS } from '../engine/quantity';
import type { Source } from '../engine/types';
import { addSteps, DAY, partOf, periodStart, STEP_LENGTH, type Span } from './periods';
import { bracketed } from '../formula/print';

/** When rows occur: what a period must hold to be whole, and to be like another. */
export interface Calendar extends Span {
	column: string;
	/** The first and last day that has rows. `start` and `end` are what those days stand for. */
	firstDay: number;
	lastDay: number;
	/** `month` for a table with one date a month, whichever day that is. */
	cadence: TimeStep;
	/** Today, where the dates run from before it to it or beyond. */
	today?: number;
	/** From Monday: whether rows occur on that weekday. */
	weekdays: boolean[];
	/** The fraction of such days that have rows. */
	density: number;
	rows: number;
	/** Rows dated far from all others, which are left off time axes. */
	strays: number;
	undated: number;
	/** Where rows have times: the first, the last, and the share of rows in each hour of a day. */
	clock: { first: number; last: number; shareByHour: number[] } | null;
}

interface Day {
	time: number;
	rows: number;
}

/** null when no row has a date. */
export function readCalendar(source: Source, column: string): Calendar | null {
	if (source.column(column).kind !== 'date') return null;
	const byDay: Grouping = { column, step: 'day' };
	const { counts } = aggregate(source, ROWS, [keyAxis(source, byDay)]);
	const dated = Array.from(source.keys(byDay) as Float64Array, (time, key) => ({
		time,
		rows: counts[key + 1],
	})).filter(({ rows }) => rows > 0);
	if (dated.length === 0) return null;

	const days = withoutStrays(dated);
	const times = days.map(({ time }) => time);
	const [firstDay, lastDay] = [times[0], times[times.length - 1]];
	const cadence = cadenceOf(times);
	const unit = cadence === 'week' ? 'day' : cadence;
	const start = periodStart(firstDay, unit);
	const end = addSteps(periodStart(lastDay, unit), unit, 1);
	const weekdays = unit === 'day' ? weekdaysOf(days, cadence) : Array<boolean>(7).fill(true);
	const rows = rowsOf(days);
	const hasClock = cadence === 'day' && source.column(column).hasTime;
	return {
		...{ column, start, end, firstDay, lastDay, cadence, weekdays, rows },
		density: Math.min(1, days.length / activeDays(weekdays, { start, end })),
		...(start < source.today && end > source.today && { today: source.today }),
		strays: rowsOf(dated) - rows,
		undated: counts[0],
		clock: hasClock ? readClock(source, column, { start, end }) : null,
	};
}

/** The days of a span on whose weekday rows occur. */
export function activeDays(weekdays: boolean[], { start, end }: Span): number {
	const days = Math.max(0, Math.round((end - start) / DAY));
	const first = partOf(start, 'weekday');
	let count = Math.floor(days / 7) * weekdays.filter(Boolean).length;
	for (let day = 0; day < days % 7; day++) count += Number(weekdays[(first + day) % 7]);
	return count;
}

function rowsOf(days: Day[]): number {
	return days.reduce((sum, { rows }) => sum + rows, 0);
}

/** A mistyped year or a 1900 placeholder would squeeze all real periods into one corner. */
function withoutStrays(days: Day[]): Day[] {
	const allowed = rowsOf(days) * 0.02;
	let [first, last] = [0, days.length - 1];
	for (let rows = days[first].rows; rows <= allowed; rows += days[first].rows) first++;
	for (let rows = days[last].rows; rows <= allowed; rows += days[last].rows) last--;
	const far = Math.max(days[last].time - days[first].time, 90 * DAY);
	while (first > 0 && days[first].time - days[first - 1].time <= far) first--;
	while (last < days.length - 1 && days[last + 1].time - days[last].time <= far) last++;
	return days.slice(first, last + 1);
}

function cadenceOf(times: number[]): TimeStep {
	const gaps = times.slice(1).map((time, index) => time - times[index]);
	if (gaps.length === 0) return 'day';
	const [usual, least] = [median(gaps), gaps.reduce((a, b) => Math.min(a, b))];
	if (usual === 7 * DAY && gaps.every((gap) => gap % (7 * DAY) === 0)) return 'week';
	// The last working day of a month moves by up to four days.
	const regular = (['year', 'quarter', 'month'] as const).find(
		(step) => least >= STEP_LENGTH[step] - 6 * DAY && usual <= STEP_LENGTH[step] + 4 * DAY,
	);
	if (regular && !(usual === 28 * DAY && gaps.length > 1)) return regular;
	const isEdge = (time: number): boolean =>
		periodStart(time, 'month') === time || periodStart(time + DAY, 'month') === time + DAY;
	if (least >= 28 * DAY && times.every(isEdge)) return 'month';
	return gaps.length > 2 && gaps.every((gap) => gap % (7 * DAY) === 0) ? 'week' : 'day';
}

/** A weekday is off when it has next to no rows, though there are enough to expect some. */
function weekdaysOf(days: Day[], cadence: TimeStep): boolean[] {
	const rows = Array<number>(7).fill(0);
	for (const day of days) rows[partOf(day.time, 'weekday')] += day.rows;
	if (cadence === 'week') return rows.map((count) => count > 0);
	const span = days[days.length - 1].time - days[0].time;
	const busiest = Math.max(...rows);
	const isKnown = span >= 11 * DAY && (days.length >= 30 || days.length >= (0.6 * span) / DAY);
	return rows.map((count) => !isKnown || count > busiest * 0.02);
}

function readClock(source: Source, column: string, { start, end }: Span): Calendar['clock'] {
	const byHour: Grouping = { column, part: 'hour' };
	const { counts } = aggregate(source, ROWS, [keyAxis(source, byHour)]);
	const rows = Array<number>(24).fill(0);
	(source.keys(byHour) as Float64Array).forEach((hour, key) => (rows[hour] = counts[key + 1]));
	const all = rows.reduce((sum, count) => sum + count);
	if (rows.includes(all) && end - start > DAY) return null;
	return {
		first: Math.max(start, total(source, { formula: `Min(${bracketed(column)})` })),
		last: Math.min(end - 1, total(source, { formula: `Max(${bracketed(column)})` })),
		shareByHour: rows.map((count) => count / all),
	};
}

/** The share of a usual day's rows that come in the hours before `time`'s, and after it. */
export function sharesAround(shareByHour: number[], time: number): number[] {
	const hour = partOf(time, 'hour');
	const sum = (shares: number[]): number => shares.reduce((a, b) => a + b, 0);
	return [sum(shareByHour.slice(0, hour)), sum(shareByHour.slice(hour + 1))];
}

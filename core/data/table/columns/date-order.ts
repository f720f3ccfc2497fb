import { DAY_MS } from '../cells/calendar';
import type { DateOrder } from '../types';
import type { Cells } from './cells';
import { dayOf, type DateScan } from './date-scan';
import type { Habits } from './draft';

export interface OrderChoice {
	order: DateOrder;
	assumed: boolean;
}

/** The orders that read the most rows, among entries whose order is open. */
export function possibleOrders(cells: Cells, scan: DateScan, open: number[]): DateOrder[] {
	const orders: DateOrder[] = ['dmy', 'mdy', 'ymd'];
	const readable = orders.map((order) =>
		cells.countOf(open.filter((code) => !Number.isNaN(dayOf(scan, code, order)))),
	);
	const best = orders.filter((_, index) => readable[index] === Math.max(...readable));
	if (best.length === 1 || !best.includes('ymd')) return best;
	// "24-03-07" is year first only if that keeps to a few recent years while the last part runs on.
	const distinct = (part: number): number[] => [
		...new Set(open.map((code) => scan.parts[code * 3 + part])),
	];
	const [firsts, lasts] = [distinct(0), distinct(2)];
	const yearFirst =
		firsts.every((year) => year > 12 && year < 28) &&
		firsts.length <= 5 &&
		lasts.length > firsts.length * 2;
	return yearFirst
		? best.filter((order) => order !== 'mdy').reverse()
		: best.filter((order) => order !== 'ymd');
}

/** Chooses where every value could be read either way. */
export function guessOrder(
	cells: Cells,
	scan: DateScan,
	open: number[],
	possible: DateOrder[],
	habits: Habits,
): OrderChoice {
	if (possible[0] === 'ymd') return { order: 'ymd', assumed: true };
	const part = (code: number, index: number): number => scan.parts[code * 3 + index];
	const distinct = (index: number): number => new Set(open.map((code) => part(code, index))).size;
	const text = cells.raw.text(open[0]);
	if (open.every((code) => part(code, 0) === part(code, 1)))
		return { order: 'dmy', assumed: false };
	if (habits.dateOrder && habits.dateOrder !== 'ymd')
		return { order: habits.dateOrder, assumed: false };
	// Nobody who writes the month first separates it with dots.
	if (/^\d+\. ?\d+\./.test(text)) return { order: 'dmy', assumed: false };

	// The first of each month, rather than the first days of each January.
	for (const [order, day] of [
		['dmy', 0],
		['mdy', 1],
	] as const) {
		if (open.every((code) => part(code, day) === 1) && distinct(1 - day) > 1) {
			const years = distinct(2);
			const months = distinct(1 - day);
			const fullYear =
				months === 12 || (months === 4 && open.every((code) => part(code, 1 - day) % 3 === 1));
			if (years > 1 || fullYear) return { order, assumed: years === 1 };
			// Every month has its figures in a series, where entries come unevenly.
			if (new Set(open.map((code) => cells.countOf([code]))).size > 2) break;
			return { order: habits.european && order === 'mdy' ? 'dmy' : order, assumed: true };
		}
	}
	const [dayFirst, monthFirst] = (['dmy', 'mdy'] as const).map((order) =>
		roughness(scan, open, order),
	);
	if (Math.min(dayFirst, monthFirst) * 2 < Math.max(dayFirst, monthFirst) && open.length > 2) {
		return { order: dayFirst < monthFirst ? 'dmy' : 'mdy', assumed: true };
	}
	return { order: habits.european && !/[ap]m$/i.test(text) ? 'dmy' : 'mdy', assumed: true };
}

/** The days travelled from each date to the next. Records tend to be close together and in order. */
function roughness(scan: DateScan, open: number[], order: DateOrder): number {
	const days = open
		.map((code) => dayOf(scan, code, order) / DAY_MS)
		.filter((day) => !Number.isNaN(day));
	return days.reduce((sum, day, index) => sum + Math.abs(day - (days[index - 1] ?? day)), 0);
}

/**
 * Gives short years their century. They are taken as one run, broken at its widest gap and centred
 * between 1950 and 2049, or 30 years earlier for dates of birth.
 */
export function centuryRule(
	shortYears: Iterable<number>,
	births: boolean,
): (year: number) => number {
	const years = [...new Set(shortYears)].sort((a, b) => a - b);
	const gaps = years.map(
		(year, index) => year - (years[index - 1] ?? years[years.length - 1] - 100),
	);
	const widest = Math.max(...gaps);
	const first = years[gaps.indexOf(widest)];
	const middle = first + (100 - widest) / 2;
	const century = middle < (births ? 20 : 50) ? 2000 : 1900;
	return (year) => century + year + (year < first ? 100 : 0);
}

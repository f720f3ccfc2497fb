import { dayMs } from '../cells/calendar';
import { atInstant, parseDate, type DateCell, type Grain } from '../cells/date';
import type { DateOrder } from '../types';
import { namesDate } from '../words';
import type { Cells } from './cells';
import type { Task } from './draft';
import { Strays } from './missing';
import type { NumericDates } from './numeric-dates';

export const DateForm = {
	Unread: 0,
	/** Text whose year, month and day are known. */
	Known: 1,
	/** Three numbers in an order still to be decided. */
	Open: 2,
	/** A date in the source itself. */
	Native: 3,
	/** A plain number that stands for a date. */
	Numeric: 4,
	/** 0, 9999-12-31 and their like, which mean "no date". */
	Placeholder: 5,
} as const;

export const NO_OFFSET = 32_767;
/** What databases write for "no end". */
const FAR_YEARS = [2999, 3000, 4712, 9998, 9999];

export interface DateScan {
	forms: Uint8Array;
	/** Three for each entry. */
	parts: Int16Array;
	times: Float64Array;
	offsets: Int16Array;
	strays: Strays;
}

const POSITIONS: Record<DateOrder, number[]> = { ymd: [0, 1, 2], dmy: [2, 1, 0], mdy: [2, 0, 1] };

export function yearOf({ parts }: DateScan, code: number, order: DateOrder): number {
	return parts[code * 3 + POSITIONS[order][0]];
}

/** The entry's day in an order, or NaN if there is none. A short year is taken as 20xx by default. */
export function dayOf(
	{ parts }: DateScan,
	code: number,
	order: DateOrder,
	century = (year: number) => 2000 + year,
): number {
	const [year, month, day] = POSITIONS[order];
	const written = parts[code * 3 + year];
	return dayMs(
		written < 100 ? century(written) : written,
		parts[code * 3 + month],
		parts[code * 3 + day],
	);
}

/** The entry as a bare number: no currency, no percent sign. */
export function plainNumber({ raw, name }: Cells, code: number): number | undefined {
	const { type, currency } = raw.style(code);
	if (type !== 'text')
		return type === 'number' && !currency ? Number(raw.pool.text(code)) : undefined;
	const text = raw.text(code);
	// A date whose cell was given a format for amounts: "45,691".
	if (/^\d\d[.,'\s]\d{3}$/.test(text) && namesDate(name)) return Number(text.replace(/\D/, ''));
	return /^\d+(?:[.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : undefined;
}

function isPlaceholder({ parts: [first, second, third], open }: DateCell, text: string): boolean {
	const year = open ? third : first;
	if (FAR_YEARS.includes(year) || /^0001|0001$/.test(text)) return true;
	return (
		[1753, 1899, 1900].includes(year) &&
		(year !== 1900 || (second <= 1 && (open ? first : third) <= 1))
	);
}

export async function scanDates(
	{ cells, job, override }: Task,
	numeric?: NumericDates,
): Promise<DateScan> {
	const { raw, uses } = cells;
	const size = uses.length;
	const scan: DateScan = {
		forms: new Uint8Array(size),
		parts: new Int16Array(size * 3),
		times: new Float64Array(size),
		offsets: new Int16Array(size),
		strays: new Strays(cells),
	};
	const periods: Record<Exclude<Grain, 'day'>, number[]> = { month: [], quarter: [] };
	const store = (code: number, cell: DateCell, form: number, text = ''): number => {
		if (cell.grain === 'day' && isPlaceholder(cell, text)) return DateForm.Placeholder;
		if (cell.grain !== 'day') periods[cell.grain].push(code);
		scan.parts.set(cell.parts, code * 3);
		scan.times[code] = cell.time;
		scan.offsets[code] = cell.offset ?? NO_OFFSET;
		const orders: DateOrder[] = cell.open ? ['dmy', 'mdy', 'ymd'] : ['ymd'];
		return orders.some((order) => !Number.isNaN(dayOf(scan, code, order))) ? form : DateForm.Unread;
	};
	const read = (code: number): number => {
		const text = raw.pool.text(code);
		const { type } = raw.style(code);
		if (type === 'date') return store(code, atInstant(Number(text)), DateForm.Native);
		const cell = type === 'text' ? parseDate(text) : undefined;
		if (cell) return store(code, cell, cell.open ? DateForm.Open : DateForm.Known, text);
		const value = plainNumber(cells, code);
		if (value === 0) return DateForm.Placeholder;
		const ms = value && numeric ? numeric.read(value) : NaN;
		if (Number.isNaN(ms)) return DateForm.Unread;
		return store(
			code,
			{ ...atInstant(ms), offset: numeric?.instant ? 0 : undefined },
			DateForm.Numeric,
		);
	};
	await job.inSlices(size, (from, to) => {
		if (override.kind !== 'date' && scan.strays.areTooMany()) return;
		for (let code = from; code < to; code++) {
			if (uses[code] === 0) continue;
			scan.forms[code] = read(code);
			if (scan.forms[code] === DateForm.Unread) scan.strays.add(code);
		}
	});
	// Among months, a quarter would be drawn as its first month, at three times the size.
	for (const code of periods.month.length > 0 ? periods.quarter : []) {
		scan.forms[code] = DateForm.Unread;
		scan.strays.add(code);
	}
	return scan;
}

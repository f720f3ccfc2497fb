export const DAY_MS = 86_400_000;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;

/** Midnight of a day, with the month from 1. NaN if the calendar has no such day. */
export function dayMs(year: number, month: number, day: number): number {
	const leap = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
	const exists = day >= 1 && day <= MONTH_LENGTHS[month - 1] + (leap ? 1 : 0);
	return exists && year >= 1500 && year < 2500 ? Date.UTC(year, month - 1, day) : NaN;
}

/** A spreadsheet's day number as a time. Its fraction is too coarse to hold more than seconds. */
export function serialMs(serial: number, from1904 = false): number {
	// Excel counts a 29 February 1900 that never was.
	const days = from1904 ? serial + DAYS_TO_1904 : serial < 60 ? serial + 1 : serial;
	return EXCEL_EPOCH + Math.round(days * 86_400) * 1000;
}

/** The serial numbers of 1927 to 2099. */
export const isLikelySerial = (value: number): boolean => value >= 10_000 && value < 73_051;

export const isYear = (value: number): boolean =>
	Number.isInteger(value) && value >= 1800 && value <= 2100;

/** With the time only where there is one. */
export function isoText(ms: number): string {
	return new Date(ms).toISOString().replace(/(?:T00:00:00)?\.000Z$|Z$/, '');
}

export const hasTimes = (values: Float64Array): boolean =>
	values.some((value) => Math.abs(value % DAY_MS) > 0);

import { dayMs, isLikelySerial, serialMs } from '../cells/calendar';
import { namesDate, saysCode, saysDate, saysMeasure, saysMoney } from '../words';

/** A way of writing dates as plain numbers. */
export interface NumericDates {
	/** For a warning. Absent where the digits speak for themselves. */
	system?: 'unix' | 'excel';
	/** The result is a moment in UTC, and not a wall-clock time. */
	instant?: boolean;
	/** NaN for a number that cannot be such a date. */
	read(value: number): number;
}

const between = (value: number, low: number, high: number): number =>
	value >= low && value < high ? value : NaN;
const [YEAR_1980, YEAR_2100] = [Date.UTC(1980, 0), Date.UTC(2100, 0)];

const packedDay = (value: number): number =>
	Number.isInteger(between(value, 19_000_000, 21_000_000))
		? dayMs(Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100)
		: NaN;

const unix = (toMs: number): NumericDates => ({
	system: 'unix',
	instant: true,
	read: (value) => Math.floor(between(value * toMs, YEAR_1980, YEAR_2100)),
});

export const SERIALS: NumericDates = {
	system: 'excel',
	read: (value) => (isLikelySerial(value) ? serialMs(value) : NaN),
};
/** 2000 to 2035, for a header that could as well name an amount. */
const RECENT_SERIALS: NumericDates = {
	...SERIALS,
	read: (value) => serialMs(between(value, 36_526, 49_675)),
};
const UNIX_TIMES = [unix(1000), unix(1), unix(0.001)];
/** yyyymmdd, with or without hhmmss after it. */
const DAYS: NumericDates = {
	read(value) {
		if (value < 1e13) return packedDay(value);
		const [hours, minutes, seconds] = [1e4, 100, 1].map((unit) => Math.floor(value / unit) % 100);
		const time =
			between(hours, 0, 24) * 3600 + between(minutes, 0, 60) * 60 + between(seconds, 0, 60);
		return packedDay(Math.floor(value / 1e6)) + time * 1000;
	},
};
const MONTHS: NumericDates = { read: (value) => packedDay(value * 100 + 1) };

/** A number alone never shows that it is a date, so all but yyyymmdd need the header to say so. */
export function numericDatesOf(
	name: string,
	sample: number[],
	forced: boolean,
): NumericDates | undefined {
	// HubSpot wraps each field: `closedate.value` is no amount.
	const header = name.replace(/\.value$/, '');
	const values = sample.filter((value) => value !== 0);
	const fits = (way: NumericDates, share: number): boolean =>
		values.length > 0 &&
		values.filter((value) => !Number.isNaN(way.read(value))).length >= values.length * share;
	const firstOf = (ways: NumericDates[], share: number): NumericDates | undefined =>
		ways.find((way) => fits(way, share));

	if (forced) return firstOf([DAYS, MONTHS, SERIALS, ...UNIX_TIMES], 0.5);
	if (saysCode(header)) return saysDate(header) ? firstOf([DAYS, MONTHS], 0.9) : undefined;
	if (namesDate(header)) return firstOf([DAYS, MONTHS, SERIALS, ...UNIX_TIMES], 0.9);
	if (saysMoney(header) || saysMeasure(header)) return undefined;
	if (saysDate(header)) return firstOf([DAYS, MONTHS, RECENT_SERIALS, ...UNIX_TIMES], 1);
	return values.length >= 5 ? firstOf([DAYS], 1) : undefined;
}

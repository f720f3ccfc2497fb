import { dayMs, isLikelySerial, serialMs } from '../cells/calendar';
import { saysCode, saysDate, saysMeasure, saysMoney } from '../words';

/** A way of writing dates as plain numbers. */
export interface NumericDates {
	/** For a warning. Absent where the digits speak for themselves. */
	description?: string;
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
	description: 'Unix times',
	instant: true,
	read: (value) => Math.floor(between(value * toMs, YEAR_1980, YEAR_2100)),
});

export const SERIALS: NumericDates = {
	description: 'Excel day numbers',
	read: (value) => (isLikelySerial(value) ? serialMs(value) : NaN),
};
const DAYS: NumericDates = { read: packedDay };
const MONTHS: NumericDates = { read: (value) => packedDay(value * 100 + 1) };

/** A number alone never shows that it is a date, so all but yyyymmdd need the header to say so. */
export function numericDatesOf(
	header: string,
	sample: number[],
	forced: boolean,
): NumericDates | undefined {
	const values = sample.filter((value) => value !== 0);
	const named = saysDate(header);
	const isFigure = saysMoney(header) || saysMeasure(header);
	// "Payment date" names a date; "Sales to date" and "Amount due" do not.
	const isDated =
		named &&
		(!isFigure || /(?<!to[ _]?)(?:date|datum|[ _]at|[ _]on)$|^(?:date|fecha|data)\b/i.test(header));
	let ways: NumericDates[] = [];
	if (forced || (isDated && !saysCode(header)))
		ways = [DAYS, MONTHS, SERIALS, unix(1000), unix(1), unix(0.001)];
	else if (isDated)
		ways =
			/date|datum|fecha/i.test(header) && !/(?:id|key|no|number)$/i.test(header)
				? [DAYS, MONTHS, SERIALS]
				: [DAYS, MONTHS];
	else if (!isFigure && !saysCode(header) && values.length >= 5) ways = [DAYS];
	const share = forced ? 0.5 : isDated ? 0.9 : 1;
	return ways.find(
		(way) =>
			values.length > 0 &&
			values.filter((value) => !Number.isNaN(way.read(value))).length >= values.length * share,
	);
}

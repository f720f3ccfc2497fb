import { DAY_MS } from './calendar';

/** Gives a function from an instant to the wall-clock time in an IANA zone. */
export function wallClockIn(timeZone = 'UTC'): (instant: number) => number {
	if (timeZone === 'UTC') return (instant) => instant;
	const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
	const known = new Map<number, number>();

	const offsetAt = (instant: number): number => {
		let offset = known.get(instant);
		if (offset === undefined) {
			const [, sign = '+', hours = 0, minutes = 0] =
				/GMT([+−-])(\d+):(\d+)/.exec(format.format(instant)) ?? [];
			offset = (sign === '+' ? 60_000 : -60_000) * (Number(hours) * 60 + Number(minutes));
			known.set(instant, offset);
		}
		return offset;
	};

	// Asking Intl is slow, so it is asked once a day, and by the minute only when the clocks change.
	return (instant) => {
		const midnight = Math.floor(instant / DAY_MS) * DAY_MS;
		const steady = offsetAt(midnight) === offsetAt(midnight + DAY_MS);
		return instant + offsetAt(steady ? midnight : Math.floor(instant / 60_000) * 60_000);
	};
}

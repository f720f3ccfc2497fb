import { hourOfDay } from './date';

export interface TimeCell {
	seconds: number;
	/**
	 * `short` is "12:30", read as hours and minutes though it may be minutes and seconds. `unsure` is
	 * "5m", a duration only among others.
	 */
	form: 'clock' | 'duration' | 'either' | 'short' | 'unsure';
}

const COLONS =
	/^(-)?(?:(\d+)(?: days?,? |\.))?(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?$/i;
const AMOUNT = String.raw`(\d+(?:\.\d+)?)`;
const ISO = new RegExp(`^-?P(?:${AMOUNT}D)?T(?=\\d)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?$`);
const unit = (names: string): string => `(?:${AMOUNT} ?(?:${names}),? ?)?`;
const SPELLED = new RegExp(
	`^${unit('d|days?')}${unit('h|hrs?|hours?')}${unit('m|mins?|minutes?')}${unit('s|secs?|seconds?')}$`,
);
// Alone, these are as likely to be metres, decades, sizes or the terms of a contract.
const NO_DURATION_ALONE = /^[\d.]+ ?(?:[dms]|days?)$/;

export function parseTime(text: string): TimeCell | undefined {
	if (text === '' || text.length > 40) return undefined;
	const colons = COLONS.exec(text);
	if (colons) {
		const [, minus, days, hours, minutes, seconds, half] = colons;
		const total =
			(+(days ?? 0) * 24 + hourOfDay(+hours, half)) * 3600 +
			+minutes * 60 +
			+(seconds ?? '0').replace(',', '.');
		const long = minus || days || total > 86_400;
		const form = half ? 'clock' : !seconds ? 'short' : long ? 'duration' : 'either';
		return { seconds: minus ? -total : total, form };
	}
	const parts = ISO.exec(text) ?? SPELLED.exec(text);
	if (!parts) return undefined;
	const [, days = 0, hours = 0, minutes = 0, seconds = 0] = parts;
	const total = ((+days * 24 + +hours) * 60 + +minutes) * 60 + +seconds;
	return {
		seconds: text[0] === '-' ? -total : total,
		form: NO_DURATION_ALONE.test(text) ? 'unsure' : 'duration',
	};
}

/** "255:10:10". */
export function clockText(seconds: number): string {
	const size = Math.abs(seconds);
	const whole = Math.floor(size);
	const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
	const fraction = (size - whole)
		.toFixed(6)
		.slice(1)
		.replace(/\.?0+$/, '');
	const text = parts.map((part) => String(part).padStart(2, '0')).join(':');
	return (seconds < 0 ? '-' : '') + text + fraction;
}

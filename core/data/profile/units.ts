import type { Header } from './header';
import { CURRENCY_SIGNS, HEADER_CURRENCIES, TIME_UNITS, UNITS } from './vocabulary/measurements';
import { entriesOf, fold } from './words';

const currencies = new Set(entriesOf(HEADER_CURRENCIES));
const units = new Map(UNITS.split(/\s+/).map((unit) => [fold(unit), unit]));
const timeUnits = new Map(
	TIME_UNITS.flatMap(([seconds, words]) => entriesOf(words).map((word) => [word, seconds])),
);
const MULTIPLE = /\b(thousands?|millions?|billions?|mio|mrd|tsd|mn|bn|000s?|k|m)\b|тыс|млн|千|万/i;

export function currencyIn(header: Header): string | undefined {
	const code = header.words.find((word) => currencies.has(word));
	if (code) return code === 'rmb' ? 'CNY' : code.toUpperCase();
	return CURRENCY_SIGNS.find(([sign]) => header.text.includes(sign))?.[1];
}

/** The seconds in the unit of time that a header names. */
export function timeUnitIn(header: Header): number | undefined {
	const { words } = header;
	// "Min" is as often a minimum, and a single letter can be anything.
	const allowsShort = header.has('duration') || /[([]\s*\w+\s*[)\]]$/.test(header.text);
	const unit = words.findLast(
		(word, index) =>
			timeUnits.has(word) &&
			((word.length > 1 && word !== 'min') ||
				(allowsShort && index > 0 && index === words.length - 1)),
	);
	return unit === undefined ? undefined : timeUnits.get(unit);
}

/** The unit that ends a header, as in "Weight (kg)" and `weight_kg`. */
export function unitIn(header: Header): string | undefined {
	const bracketed = /[([]\s*([^()[\]]{1,8}?)\s*[)\]]$/.exec(header.text)?.[1];
	const last = header.words.length > 1 ? header.words.at(-1) : undefined;
	const unit = bracketed ?? (last && last.length > 1 ? last : undefined);
	return unit === undefined ? undefined : units.get(fold(unit));
}

/** "Sales (USD millions)": the label has to keep saying so. */
export function namesMultiple(header: Header): boolean {
	return MULTIPLE.test(header.text.replaceAll('_', ' '));
}

export function isUnitWord(word: string): boolean {
	const folded = fold(word);
	return (
		currencies.has(folded) ||
		units.has(folded) ||
		timeUnits.has(folded) ||
		CURRENCY_SIGNS.some(([sign]) => sign === word)
	);
}

// Letters after a number, which only the whole column can show to be no part of a code.
import { parseNumber, type NumberCell } from '../cells/number';
import { UNIT_SUFFIXES } from '../words';
import type { Cells } from './cells';

const POWERS = new Map(Object.entries({ k: 3, K: 3, M: 6, B: 9 }));
const SUFFIXED = /^(.*\d) ?([\p{L}°][\p{L}²³/]*|\/\p{L}+)$/u;
/** A few recurring values, such as "330 ml" and "500 ml", are sizes. */
const MOST_SIZES = 12;

export interface Suffix {
	parse(text: string): NumberCell | undefined;
	/** Absent where the letters are thousands and millions. */
	unit?: string;
}

/** How to read a column of "1.2K" and "3.4M", or of "12 kg" with no other unit. */
export function suffixOf(cells: Cells): Suffix | undefined {
	const texts = cells.sample().map((code) => cells.raw.text(code));
	const found = texts.flatMap((text) => {
		const match = text.length < 40 && SUFFIXED.exec(text);
		return match && !parseNumber(text) ? [{ number: match[1], letters: match[2] }] : [];
	});
	if (found.length === 0) return undefined;
	const reading =
		(rewrite: (number: string, letters: string) => string) =>
		(text: string): NumberCell | undefined =>
			parseNumber(text) ??
			parseNumber(text.replace(SUFFIXED, (_, number, letters) => rewrite(number, letters)));

	// With no decimals, "2B" is as likely a seat and "10K" a race.
	if (found.every(({ letters }) => POWERS.has(letters))) {
		if (!found.some(({ number }) => /^-?\d+[.,]\d\d?$/.test(number))) return undefined;
		return { parse: reading((number, letters) => `${number}e+${POWERS.get(letters)}`) };
	}
	const unit = found[0].letters;
	const areSizes = texts.length <= MOST_SIZES && cells.count > texts.length * 1.5;
	if (areSizes || !UNIT_SUFFIXES.test(unit) || found.some(({ letters }) => letters !== unit))
		return undefined;
	return { unit, parse: reading((number, letters) => (letters === unit ? number : '')) };
}

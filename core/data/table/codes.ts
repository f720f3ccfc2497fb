import { memo } from '../../common/memo';
import { isoText } from './cells/calendar';
import type { Column, Labels } from './types';

/** A whole number for each row, from 0 and below `size`. */
export interface Codes {
	of: Int32Array;
	size: number;
}

const MOST_SLOTS = 8_000_000;

/** A number for each row, by which equal cells can be told. */
export function cellsOf(column: Column): Int32Array | Float64Array {
	return column.kind === 'text' ? column.codes : column.values;
}

/** A cell as text, with a date in ISO form. '' where it is missing. */
export function cellText(column: Column, row: number): string {
	if (column.kind === 'text')
		return column.codes[row] < 0 ? '' : column.labels.get(column.codes[row]);
	const value = column.values[row];
	if (Number.isNaN(value)) return '';
	return column.kind === 'date' ? isoText(value) : String(value);
}

export const isEmpty = (column: Column): boolean =>
	column.kind === 'text' && column.labels.size === 0;

/** Each label, at its code. */
export function textsOf(labels: Labels): string[] {
	return Array.from({ length: labels.size }, (_, code) => labels.get(code));
}

/** A blank has a code like any value. */
export function codesOf(column: Column): Codes {
	if (column.kind === 'text') {
		const of = column.codes.slice();
		for (let row = 0; row < of.length; row++) of[row]++;
		return { of, size: column.labels.size + 1 };
	}
	const { values } = column;
	const known = new Map<number, number>();
	const next = (): number => known.size;
	const of = new Int32Array(values.length);
	for (let row = 0; row < of.length; row++)
		of[row] = values[row] === values[row - 1] ? of[row - 1] : memo(known, values[row], next);
	return { of, size: known.size };
}

/** Numbers the pairs that occur, in order of first appearance. */
export function pairCodes(one: Codes, other: Codes): Codes {
	const of = new Int32Array(one.of.length);
	// A list is many times quicker than a map, where it fits.
	const slots = one.size * other.size <= MOST_SLOTS ? new Int32Array(one.size * other.size) : null;
	const known = new Map<number, number>();
	let size = 0;
	const next = (): number => ++size;
	for (let row = 0; row < of.length; row++) {
		const pair = one.of[row] * other.size + other.of[row];
		of[row] = (slots ? (slots[pair] ||= ++size) : memo(known, pair, next)) - 1;
	}
	return { of, size };
}

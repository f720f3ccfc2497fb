import type { Coding } from './types';

/** Each value's index among the ascending `distinct` ones; -1 for NaN. */
export interface Encoded {
	codes: Int32Array;
	distinct: Float64Array;
}

/** A lookup array beats a hash map while it is not much longer than the data. */
function fitsLookup(range: number, length: number): boolean {
	return range <= Math.max(65_536, length);
}

/** With a `quantum`, values are first rounded down to its multiples. */
export function encode(values: Float64Array, quantum = 0): Encoded {
	const unit = quantum || 1;
	let low = Infinity;
	let high = -Infinity;
	let isWhole = true;
	for (let index = 0; index < values.length; index++) {
		const value = values[index];
		if (value < low) low = value;
		if (value > high) high = value;
		if (quantum === 0 && value - Math.floor(value) > 0) isWhole = false;
	}
	const first = Math.floor(low / unit);
	const range = Math.floor(high / unit) - first + 1;
	if (!isWhole || !(range > 0) || !fitsLookup(range, values.length)) {
		return encodeByMap(values, quantum);
	}
	const codes = new Int32Array(values.length);
	for (let index = 0; index < values.length; index++) {
		const value = values[index];
		codes[index] = Number.isNaN(value) ? -1 : Math.floor(value / unit) - first;
	}
	return { codes, distinct: compact(codes, range).map((code) => (code + first) * unit) };
}

function encodeByMap(values: Float64Array, quantum: number): Encoded {
	const codes = new Int32Array(values.length);
	const seen = new Map<number, number>();
	for (let index = 0; index < values.length; index++) {
		const value = quantum ? Math.floor(values[index] / quantum) * quantum : values[index];
		let code = Number.isNaN(value) ? -1 : seen.get(value);
		if (code === undefined) seen.set(value, (code = seen.size));
		codes[index] = code;
	}
	const distinct = Float64Array.from(seen.keys()).sort();
	const rankOf = new Int32Array(distinct.length);
	distinct.forEach((value, rank) => (rankOf[seen.get(value) as number] = rank));
	renumber(codes, rankOf);
	return { codes, distinct };
}

/** Renumbers codes below `range` in place, in order and without gaps. Returns the old ones. */
function compact(codes: Int32Array, range: number): Float64Array {
	const rankOf = new Int32Array(range);
	for (let index = 0; index < codes.length; index++) {
		if (codes[index] >= 0) rankOf[codes[index]] = 1;
	}
	const used: number[] = [];
	for (let code = 0; code < range; code++) {
		if (rankOf[code]) rankOf[code] = used.push(code) - 1;
	}
	if (used.length < range) renumber(codes, rankOf);
	return Float64Array.from(used);
}

function renumber(codes: Int32Array, rankOf: Int32Array): void {
	for (let index = 0; index < codes.length; index++) {
		if (codes[index] >= 0) codes[index] = rankOf[codes[index]];
	}
}

/** The coding in which a code is its own key. */
export function directCoding(codes: Int32Array, keyCount: number): Coding {
	const keyOf = new Int32Array(keyCount + 1);
	for (let code = 0; code <= keyCount; code++) keyOf[code] = code - 1;
	return { codes, keyOf };
}

/**
 * Splits `cellCount` cells by a further key, in place, and returns how many there are now. Only
 * combinations that occur get a number, in the order of their keys. Units in cell -1 stay there.
 */
export function splitCells(
	cells: Int32Array,
	cellCount: number,
	{ codes, keyOf }: Coding,
	keyCount: number,
): number {
	const radix = keyCount + 1;
	if (fitsLookup(cellCount * radix, cells.length)) {
		for (let unit = 0; unit < cells.length; unit++) {
			if (cells[unit] >= 0) cells[unit] = cells[unit] * radix + keyOf[codes[unit] + 1] + 1;
		}
		return compact(cells, cellCount * radix).length;
	}
	const combined = new Float64Array(cells.length);
	for (let unit = 0; unit < cells.length; unit++) {
		combined[unit] = cells[unit] < 0 ? NaN : cells[unit] * radix + keyOf[codes[unit] + 1] + 1;
	}
	const encoded = encodeByMap(combined, 0);
	cells.set(encoded.codes);
	return encoded.distinct.length;
}

/** One unit of each cell, from which the cell's keys can be read. */
export function unitOfEachCell(cells: Int32Array, cellCount: number): Int32Array {
	const units = new Int32Array(cellCount);
	for (let unit = 0; unit < cells.length; unit++) {
		if (cells[unit] >= 0) units[cells[unit]] = unit;
	}
	return units;
}

export function keyCountOf(keys: Float64Array | { size: number }): number {
	return keys instanceof Float64Array ? keys.length : keys.size;
}

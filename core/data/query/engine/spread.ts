import { quantiles } from './quantile';

export interface Spread {
	count: number;
	median: number;
	/** Values beyond these are extreme. */
	low: number;
	high: number;
	extremes: number;
}

const REACH = 3;

/** Tukey's far fences. For amounts above 0 the upper one is at least as far in proportion. */
export function spreadOf(values: Float64Array, selected: Uint8Array, buffer: Float64Array): Spread {
	const present = copyPresent(values, selected, buffer);
	const count = present.length;
	const [q1, median, q3] = quantiles(present, [0.25, 0.5, 0.75]);
	// Where most rows agree, as with a discount that is mostly 0, the others are not extreme.
	if (!(q3 > q1)) return { count, median, low: -Infinity, high: Infinity, extremes: 0 };
	const inProportion = q1 > 0 ? q3 * (q3 / q1) ** 1.5 : 0;
	const reach = REACH * (q3 - q1);
	const [low, high] = [q1 - reach, Math.max(q3 + reach, inProportion)];
	return { count, median, low, high, extremes: countBeyond(present, low, high) };
}

function copyPresent(values: Float64Array, selected: Uint8Array, into: Float64Array): Float64Array {
	let count = 0;
	for (let row = 0; row < values.length; row++) {
		if (selected[row] && !Number.isNaN(values[row])) into[count++] = values[row];
	}
	return into.subarray(0, count);
}

function countBeyond(values: Float64Array, low: number, high: number): number {
	let count = 0;
	for (let index = 0; index < values.length; index++) {
		if (values[index] < low || values[index] > high) count++;
	}
	return count;
}

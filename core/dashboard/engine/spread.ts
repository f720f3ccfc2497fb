import { memo } from '../../common/memo';
import { quantiles } from './quantile';
import type { TableSource } from './table-source';

export interface Spread {
	count: number;
	median: number;
	/** Values beyond these are extreme. */
	low: number;
	high: number;
	extremes: number;
}

const REACH = 3;
const spreads = new WeakMap<TableSource, Map<string, Spread>>();

/** Tukey's far fences. For amounts above 0 the upper one is at least as far in proportion. */
export function spreadOf(source: TableSource, column: string): Spread {
	const known = spreads.get(source) ?? new Map<string, Spread>();
	spreads.set(source, known);
	return memo(known, column, () => {
		const { selected } = source;
		const values = source.numbers(column);
		const present = source.scratch.numbers(values.length);
		let count = 0;
		for (let row = 0; row < values.length; row++) {
			if (selected[row] && !Number.isNaN(values[row])) present[count++] = values[row];
		}
		const [q1, median, q3] = quantiles(present.subarray(0, count), [0.25, 0.5, 0.75]);
		// Where most rows agree, as with a discount that is mostly 0, the others are not extreme.
		if (!(q3 > q1)) return { count, median, low: -Infinity, high: Infinity, extremes: 0 };
		const inProportion = q1 > 0 ? q3 * (q3 / q1) ** 1.5 : 0;
		const reach = REACH * (q3 - q1);
		const [low, high] = [q1 - reach, Math.max(q3 + reach, inProportion)];
		let extremes = 0;
		for (let index = 0; index < count; index++) {
			if (present[index] < low || present[index] > high) extremes++;
		}
		return { count, median, low, high, extremes };
	});
}

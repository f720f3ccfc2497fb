import { keyCountOf } from '../query/engine/encode';
import type { Spread } from '../query/engine/spread';
import type { TableSource } from '../query/engine/table-source';
import { Correlation, rounded } from './statistics';

/** Two columns, over the rows in which both are present and neither is extreme. */
export interface Pair {
	a: string;
	b: string;
	r: number;
	count: number;
}

function isUsual(value: number, { low, high }: Spread): boolean {
	return value >= low && value <= high;
}

export function correlate(source: TableSource, a: string, b: string): Pair {
	const [xs, ys] = [source.numbers(a), source.numbers(b)];
	const [ofX, ofY] = [source.spread(a), source.spread(b)];
	const { selected } = source;
	const correlation = new Correlation();
	for (let row = 0; row < xs.length; row++) {
		if (selected[row] && isUsual(xs[row], ofX) && isUsual(ys[row], ofY)) {
			correlation.add(xs[row] - ofX.median, ys[row] - ofY.median);
		}
	}
	return { a, b, r: rounded(correlation.r, 6), count: correlation.count };
}

/** Among the rows of each day or, where a day has about one row, of the changes between days. */
export function apartFromTime(
	source: TableSource,
	{ a, b, count }: Pair,
	dateColumn: string,
): { r: number; freedom: number } {
	const [xs, ys] = [source.numbers(a), source.numbers(b)];
	const [ofX, ofY] = [source.spread(a), source.spread(b)];
	const { codes, keyOf, keys } = source.groups({ column: dateColumn, step: 'day' });
	const [rows, meanX, meanY] = [0, 1, 2].map(() => new Float64Array(keyCountOf(keys) + 1));
	const dayOf = source.scratch.slots(xs.length).fill(-1);
	for (let row = 0; row < xs.length; row++) {
		if (!source.selected[row] || !isUsual(xs[row], ofX) || !isUsual(ys[row], ofY)) continue;
		const day = (dayOf[row] = keyOf[codes[row] + 1] + 1);
		rows[day]++;
		meanX[day] += (xs[row] - meanX[day]) / rows[day];
		meanY[day] += (ys[row] - meanY[day]) / rows[day];
	}
	const days = [...rows.keys()].filter((day) => rows[day] > 0);

	const correlation = new Correlation();
	if (count >= 2 * days.length) {
		for (let row = 0; row < xs.length; row++) {
			const day = dayOf[row];
			if (day >= 0) correlation.add(xs[row] - meanX[day], ys[row] - meanY[day]);
		}
		return { r: correlation.r, freedom: count - days.length - 1 };
	}
	days.slice(1).forEach((day, before) => {
		correlation.add(meanX[day] - meanX[days[before]], meanY[day] - meanY[days[before]]);
	});
	// Neighbouring changes share a day, which costs about a third of the information.
	return { r: correlation.r, freedom: (correlation.count * 2) / 3 - 2 };
}

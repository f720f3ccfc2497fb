import { Sums, withoutNoise } from '../../../common/sum';
import type { Term } from '../formula/terms';
import { standing } from './keyed';
import { quantiles, weightedQuantiles } from './quantile';
import { needsEachValue, ROW_TERM } from './quantity';
import type { Input, Scratch } from './types';

/** Each unit's slot, of `size`; -1 leaves the unit out. */
export interface Slots {
	of: Int32Array;
	size: number;
}

/** For each slot, its figure (NaN where it has none) and the number of rows behind it. */
export interface Reduced {
	values: Float64Array;
	counts: Float64Array;
}

export interface Merged extends Input {
	counts: Float64Array;
	values: Float64Array | null;
}

export function reduce(term: Term, input: Input, slots: Slots, scratch: Scratch): Reduced {
	if (needsEachValue(term)) {
		const counts = countBySlot(input, slots);
		const values = Float64Array.from(gather(input, slots, scratch), (group) =>
			withoutNoise(quantilesOf(group, [term.fraction ?? 0.5])[0]),
		);
		return { values, counts };
	}
	const { counts, values } = merge(term, input, slots);
	if (!values) return { values: counts.slice(), counts };
	const { aggregation } = term;
	if (['sum', 'once', 'distinct'].includes(aggregation)) return { values, counts };
	const isMean = aggregation === 'average' || aggregation === 'share';
	const finish = (value: number, slot: number): number => {
		if (counts[slot] === 0) return NaN;
		return withoutNoise(isMean ? value / counts[slot] : value);
	};
	return { values: values.map(finish), counts };
}

/** Makes one unit of each slot. Merging again gives what merging once would have, keys aside. */
export function merge({ aggregation }: Term, input: Input, slots: Slots): Merged {
	const { values, scale } = input;
	if (input.keys) {
		const counts = standing(input, slots);
		const sums = merge(ROW_TERM, { counts, values, scale }, slots);
		return { counts: countBySlot(input, slots), values: sums.values ?? sums.counts, scale };
	}
	if (!values) return { counts: countBySlot(input, slots), values: null, scale };
	if (aggregation === 'min' || aggregation === 'max') {
		const extremes = extremeBySlot(input.counts, values, slots, aggregation === 'max' ? 1 : -1);
		return { counts: countBySlot(input, slots), values: extremes, scale };
	}
	const sums = new Sums(slots.size);
	const counts = new Float64Array(slots.size);
	const { of: slotOf } = slots;
	const { counts: weights } = input;
	for (let unit = 0; unit < slotOf.length; unit++) {
		const slot = slotOf[unit];
		const weight = weights[unit];
		if (slot < 0 || weight === 0) continue;
		counts[slot] += weight;
		sums.add(slot, values[unit]);
	}
	const total = (_: number, slot: number): number =>
		scale ? Math.round(sums.get(slot) * scale) / scale + 0 : sums.get(slot);
	return { counts, values: counts.map(total), scale };
}

function countBySlot({ counts: weights }: Input, { of: slotOf, size }: Slots): Float64Array {
	const counts = new Float64Array(size);
	for (let unit = 0; unit < slotOf.length; unit++) {
		if (slotOf[unit] >= 0) counts[slotOf[unit]] += weights[unit];
	}
	return counts;
}

/** `sign` is 1 for the greatest value and -1 for the least. */
export function extremeBySlot(
	counts: Input['counts'],
	values: ArrayLike<number>,
	{ of: slotOf, size }: Slots,
	sign: 1 | -1,
): Float64Array {
	const extremes = new Float64Array(size).fill(-sign * Infinity);
	for (let unit = 0; unit < slotOf.length; unit++) {
		const slot = slotOf[unit];
		if (slot >= 0 && counts[unit] > 0 && sign * values[unit] > sign * extremes[slot]) {
			extremes[slot] = values[unit];
		}
	}
	return extremes;
}

/** Values, with how often each occurs where a unit can be several rows. */
export interface Sample {
	values: Float64Array;
	counts: Float64Array | null;
}

/** Each slot's values, which last until the scratch is lent again. */
export function gather(input: Input, { of: slotOf, size }: Slots, scratch: Scratch): Sample[] {
	const source = input.values ?? input.counts;
	const starts = new Int32Array(size + 1);
	for (let unit = 0; unit < slotOf.length; unit++) {
		if (slotOf[unit] >= 0 && input.counts[unit] > 0) starts[slotOf[unit] + 1]++;
	}
	for (let slot = 0; slot < size; slot++) starts[slot + 1] += starts[slot];
	const values = scratch.numbers(starts[size]);
	const counts = input.counts instanceof Float64Array ? new Float64Array(starts[size]) : null;
	const next = starts.slice();
	for (let unit = 0; unit < slotOf.length; unit++) {
		if (slotOf[unit] < 0 || input.counts[unit] === 0) continue;
		const place = next[slotOf[unit]]++;
		values[place] = source[unit];
		if (counts) counts[place] = input.counts[unit];
	}
	return Array.from({ length: size }, (_, slot) => ({
		values: values.subarray(starts[slot], starts[slot + 1]),
		counts: counts?.subarray(starts[slot], starts[slot + 1]) ?? null,
	}));
}

export function quantilesOf({ values, counts }: Sample, fractions: number[]): number[] {
	return counts ? weightedQuantiles(values, counts, fractions) : quantiles(values, fractions);
}

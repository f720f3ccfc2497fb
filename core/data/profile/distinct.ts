import { mixNumber } from '../../common/hash';

/** Says whether `value` was new. NaN marks a free slot. */
function insert(slots: Float64Array, value: number): boolean {
	const mask = slots.length - 1;
	for (let slot = mixNumber(0, value) & mask; ; slot = (slot + 1) & mask) {
		const held = slots[slot];
		if (held === value) return false;
		if (Number.isNaN(held)) {
			slots[slot] = value;
			return true;
		}
	}
}

function grown(slots: Float64Array): Float64Array {
	const larger = new Float64Array(slots.length * (slots.length < 1 << 20 ? 4 : 2)).fill(NaN);
	for (let slot = 0; slot < slots.length; slot++) {
		if (!Number.isNaN(slots[slot])) insert(larger, slots[slot]);
	}
	return larger;
}

/**
 * The exact number of different values, which lie from `min` to `max`. `grain` is a guess at the
 * step that all of them are multiples of, which makes it several times faster.
 */
export function countDistinct(
	values: Float64Array,
	{ min, max }: { min: number; max: number },
	grain: number,
): number {
	const steps = (max - min) / grain;
	const isDense = steps <= Math.min(values.length * 64, 2 ** 30);
	return (
		(isDense && countOnGrid(values, Math.round(min / grain), steps, grain)) || countByHash(values)
	);
}

/** One bit for each step. Gives 0 where a value lies between steps. */
function countOnGrid(values: Float64Array, first: number, steps: number, grain: number): number {
	const seen = new Int32Array((steps >>> 5) + 2);
	// 7 / 100 is the same double as 0.07, which 7 * 0.01 is not.
	const [times, over] = grain < 1 ? [1, Math.round(1 / grain)] : [grain, 1];
	const scale = over / times;
	let count = 0;
	for (let row = 0; row < values.length; row++) {
		const value = values[row];
		if (Number.isNaN(value)) continue;
		const step = Math.floor(value * scale + 0.5);
		if ((step * times) / over !== value) return 0;
		const index = (step - first) | 0;
		const bit = 1 << index;
		if (seen[index >>> 5] & bit) continue;
		seen[index >>> 5] |= bit;
		count++;
	}
	return count;
}

/** A `Set` would box each value, and stops at 16 million. */
function countByHash(values: Float64Array): number {
	let slots: Float64Array = new Float64Array(256).fill(NaN);
	let count = 0;
	for (let row = 0; row < values.length; row++) {
		const value = values[row];
		if (Number.isNaN(value) || !insert(slots, value)) continue;
		if (++count > slots.length * 0.6) slots = grown(slots);
	}
	return count;
}

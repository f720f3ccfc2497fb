const number = new Float64Array(1);
const bits = new Int32Array(number.buffer);

/** Mixes a number into a 32-bit hash. */
export function mixNumber(hash: number, value: number): number {
	// Adding zero makes -0 the same as 0.
	number[0] = value + 0;
	let mixed = Math.imul(hash ^ bits[0], 0x9e3779b1);
	mixed = Math.imul(mixed ^ (mixed >>> 15) ^ bits[1], 0x85ebca6b);
	mixed = Math.imul(mixed ^ (mixed >>> 16), 0xc2b2ae35);
	return mixed ^ (mixed >>> 15);
}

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

/** The exact number of different values. A `Set` would box each one, and stops at 16 million. */
export function countDistinct(values: Float64Array): number {
	let slots: Float64Array = new Float64Array(256).fill(NaN);
	let count = 0;
	for (let row = 0; row < values.length; row++) {
		const value = values[row];
		if (Number.isNaN(value) || !insert(slots, value)) continue;
		if (++count > slots.length * 0.6) slots = grown(slots);
	}
	return count;
}

// Aggregates to which each key gives one value: Distinct, SumOnce, and First or Latest by key.
import type { Slots } from './reduce';
import type { Input } from './types';

/**
 * 1 for the unit that stands for its key in its slot: the last in `times` or, without times, the
 * one with the largest value, since an order's other lines may hold 0. Key -1 always stands.
 */
export function standing({ counts, values, times, keys }: Input, slots: Slots): Uint8Array {
	const stands = new Uint8Array(counts.length);
	if (!keys) return stands.fill(1);
	const keyCount = keyCountIn(keys);
	const beats = (unit: number, other: number): boolean => {
		if (times) return times[unit] > times[other];
		if (!values) return false;
		return (Math.abs(values[unit]) - Math.abs(values[other]) || values[unit] - values[other]) > 0;
	};
	const holders = new Int32Array(keyCount).fill(-1);
	const units = unitsBySlot(counts, slots);
	for (let place = 0; place < units.length; place++) {
		const unit = units[place];
		const key = keys[unit];
		const holder = key < 0 ? -1 : holders[key];
		if (holder >= 0 && slots.of[holder] === slots.of[unit]) {
			if (!beats(unit, holder)) continue;
			stands[holder] = 0;
		}
		stands[unit] = 1;
		if (key >= 0) holders[key] = unit;
	}
	return stands;
}

/** The units that count, those of one slot together. */
function unitsBySlot(counts: Input['counts'], { of: slotOf, size }: Slots): Int32Array {
	const next = new Int32Array(size + 1);
	for (let unit = 0; unit < slotOf.length; unit++) {
		if (slotOf[unit] >= 0 && counts[unit] > 0) next[slotOf[unit] + 1]++;
	}
	for (let slot = 0; slot < size; slot++) next[slot + 1] += next[slot];
	const units = new Int32Array(next[size]);
	for (let unit = 0; unit < slotOf.length; unit++) {
		if (slotOf[unit] >= 0 && counts[unit] > 0) units[next[slotOf[unit]]++] = unit;
	}
	return units;
}

/** For each key, whether its units lie in more than one slot. */
export function straddling(
	{ counts, keys = new Int32Array(0) }: Input,
	slotOf: Int32Array,
): Uint8Array {
	const keyCount = keyCountIn(keys);
	const homes = new Int32Array(keyCount).fill(-2);
	const straddles = new Uint8Array(keyCount);
	for (let unit = 0; unit < keys.length; unit++) {
		const key = keys[unit];
		if (key < 0 || counts[unit] === 0) continue;
		if (homes[key] === -2) homes[key] = slotOf[unit];
		else if (homes[key] !== slotOf[unit]) straddles[key] = 1;
	}
	return straddles;
}

/** The same figures for any set of whole slots, with a key only where it lies in several. */
export function withLoneKeysSettled(input: Input, slots: Slots): Input {
	const { keys, values } = input;
	if (!keys) return input;
	const [stands, straddles] = [standing(input, slots), straddling(input, slots.of)];
	const settled = {
		keys: new Int32Array(keys.length).fill(-1),
		values: new Float64Array(keys.length),
	};
	for (let unit = 0; unit < keys.length; unit++) {
		const key = keys[unit];
		const isShared = key >= 0 && input.counts[unit] > 0 && straddles[key] === 1;
		if (isShared) settled.keys[unit] = key;
		if (isShared || stands[unit]) settled.values[unit] = values ? values[unit] : 1;
	}
	return { ...input, ...settled };
}

export function hasRepeats(keys: Int32Array): boolean {
	const seen = new Uint8Array(keyCountIn(keys));
	for (let unit = 0; unit < keys.length; unit++) {
		if (keys[unit] >= 0 && seen[keys[unit]]++) return true;
	}
	return false;
}

function keyCountIn(keys: Int32Array): number {
	let greatest = -1;
	for (let unit = 0; unit < keys.length; unit++) if (keys[unit] > greatest) greatest = keys[unit];
	return greatest + 1;
}

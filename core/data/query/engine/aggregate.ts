import type { Grouping } from '../types';
import { keyCountOf } from './encode';
import { extremeBySlot, reduce, type Reduced, type Slots } from './reduce';
import type { Axis, Coding, Input, Quantity, Source } from './types';

/** The quantity in each slot of the axes; with two, slot `a * second.size + b`. */
export function aggregate(source: Source, quantity: Quantity, axes: Axis[] = []): Reduced {
	const groupings = axes.map(({ grouping }) => grouping);
	const { groups, inputs } = source.frame(groupings, [quantity]);
	const buffer = source.scratch.slots(inputs[0].counts.length);
	let [input] = inputs;
	if (input.times) {
		// Categories share their period's last date, so that they add up to the period's level.
		const periods = axes.map((axis) => (axis.isTime ? axis : null));
		input = atLastDate(input, slotsOf(groups, periods, buffer));
	}
	return reduce(quantity, input, slotsOf(groups, axes, buffer), source.scratch);
}

export function total(source: Source, quantity: Quantity): number {
	return aggregate(source, quantity).values[0];
}

/** The axis with a slot for each key: key `k` is in slot `k + 1`, and blanks are in slot 0. */
export function keyAxis(source: Source, grouping: Grouping): Axis {
	const size = keyCountOf(source.keys(grouping)) + 1;
	return { grouping, slotOf: new Int32Array(size).map((_, slot) => slot), size };
}

/** Fills `buffer` with each unit's slot. A null axis is passed over. */
export function slotsOf(groups: Coding[], axes: (Axis | null)[], buffer: Int32Array): Slots {
	let size = 1;
	buffer.fill(0);
	axes.forEach((axis, index) => {
		if (!axis) return;
		const { codes, keyOf } = groups[index];
		const slotOfCode = keyOf.map((key) => axis.slotOf[key + 1]);
		const radix = axis.size;
		for (let unit = 0; unit < buffer.length; unit++) {
			const slot = slotOfCode[codes[unit] + 1];
			buffer[unit] = slot < 0 || buffer[unit] < 0 ? -1 : buffer[unit] * radix + slot;
		}
		size *= radix;
	});
	return { of: buffer, size };
}

/** Keeps only the units that lie on the last date of their period. */
export function atLastDate(input: Input, periods: Slots): Input {
	const { times } = input;
	if (!times) return input;
	const last = extremeBySlot(input.counts, times, periods, 1);
	const counts = input.counts.slice();
	for (let unit = 0; unit < counts.length; unit++) {
		if (periods.of[unit] < 0 || times[unit] !== last[periods.of[unit]]) counts[unit] = 0;
	}
	return { ...input, counts };
}

/** A figure as JSON holds it. */
export function orNull(value: number): number | null {
	return Number.isFinite(value) ? value + 0 : null;
}

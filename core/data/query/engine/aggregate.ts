import { withoutNoise } from '../../../common/sum';
import { kindOf } from '../formula/kinds';
import { compile, type Term } from '../formula/terms';
import type { Grouping } from '../types';
import { keyCountOf } from './encode';
import { evaluate } from './evaluate';
import { extremeBySlot, reduce, type Reduced, type Slots } from './reduce';
import { typingOf } from './typing';
import type { Axis, Coding, Input, Quantity, Source } from './types';
import { doublesOf, type Vector } from './vectors';

/** The quantity in each slot of the axes; with two, slot `a * second.size + b`. */
export function aggregate(source: Source, quantity: Quantity, axes: Axis[] = []): Reduced {
	const groupings = axes.map(({ grouping }) => grouping);
	const size = axes.reduce((product, axis) => product * axis.size, 1);
	return combine(source, quantity, size, (term) => {
		const { groups, inputs } = source.frame(groupings, [term]);
		const buffer = source.scratch.slots(inputs[0].counts.length);
		let [input] = inputs;
		if (input.times && !input.keys) {
			// Categories share their period's last date, so that they add up to the period's level.
			const periods = axes.map((axis) => (axis.isTime ? axis : null));
			input = atLastDate(input, slotsOf(groups, periods, buffer));
		}
		return reduce(term, input, slotsOf(groups, axes, buffer), source.scratch);
	});
}

/** A formula in each of `size` slots, from its terms there. So a ratio is that of a slot's sums. */
export function combine(
	source: Source,
	{ formula }: Quantity,
	size: number,
	reduceTerm: (term: Term) => Reduced,
): Reduced {
	const { terms, outer } = compile(formula);
	if (outer.kind === 'reference') return reduceTerm(terms[0]);
	const results = terms.map(reduceTerm);
	const typing = typingOf(formula, (name) => source.column(name).holds ?? source.column(name).kind);
	const vectors = terms.map(({ aggregation, value }, index): Vector => {
		const mayBeDate = ['min', 'max', 'average', 'percentile'].includes(aggregation);
		const isDate = mayBeDate && value && kindOf(value, typing) === 'date';
		return { kind: isDate ? 'date' : 'number', values: results[index].values };
	});
	kindOf(outer, { ...typing, kindOf: ({ name }) => vectors[Number(name)].kind });
	const result = evaluate(outer, {
		vectorOf: (name) => vectors[Number(name)],
		today: () => source.today,
	});
	return {
		values: doublesOf(result, size).map(withoutNoise),
		counts: new Float64Array(size).map((_, slot) =>
			results.reduce((most, { counts }) => Math.max(most, counts[slot]), 0),
		),
	};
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
	if (!times || input.keys) return input;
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

import { ClearsightError } from '../../../common/errors';
import { memo } from '../../../common/memo';
import type { Grouping } from '../../query/types';
import { directCoding, keyCountOf } from '../../query/engine/encode';
import { keyText } from '../../query/engine/labels';
import { groupingKey, inputKey } from '../../query/engine/quantity';
import {
	Scratch,
	type ColumnInfo,
	type Frame,
	type Input,
	type Keys,
	type Source,
} from '../../query/engine/types';
import type { Term } from '../../query/formula/terms';
import { DAY, parseSpan, periodStart } from '../../query/time/periods';
import type { Selection } from '../types';
import type { Block, Cube } from './cube';
import { unpack } from './pack';

/** The cube does not hold what a figure asks for, so that figure cannot follow the filters. */
export class NotInCube extends Error {}

interface Restriction {
	grouping: Grouping;
	/** Whether key `k` is selected is at `k + 1`. */
	allows: boolean[];
}

/** Unpacking is the slow part of a click, so it is done once for a cube. */
const unpacked = new WeakMap<Cube, Map<number, Float64Array>>();

/** The cells of a cube that a selection lets through, as a source of figures. */
export class CubeSource implements Source {
	readonly scratch = new Scratch();
	private readonly keyLists = new Map<string, Keys>();
	private readonly masks = new Map<Block, Uint8Array>();
	private readonly restrictions: Restriction[];

	constructor(
		private readonly cube: Cube,
		selection: Selection,
	) {
		if (!unpacked.has(cube)) unpacked.set(cube, new Map());
		this.restrictions = selection.filters
			.filter(({ keys }) => keys.length > 0)
			.map(({ column, keys }) => this.byKeys({ column }, new Set(keys)));
		if (selection.from || selection.to) this.restrictions.push(this.byRange(selection));
	}

	get today(): number {
		return this.cube.today ?? NaN;
	}

	column(name: string): ColumnInfo {
		return found(this.cube.columns.find((column) => column.name === name));
	}

	keys(grouping: Grouping): Keys {
		const id = groupingKey(grouping);
		return memo(this.keyLists, id, () => {
			const keys = found(this.cube.keys.find((each) => each.id === id));
			if ('numbers' in keys) return unpack(keys.numbers);
			return { size: keys.texts.length, get: (key) => keys.texts[key] };
		});
	}

	frame(groupings: Grouping[], terms: Term[]): Frame {
		const holds = (parts: { id: string }[], ids: string[]): boolean =>
			ids.every((id) => parts.some((part) => part.id === id));
		const [groupIds, inputIds] = [groupings.map(groupingKey), terms.map(inputKey)];
		const [smallest] = this.cube.blocks
			.filter(({ groups, inputs }) => holds(groups, groupIds) && holds(inputs, inputIds))
			.sort((a, b) => a.size - b.size);
		const block = found(smallest);
		return {
			groups: groupings.map((grouping) =>
				directCoding(new Int32Array(this.keysIn(block, grouping)), keyCountOf(this.keys(grouping))),
			),
			inputs: inputIds.map((id) => this.input(block, id)),
		};
	}

	/** 1 for each of the block's cells that is selected. */
	mask(block: Block): Uint8Array {
		return memo(this.masks, block, () => {
			const mask = new Uint8Array(block.size).fill(1);
			for (const { grouping, allows } of this.restrictions) {
				this.keysIn(block, grouping).forEach(
					(key, cell) => (mask[cell] &= Number(allows[key + 1])),
				);
			}
			return mask;
		});
	}

	private input(block: Block, id: string): Input {
		const { counts, values, times, keys, scale } = found(
			block.inputs.find((each) => each.id === id),
		);
		const mask = this.mask(block);
		return {
			counts: this.list(counts).map((count, cell) => count * mask[cell]),
			values: values === undefined ? null : this.list(values),
			times: times === undefined ? undefined : this.list(times),
			keys: keys === undefined ? undefined : new Int32Array(this.list(keys)),
			scale,
		};
	}

	private keysIn(block: Block, grouping: Grouping): Float64Array {
		const id = groupingKey(grouping);
		return this.list(found(block.groups.find((each) => each.id === id)).keys);
	}

	private list(position: number): Float64Array {
		const lists = found(unpacked.get(this.cube));
		return memo(lists, position, () => unpack(this.cube.lists[position]));
	}

	private byKeys(grouping: Grouping, keys: Set<string>): Restriction {
		const allows = Array.from({ length: keyCountOf(this.keys(grouping)) + 1 }, (_, slot) =>
			keys.has(keyText(this, grouping, slot - 1)),
		);
		return { grouping, allows };
	}

	private byRange({ from, to }: Selection): Restriction {
		const { range } = this.cube;
		const start = from ? parseSpan(from)[0] : -Infinity;
		const end = to ? parseSpan(to)[0] + DAY : Infinity;
		const step = range?.step ?? 'day';
		const isEdge = (time: number): boolean =>
			Math.abs(time) === Infinity || periodStart(time, step) === time;
		if (!range || !isEdge(start) || !isEdge(end)) {
			throw new ClearsightError(
				`This dashboard cannot be cut to the dates from ${from ?? 'the start'} to ${to ?? 'the end'}`,
				'Start and end the range on the edges of the periods in explore.dates.',
				'invalid_selection',
			);
		}
		const starts = this.keys(range) as Float64Array;
		const inRange = Array.from(starts, (time) => time >= start && time < end);
		return { grouping: range, allows: [false, ...inRange] };
	}
}

function found<T>(value: T | undefined): T {
	if (value === undefined) throw new NotInCube();
	return value;
}

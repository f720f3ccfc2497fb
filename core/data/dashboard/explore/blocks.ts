import { memo } from '../../../common/memo';
import type { Grouping } from '../../query/types';
import { directCoding, encode, splitCells, unitOfEachCell } from '../../query/engine/encode';
import { groupingKey, inputKey, needsEachValue } from '../../query/engine/quantity';
import { extremeBySlot, merge, type Slots } from '../../query/engine/reduce';
import type { TableSource } from '../../query/engine/table-source';
import type { Input } from '../../query/engine/types';
import type { Term } from '../../query/formula/terms';
import type { Block } from './cube';
import type { Estimator } from './estimate';
import type { Need } from './needs';
import { pack, type Packed } from './pack';
import { withLoneKeysSettled } from '../../query/engine/keyed';

/** Adds up a table's rows into the cells of blocks, and keeps the lists of numbers they share. */
export class BlockBuilder {
	readonly lists: Packed[] = [];
	private readonly positions = new Map<string, number>();

	constructor(
		private readonly source: TableSource,
		private readonly estimator: Estimator,
	) {}

	block({ groupings, terms }: Need): Block {
		const { source } = this;
		const cells = source.scratch.slots(source.table.rowCount);
		for (let row = 0; row < cells.length; row++) cells[row] = source.selected[row] - 1;
		let size = 1;
		for (const joint of this.estimator.jointGroupings(groupings)) {
			size = splitCells(cells, size, joint, joint.size);
		}
		const inputs = terms.map((term) =>
			withLoneKeysSettled(source.input(term), { of: cells, size }),
		);
		const apart = terms.map((term, index) => valuesKeptApart(term, inputs[index]));
		const encodings = apart.map((values) => values && encode(values));
		for (const { codes, distinct } of encodings.filter((each) => each !== null)) {
			size = splitCells(cells, size, directCoding(codes, distinct.length), distinct.length);
		}

		const rows = unitOfEachCell(cells, size);
		return {
			...this.keysOfRows(groupings, rows),
			inputs: terms.map((term, index) => {
				// Keys need only be told apart, so what they are stays out of the page.
				const shared = inputs[index].keys ? encodings[index]?.codes : apart[index];
				const ofCells = shared && Array.from(rows, (row) => shared[row] || 0);
				return this.input(term, inputs[index], { of: cells, size }, ofCells ?? null);
			}),
		};
	}

	/** A block with a cell for each of `rows`, and no figures. */
	keysOfRows(groupings: Grouping[], rows: Int32Array): Block {
		const groups = groupings.map((grouping) => {
			const { codes, keyOf } = this.source.groups(grouping);
			return {
				id: groupingKey(grouping),
				keys: this.add(rows.map((row) => keyOf[codes[row] + 1])),
			};
		});
		return { size: rows.length, groups, inputs: [] };
	}

	private input(
		term: Term,
		input: Input,
		cells: Slots,
		shared: number[] | null,
	): Block['inputs'][number] {
		const isShared = needsEachValue(term);
		const { counts, values } = merge(term, isShared ? { ...input, values: null } : input, cells);
		const ofCounted = (list: Float64Array): Float64Array =>
			list.map((value, cell) => (counts[cell] ? value : 0));
		const figures = isShared ? shared : values && ofCounted(values);
		const times = input.times && ofCounted(extremeBySlot(input.counts, input.times, cells, 1));
		return {
			id: inputKey(term),
			counts: this.add(counts),
			...(figures && { values: this.add(figures) }),
			...(times && { times: this.add(times) }),
			...(input.keys && shared && { keys: this.add(shared) }),
			scale: input.scale,
		};
	}

	private add(numbers: ArrayLike<number>): number {
		const packed = pack(numbers);
		return memo(this.positions, String(packed), () => this.lists.push(packed) - 1);
	}
}

/** What the rows of a cell must share, if anything; NaN in rows that do not count. */
function valuesKeptApart(term: Term, { counts, keys, values, times }: Input): Float64Array | null {
	if (keys) return new Float64Array(keys).map((key) => (key < 0 ? NaN : key));
	const shared = needsEachValue(term) ? values : times;
	if (!shared) return null;
	return new Float64Array(shared).map((value, row) => (counts[row] ? value : NaN));
}

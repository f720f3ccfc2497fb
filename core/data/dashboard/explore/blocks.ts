import { memo } from '../../../common/memo';
import type { Grouping } from '../../query/types';
import { directCoding, encode, splitCells, unitOfEachCell } from '../../query/engine/encode';
import { groupingKey, inputKey, needsEachValue } from '../../query/engine/quantity';
import { merge, type Slots } from '../../query/engine/reduce';
import type { RowInput, TableSource } from '../../query/engine/table-source';
import type { Quantity } from '../../query/engine/types';
import type { Block } from './cube';
import type { Estimator } from './estimate';
import type { Need } from './needs';
import { pack, type Packed } from './pack';

/** Adds up a table's rows into the cells of blocks, and keeps the lists of numbers they share. */
export class BlockBuilder {
	readonly lists: Packed[] = [];
	private readonly positions = new Map<string, number>();

	constructor(
		private readonly source: TableSource,
		private readonly estimator: Estimator,
	) {}

	block({ groupings, quantities }: Need): Block {
		const { source } = this;
		const cells = source.scratch.slots(source.table.rowCount);
		for (let row = 0; row < cells.length; row++) cells[row] = source.selected[row] - 1;
		let size = 1;
		for (const joint of this.estimator.jointGroupings(groupings)) {
			size = splitCells(cells, size, joint, joint.size);
		}
		const inputs = quantities.map((quantity) => source.input(quantity));
		const apart = quantities.map((quantity, index) => valuesKeptApart(quantity, inputs[index]));
		const encodings = apart.map((values) => values && encode(values));
		for (const { codes, distinct } of encodings.filter((each) => each !== null)) {
			size = splitCells(cells, size, directCoding(codes, distinct.length), distinct.length);
		}

		const rows = unitOfEachCell(cells, size);
		return {
			...this.keysOfRows(groupings, rows),
			inputs: quantities.map((quantity, index) => {
				// Counting different values needs only to tell them apart, so they stay out of the page.
				const shared = quantity.aggregation === 'distinct' ? encodings[index]?.codes : apart[index];
				const ofCells = shared && Array.from(rows, (row) => shared[row] || 0);
				return this.input(quantity, inputs[index], { of: cells, size }, ofCells ?? null);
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
		quantity: Quantity,
		input: RowInput,
		cells: Slots,
		shared: number[] | null,
	): Block['inputs'][number] {
		const isShared = needsEachValue(quantity);
		const { counts, values } = merge(
			quantity,
			isShared ? { ...input, values: null } : input,
			cells,
		);
		const figures = isShared ? shared : values?.map((value, cell) => (counts[cell] ? value : 0));
		return {
			id: inputKey(quantity),
			counts: this.add(counts),
			...(figures ? { values: this.add(figures) } : {}),
			...(shared && !isShared ? { times: this.add(shared) } : {}),
			scale: input.scale,
		};
	}

	private add(numbers: ArrayLike<number>): number {
		const packed = pack(numbers);
		return memo(this.positions, String(packed), () => this.lists.push(packed) - 1);
	}
}

/** What the rows of a cell must share, if anything; NaN in rows that do not count. */
function valuesKeptApart(quantity: Quantity, input: RowInput): Float64Array | null {
	const values = needsEachValue(quantity) ? input.values : input.times;
	if (!values) return null;
	return new Float64Array(values).map((value, row) => (input.counts[row] ? value : NaN));
}

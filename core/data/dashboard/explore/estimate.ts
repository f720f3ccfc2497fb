import { memo } from '../../../common/memo';
import type { Grouping } from '../../query/types';
import { directCoding, keyCountOf, splitCells } from '../../query/engine/encode';
import { groupingKey, needsEachValue } from '../../query/engine/quantity';
import type { TableSource } from '../../query/engine/table-source';
import type { Coding, Quantity } from '../../query/engine/types';
import type { Need } from './needs';
import { packedLength } from './pack';

const UNPACKED_LENGTH = 18;
const TIMESTAMP_LENGTH = 4;

/** Several groupings of one column, such as day and month, as one. */
export interface JointGrouping extends Coding {
	size: number;
}

/** Guesses a block's size without reading the rows, so that only the chosen cube is built. */
export class Estimator {
	private readonly joints = new Map<string, JointGrouping>();
	private readonly blocks = new Map<Need, number>();
	private readonly keyLengths = new Map<string, number>();

	constructor(
		private readonly source: TableSource,
		private readonly rowCount: number,
	) {}

	/** One for each column, in the order in which the columns first appear. */
	jointGroupings(groupings: Grouping[]): JointGrouping[] {
		return [...new Set(groupings.map(({ column }) => column))].map((column) => {
			const own = groupings.filter((grouping) => grouping.column === column);
			return memo(this.joints, own.map(groupingKey).sort().join(), () => this.join(own));
		});
	}

	blockBytes(need: Need): number {
		return memo(this.blocks, need, () => this.measure(need));
	}

	private measure({ groupings, quantities }: Need): number {
		const joints = this.jointGroupings(groupings);
		const combinations = [
			...joints.map(({ size }) => size),
			...quantities.map((quantity) => this.valuesKeptApart(quantity)),
		].reduce((product, size) => product * Math.max(1, size), 1);
		// As many as rows thrown at random would fill; real rows cluster, and fill fewer.
		const cells = -combinations * Math.expm1(-this.rowCount / combinations);
		const rowsPerCell = this.rowCount / cells;
		// Cells are sorted, so the keys of the first column are a few long runs.
		const keys = groupings
			.filter(({ column }) => column !== groupings[0].column)
			.map((grouping) => packedLength(keyCountOf(this.source.keys(grouping)) / 2));
		const inputs = quantities.map((quantity) => this.inputLength(quantity, rowsPerCell));
		return cells * [...keys, ...inputs].reduce((sum, length) => sum + length, 0.2);
	}

	keyBytes(grouping: Grouping): number {
		return memo(this.keyLengths, groupingKey(grouping), () => {
			const keys = this.source.keys(grouping);
			if (keys instanceof Float64Array) return keys.length * 2;
			const sampled = Math.min(keys.size, 1000);
			let bytes = 0;
			for (let key = 0; key < sampled; key++) bytes += Buffer.byteLength(keys.get(key)) + 3;
			return sampled && (bytes * keys.size) / sampled;
		});
	}

	private join(groupings: Grouping[]): JointGrouping {
		const { codes, keyOf } = this.source.groups(groupings[0]);
		const entries = directCoding(codes, keyOf.length - 1).keyOf;
		const joint = new Int32Array(keyOf.length);
		let size = 1;
		for (const grouping of groupings) {
			const groups = this.source.groups(grouping);
			const coding = { codes: entries, keyOf: groups.keyOf };
			size = splitCells(joint, size, coding, keyCountOf(groups.keys));
		}
		// The blank has a number whether or not it occurs, and is seldom more than a few cells.
		return { codes, keyOf: joint.map((cell) => cell - 1), size: size - 1 };
	}

	private valuesKeptApart(quantity: Quantity): number {
		const { source } = this;
		const isLatest = quantity.aggregation === 'latest';
		const column = isLatest
			? source.dateColumn
			: needsEachValue(quantity) && source.valueColumn(quantity);
		if (!column) return 1;
		return source.profileOf(column)?.cardinality ?? this.rowCount;
	}

	private inputLength(quantity: Quantity, rowsPerCell: number): number {
		const { source } = this;
		const { aggregation, since, where } = quantity;
		const column = source.valueColumn(quantity);
		const count = rowsPerCell < 1.02 ? 0.2 : packedLength(rowsPerCell);
		const hasOwnCounts =
			since || quantity.times || where?.length || (column && source.profileOf(column)?.null_pct);
		const counts = hasOwnCounts ? packedLength(rowsPerCell) : 0;
		if (aggregation === 'count') return column === null && !hasOwnCounts ? count : counts;
		if (aggregation === 'share' || column === null) return counts + packedLength(rowsPerCell);
		if (aggregation === 'distinct') return counts + packedLength(this.valuesKeptApart(quantity));
		if (source.cells(column).kind === 'date') return counts + TIMESTAMP_LENGTH;
		const { scale, absoluteSum } = source.magnitude(column);
		const isTotal = aggregation === 'sum' || aggregation === 'average' || aggregation === 'latest';
		const usual = (absoluteSum / source.table.rowCount) * (isTotal ? rowsPerCell : 1);
		const times = aggregation === 'latest' ? 2 : 0;
		return counts + times + (scale ? packedLength(usual * scale) : UNPACKED_LENGTH);
	}
}

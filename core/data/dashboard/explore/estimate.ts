import { memo } from '../../../common/memo';
import type { Grouping } from '../../query/types';
import { directCoding, keyCountOf, splitCells } from '../../query/engine/encode';
import { groupingKey, inputKey, needsEachValue } from '../../query/engine/quantity';
import type { TableSource } from '../../query/engine/table-source';
import type { Coding } from '../../query/engine/types';
import type { Term } from '../../query/formula/terms';
import type { Need } from './needs';
import { packedLength } from './pack';
import { straddling } from '../../query/engine/keyed';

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
	private readonly straddlers = new Map<string, number>();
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

	private measure({ groupings, terms }: Need): number {
		const joints = this.jointGroupings(groupings);
		const combinations = [
			...joints.map(({ size }) => size),
			...terms.map((term) => this.valuesKeptApart(term, groupings)),
		].reduce((product, size) => product * Math.max(1, size), 1);
		// As many as rows thrown at random would fill; real rows cluster, and fill fewer.
		const cells = -combinations * Math.expm1(-this.rowCount / combinations);
		const rowsPerCell = this.rowCount / cells;
		// Cells are sorted, so the keys of the first column are a few long runs.
		const keys = groupings
			.filter(({ column }) => column !== groupings[0].column)
			.map((grouping) => packedLength(keyCountOf(this.source.keys(grouping)) / 2));
		const inputs = terms.map((term) => this.inputLength(term, groupings, rowsPerCell));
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

	private valuesKeptApart(term: Term, groupings: Grouping[]): number {
		const { source } = this;
		const { keys, times } = source.input(term);
		if (keys)
			return 1 + Math.max(0, ...groupings.map((grouping) => this.keysAcross(term, grouping)));
		const column = times
			? source.dateColumn
			: needsEachValue(term) && term.value && source.nameOf(term.value);
		if (!column) return 1;
		return source.profileOf(column)?.cardinality ?? this.rowCount;
	}

	/** How many of a term's keys lie in more than one group. */
	private keysAcross(term: Term, grouping: Grouping): number {
		return memo(this.straddlers, `${groupingKey(grouping)} ${inputKey(term)}`, () => {
			const { codes, keyOf } = this.source.groups(grouping);
			const groups = this.source.scratch.slots(codes.length);
			for (let row = 0; row < codes.length; row++) groups[row] = keyOf[codes[row] + 1];
			return straddling(this.source.input(term), groups).reduce((count, each) => count + each, 0);
		});
	}

	private inputLength(term: Term, groupings: Grouping[], rowsPerCell: number): number {
		const { source } = this;
		const { aggregation, value, where } = term;
		const own = packedLength(rowsPerCell);
		if (value === null) return where.length === 0 && rowsPerCell < 1.02 ? 0.2 : own;
		if (aggregation === 'share') return where.length > 0 ? 2 * own : own;
		const column = source.nameOf(value);
		const counts = where.length > 0 || source.profileOf(column)?.null_pct !== 0 ? own : 0;
		if (aggregation === 'count') return counts;
		const { keys, times } = source.input(term);
		const keyLength = keys ? packedLength(this.valuesKeptApart(term, groupings)) : 0;
		if (aggregation === 'distinct') return counts + keyLength + own;
		if (source.cells(column).kind === 'date') return counts + TIMESTAMP_LENGTH;
		const { scale, absoluteSum } = source.magnitude(column);
		const isTotal = !['min', 'max', 'percentile'].includes(aggregation);
		const usual = (absoluteSum / source.table.rowCount) * (isTotal ? rowsPerCell : 1);
		const timeLength = !times ? 0 : keys ? packedLength(this.rowCount ** 1.5) : 2;
		return (
			counts + keyLength + timeLength + (scale ? packedLength(usual * scale) : UNPACKED_LENGTH)
		);
	}
}

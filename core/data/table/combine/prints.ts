import { mixNumber, mixWord } from '../../../common/hash';
import { isEmpty } from '../codes';
import type { Column, Labels } from '../types';
import { columnLike, type Piece } from './piece';

const labelHashes = new WeakMap<object, Int32Array>();

/** A number of 53 bits for each row, which equal rows share from one sheet to another. */
function fingerprints(columns: (Column | undefined)[], rowCount: number): Float64Array {
	const [low, high] = [new Int32Array(rowCount), new Int32Array(rowCount).fill(0x5bd1e995)];
	for (const column of columns) {
		const hashes =
			column?.kind === 'text' && !isEmpty(column) ? hashesOf(column.labels) : undefined;
		for (let row = 0; row < rowCount; row++) {
			let value = NaN;
			if (column && column.kind !== 'text') value = column.values[row];
			else if (column && hashes && column.codes[row] >= 0) value = hashes[column.codes[row]];
			low[row] = mixNumber(low[row], value);
			high[row] = mixNumber(high[row] + 1, value);
		}
	}
	return new Float64Array(rowCount).map(
		(_, row) => (high[row] >>> 11) * 2 ** 32 + (low[row] >>> 0),
	);
}

function hashesOf(labels: Labels): Int32Array {
	const known = labelHashes.get(labels);
	if (known) return known;
	const hashes = new Int32Array(labels.size).map((_, code) => {
		const text = labels.get(code).toLowerCase();
		let hash = text.length;
		for (let at = 0; at < text.length; at++) hash = mixWord(hash, text.charCodeAt(at));
		return hash;
	});
	labelHashes.set(labels, hashes);
	return hashes;
}

/** Fingerprints in order, for counting what two sheets share without a map of millions. */
export class Prints {
	private readonly sorted: Float64Array;

	constructor(piece: Piece, names: string[]) {
		this.sorted = fingerprints(
			names.map((name) => columnLike(piece, name)),
			piece.rowCount,
		).sort();
	}

	get size(): number {
		return this.sorted.length;
	}

	/** The share of the rows that differ from all before them. */
	get variety(): number {
		const { sorted } = this;
		return (
			sorted.reduce((count, value, at) => count + Number(value !== sorted[at - 1]), 0) /
			sorted.length
		);
	}

	/** How many of these rows the other has too, each of its rows counting once. */
	sharedWith({ sorted: theirs }: Prints): number {
		let [count, at] = [0, 0];
		for (const value of this.sorted) {
			while (theirs[at] < value) at++;
			if (theirs[at] !== value) continue;
			count++;
			at++;
		}
		return count;
	}
}

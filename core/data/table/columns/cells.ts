import type { Grid } from '../grid/grid';
import { BLANK, type RawColumn } from '../grid/raw-column';
import { EXAMPLES, type RowSet } from '../examples';

const SAMPLE_SIZE = 200;
const block = new Int32Array(4096);

/** The cells of one column in the rows that are data. Work is done once an entry, not once a row. */
export class Cells {
	/** How many rows hold each entry. Zero for blanks and for entries dropped as missing. */
	readonly uses: Int32Array;
	/** The rows that hold a value. */
	count: number;

	constructor(
		readonly name: string,
		readonly raw: RawColumn,
		readonly rows: Int32Array,
		private readonly grid: Grid,
	) {
		const uses = (this.uses = new Int32Array(raw.pool.size));
		this.inBlocks((codes) => {
			for (let at = 0; at < codes.length; at++) uses[codes[at]]++;
		});
		this.count = rows.length - uses[BLANK];
		uses[BLANK] = 0;
	}

	drop(codes: Iterable<number>): void {
		for (const code of codes) {
			this.count -= this.uses[code];
			this.uses[code] = 0;
		}
	}

	countOf(codes: readonly number[]): number {
		return codes.reduce((count, code) => count + this.uses[code], 0);
	}

	/** The entries in use, in order of first appearance. */
	codesWhere(test: (code: number) => boolean): number[] {
		const codes: number[] = [];
		for (let code = 0; code < this.uses.length; code++)
			if (this.uses[code] > 0 && test(code)) codes.push(code);
		return codes;
	}

	/** Entries from all over the column. It only suggests what to try: every entry is then read. */
	sample(): number[] {
		const { uses } = this;
		const step = Math.ceil(uses.length / SAMPLE_SIZE);
		const codes: number[] = [];
		for (let code = 0; code < uses.length; code++) {
			if (uses[code] === 0) continue;
			codes.push(code);
			code += step - 1;
		}
		return codes;
	}

	rowsOf(codes: readonly number[]): RowSet {
		const wanted = new Uint8Array(codes.length > 0 ? this.uses.length : 0);
		for (const code of codes) wanted[code] = 1;
		const found: RowSet = { count: 0, examples: [] };
		for (let at = 0; at < (codes.length > 0 ? this.rows.length : 0); at++) {
			const row = this.rows[at];
			if (wanted[this.raw.codeAt(row)] && found.count++ < EXAMPLES)
				found.examples.push(this.grid.rowNumber(row));
		}
		return found;
	}

	/** From a value for each entry to a value for each row. */
	expand(byEntry: Float64Array): Float64Array {
		const values = new Float64Array(this.rows.length);
		this.inBlocks((codes, first) => {
			for (let at = 0; at < codes.length; at++) values[first + at] = byEntry[codes[at]];
		});
		return values;
	}

	/** Gives the rows' codes a block at a time, each with the position of its first. */
	inBlocks(
		work: (codes: Int32Array, first: number) => void,
		from = 0,
		to = this.rows.length,
	): void {
		for (let first = from; first < to; first += block.length) {
			const rows = this.rows.subarray(first, Math.min(first + block.length, to));
			this.raw.codesOf(rows, block);
			work(block.subarray(0, rows.length), first);
		}
	}
}

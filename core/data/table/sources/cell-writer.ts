import { BATCH_SIZE, type Batch } from '../grid/cell-pool';
import type { Grid } from '../grid/grid';
import { checkCount } from '../limits';
import type { CellSink } from './csv-scanner';

class WaitingCells implements Batch {
	count = 0;
	readonly rows = new Int32Array(BATCH_SIZE);
	readonly starts = new Int32Array(BATCH_SIZE);
	readonly ends = new Int32Array(BATCH_SIZE);

	constructor(
		private readonly grid: Grid,
		private readonly column: number,
	) {}

	flush(bytes: Buffer): void {
		const { rows, count } = this;
		if (count === 0) return;
		const target = this.grid.reach(rows[count - 1], this.column);
		target.setCodes(rows, target.pool.addBatch(bytes, this), count);
		this.count = 0;
	}
}

/**
 * Puts cells that are not yet decoded into a grid. They go in a batch of one column at a time,
 * which takes half as long as going from column to column.
 */
export class CellWriter implements CellSink {
	/** Null for a column that another thread has. */
	private readonly waiting: (WaitingCells | null)[] = [];
	private isFilled = false;

	constructor(
		private readonly grid: Grid,
		private readonly has: (column: number) => boolean = () => true,
	) {}

	putBytes(row: number, column: number, bytes: Buffer, start: number, end: number): void {
		const cells = column < this.waiting.length ? this.waiting[column] : undefined;
		if (cells === null && this.isFilled) return;
		while (start < end && bytes[start] <= 32) start++;
		while (end > start && bytes[end - 1] <= 32) end--;
		if (start === end) return;
		this.isFilled = true;
		const batch = cells === undefined ? this.addColumnsUpTo(column) : cells;
		if (batch === null) return;
		batch.rows[batch.count] = row;
		batch.starts[batch.count] = start;
		batch.ends[batch.count] = end;
		if (++batch.count === BATCH_SIZE) batch.flush(bytes);
	}

	endRow(row: number, fieldCount: number): void {
		if (this.isFilled) this.grid.endRow(row, fieldCount);
		this.isFilled = false;
	}

	endBytes(bytes: Buffer): void {
		for (const cells of this.waiting) cells?.flush(bytes);
	}

	private addColumnsUpTo(column: number): WaitingCells | null {
		checkCount(column + 1, 'columns');
		for (let next = this.waiting.length; next <= column; next++)
			this.waiting.push(this.has(next) ? new WaitingCells(this.grid, next) : null);
		return this.waiting[column];
	}
}

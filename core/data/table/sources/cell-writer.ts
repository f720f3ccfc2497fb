import { BATCH_SIZE, type Batch } from '../grid/cell-pool';
import type { Grid } from '../grid/grid';
import type { RawColumn } from '../grid/raw-column';
import type { CellSink } from './csv-scanner';

class WaitingCells implements Batch {
	count = 0;
	readonly rows = new Int32Array(BATCH_SIZE);
	readonly starts = new Int32Array(BATCH_SIZE);
	readonly ends = new Int32Array(BATCH_SIZE);

	constructor(private readonly column: RawColumn) {}

	flush(bytes: Buffer): void {
		const { column, rows, count } = this;
		const codes = column.pool.addBatch(bytes, this);
		for (let at = 0; at < count; at++) column.setCode(rows[at], codes[at]);
		this.count = 0;
	}
}

/**
 * Puts cells that are not yet decoded into a grid. They go in a batch of one column at a time,
 * which takes half as long as going from column to column.
 */
export class CellWriter implements CellSink {
	private readonly waiting: WaitingCells[] = [];

	constructor(private readonly grid: Grid) {}

	putBytes(row: number, column: number, bytes: Buffer, start: number, end: number): void {
		while (start < end && bytes[start] <= 32) start++;
		while (end > start && bytes[end - 1] <= 32) end--;
		if (start === end) return;
		const target = this.grid.reach(row, column);
		const cells = (this.waiting[column] ??= new WaitingCells(target));
		cells.rows[cells.count] = row;
		cells.starts[cells.count] = start;
		cells.ends[cells.count] = end;
		if (++cells.count === BATCH_SIZE) cells.flush(bytes);
	}

	endRow(row: number, fieldCount: number): void {
		this.grid.endRow(row, fieldCount);
	}

	endBytes(bytes: Buffer): void {
		this.waiting.forEach((cells) => cells.flush(bytes));
	}
}

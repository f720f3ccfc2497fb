import { checkCount, LIMITS, megabytes, tooLarge } from '../limits';
import { EXAMPLES, type RowSet } from '../examples';
import { grown, GROWTH } from './pool';
import { BLANK, RawColumn, type ColumnParts } from './raw-column';
import { Styles, TEXT_TAG } from './styles';

/** From 0, with both ends included. */
export interface Merge {
	top: number;
	left: number;
	bottom: number;
	right: number;
}

/** Past this many, merges within one row are not kept: they matter only in titles and headers. */
const MOST_MERGES = 100_000;

const ROWS_A_CHECK = 4096;

const INVISIBLE = /[\0\u200b\u200e\u200f\u202a-\u202e\ufeff]/g;

/** Composed too, since macOS writes "é" as two characters and it must be one label. */
export const trimmed = (text: string): string => text.replace(INVISIBLE, '').trim().normalize();

/** The cells of a source as they stand, titles and totals included. Every format is read into one. */
export class Grid {
	readonly columns: RawColumn[] = [];
	readonly styles = new Styles();
	readonly merges: Merge[] = [];
	readonly hiddenColumns = new Set<number>();
	/** The rows with a formula whose result was not saved. */
	readonly uncalculatedRows: number[] = [];
	rowCount = 0;
	/** Row 0 holds the keys of records, so the header need not be looked for. */
	keyed = false;
	/** The number by which the user knows row 0. */
	firstRowNumber = 1;
	/** Each record's row in the sheet that it came from, where the source says so. */
	sheetRows?: RawColumn;
	/** Of each row of a text file, blank ones included. */
	private fieldCounts = new Uint16Array(0);
	/** Spares a look through every column for the many rows that nothing was put in. */
	private touchedRows = new Uint8Array(0);
	private hiddenRows = new Uint8Array(0);
	private allocatedCells = 0;
	private textLength = 0;

	put(row: number, column: number, text: string, tag = TEXT_TAG): void {
		const content = tag === TEXT_TAG ? trimmed(text) : text;
		if (content === '') return;
		// A workbook can repeat one long shared text far beyond its own size.
		this.textLength += content.length;
		if (this.textLength > LIMITS.textBytes) {
			throw tooLarge(`The table holds more than ${megabytes(LIMITS.textBytes)} of text.`);
		}
		const target = this.reach(row, column);
		target.setCode(row, target.pool.addText(content, tag));
	}

	/** Sets a cell to an entry that its column already has. */
	putCode(row: number, column: number, code: number): void {
		this.reach(row, column).setCode(row, code);
	}

	clearRow(row: number): void {
		for (const column of this.columns) if (row < column.capacity) column.setCode(row, BLANK);
	}

	merge(merge: Merge): void {
		if (merge.bottom > merge.top || this.merges.length < MOST_MERGES) this.merges.push(merge);
	}

	hideColumns(first: number, last: number): void {
		for (let at = first; at <= Math.min(last, LIMITS.columns); at++) this.hiddenColumns.add(at);
	}

	hideRows(first: number, last: number): void {
		const end = Math.min(last + 1, LIMITS.rows);
		if (end > this.hiddenRows.length) this.hiddenRows = grown(this.hiddenRows, end * 2);
		this.hiddenRows.fill(1, first, end);
	}

	hasHiddenRows(): boolean {
		return this.hiddenRows.length > 0;
	}

	isHiddenRow(row: number): boolean {
		return this.hiddenRows[row] === 1;
	}

	markUncalculated(row: number): void {
		if (this.uncalculatedRows.at(-1) !== row) this.uncalculatedRows.push(row);
	}

	/** Takes in a column that another thread has read. */
	adopt(column: number, parts: ColumnParts): void {
		this.addColumnsUpTo(column);
		this.columns[column].restore(parts);
		this.countCells(parts.codes.length);
	}

	/** For a row of a text file that has something in it. */
	endRow(row: number, fieldCount: number): void {
		this.touch(row);
		if (row >= this.fieldCounts.length) this.fieldCounts = grown(this.fieldCounts, roomFor(row));
		this.fieldCounts[row] = fieldCount;
	}

	fieldCount(row: number): number {
		return this.fieldCounts[row] ?? 0;
	}

	isBlank(row: number, column: number): boolean {
		return column >= this.columns.length || this.columns[column].codeAt(row) === BLANK;
	}

	isBlankRow(row: number): boolean {
		if (!this.touchedRows[row]) return true;
		for (const column of this.columns) if (column.codeAt(row) !== BLANK) return false;
		return true;
	}

	texts(row: number): string[] {
		return this.columns.map((column) => column.textAt(row));
	}

	rowNumber(row: number): number {
		return Number(this.sheetRows?.textAt(row)) || row + this.firstRowNumber;
	}

	rowSet(rows: readonly number[]): RowSet {
		const examples = rows.slice(0, EXAMPLES).map((row) => this.rowNumber(row));
		return { count: rows.length, examples };
	}

	/** Makes room for a cell that is about to be set, and gives its column. */
	reach(row: number, column: number): RawColumn {
		if (column >= this.columns.length) this.addColumnsUpTo(column);
		const target = this.columns[column];
		if (row >= target.capacity) this.makeRoom(target, row);
		this.touch(row);
		return target;
	}

	private touch(row: number): void {
		if (row >= this.touchedRows.length) this.touchedRows = grown(this.touchedRows, roomFor(row));
		this.touchedRows[row] = 1;
		if (row < this.rowCount) return;
		this.rowCount = row + 1;
		// Room counts for little until it is filled, so what is filled is checked too.
		if (row % ROWS_A_CHECK > 0) return;
		checkCount(
			this.columns.reduce((sum, { capacity }) => sum + Math.min(capacity, row), 0) / 2,
			'cells',
		);
	}

	private addColumnsUpTo(column: number): void {
		checkCount(column + 1, 'columns');
		while (this.columns.length <= column) this.columns.push(new RawColumn(this.styles));
	}

	private makeRoom(target: RawColumn, row: number): void {
		const length = roomFor(row);
		this.countCells(length - target.capacity);
		target.growTo(length);
	}

	private countCells(added: number): void {
		this.allocatedCells += added;
		checkCount(this.allocatedCells / GROWTH, 'cells');
	}
}

function roomFor(row: number): number {
	checkCount(row + 1, 'rows');
	return Math.min(Math.max(16, row * GROWTH), LIMITS.rows);
}

import { isoText } from '../cells/calendar';
import { clockText } from '../cells/duration';
import type { Job } from '../job';
import { CellPool } from './cell-pool';
import { grown } from './pool';
import { TEXT_TAG, type CellStyle, type Styles } from './styles';

export const BLANK = 0;

/** The narrowest that holds a column's codes. Touching fresh memory is much of the cost of reading. */
type Codes = Uint8Array | Uint16Array | Int32Array;

function emptyPool(): CellPool {
	const pool = new CellPool();
	pool.addText('', TEXT_TAG);
	return pool;
}

/** A column before it is typed: for each row, the code of an entry in a pool. */
export class RawColumn {
	pool = emptyPool();
	/** May be shorter than the grid: rows past its end are blank. */
	private codes: Codes = new Uint8Array(0);
	private largestCode = 0xff;

	constructor(private readonly styles: Styles) {}

	/** The number of rows that there is room for. */
	get capacity(): number {
		return this.codes.length;
	}

	growTo(capacity: number): void {
		this.codes = grown(this.codes, capacity);
	}

	setCode(row: number, code: number): void {
		if (code > this.largestCode) this.widenFor(code);
		this.codes[row] = code;
	}

	codeAt(row: number): number {
		return row < this.codes.length ? this.codes[row] : BLANK;
	}

	style(code: number): CellStyle {
		return this.styles.byTag[this.pool.tag(code)];
	}

	/** The entry as a person would write it. */
	text(code: number): string {
		const stored = this.pool.text(code);
		const { type } = this.style(code);
		if (type === 'date') return isoText(Number(stored));
		return type === 'clock' || type === 'duration' ? clockText(Number(stored)) : stored;
	}

	textAt(row: number): string {
		return this.text(this.codeAt(row));
	}

	async search(pattern: RegExp, job: Job): Promise<Set<number>> {
		const found = new Set<number>();
		await job.inSlices(this.pool.size, (from, to) => {
			for (const code of this.pool.search(pattern, from, to)) found.add(code);
		});
		return found;
	}

	/** Replaces every entry by the text that `decode` makes of its bytes. */
	async recode(decode: (bytes: Buffer) => string, job: Job): Promise<void> {
		const pool = emptyPool();
		const moved = new Int32Array(this.pool.size);
		await job.inSlices(moved.length, (from, to) => {
			for (let code = from; code < to; code++) {
				moved[code] = pool.addText(decode(this.pool.rawBytes(code)), TEXT_TAG);
			}
		});
		for (let row = 0; row < this.codes.length; row++) this.setCode(row, moved[this.codes[row]]);
		this.pool = pool;
	}

	/** Frees the cells once the typed column has been made from them. */
	release(): void {
		this.pool = emptyPool();
		this.codes = this.codes.slice(0, 0);
	}

	private widenFor(code: number): void {
		const isShort = code <= 0xffff;
		this.codes = isShort ? new Uint16Array(this.codes) : new Int32Array(this.codes);
		this.largestCode = isShort ? 0xffff : Infinity;
	}
}

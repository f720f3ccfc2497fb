import { isoText } from '../cells/calendar';
import { clockText } from '../cells/duration';
import type { Job } from '../job';
import { CellPool } from './cell-pool';
import { grown, type PoolParts } from './pool';
import { TEXT_TAG, type CellStyle, type Styles } from './styles';

export const BLANK = 0;

/** The narrowest that holds a column's codes. Touching fresh memory is much of the cost of reading. */
type Codes = Uint8Array | Uint16Array | Int32Array;

export interface ColumnParts {
	codes: Codes;
	pool: PoolParts;
}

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
	private mostCodes = 256;

	constructor(private readonly styles: Styles) {}

	/** The number of rows that there is room for. */
	get capacity(): number {
		return this.codes.length;
	}

	growTo(capacity: number): void {
		this.codes = grown(this.codes, capacity);
	}

	setCode(row: number, code: number): void {
		if (this.pool.size > this.mostCodes) this.widen();
		this.codes[row] = code;
	}

	/** `rows` ascend, and lie past all that were set before. */
	setCodes(rows: Int32Array, codes: Int32Array, count: number): void {
		if (this.pool.size > this.mostCodes) this.widen(rows[0]);
		const own = this.codes;
		if (rows[count - 1] - rows[0] === count - 1) own.set(codes.subarray(0, count), rows[0]);
		else for (let at = 0; at < count; at++) own[rows[at]] = codes[at];
	}

	/** Writes the codes of some rows to `into`. Many times quicker than asking for each. */
	codesOf(rows: Int32Array, into: Int32Array): void {
		const [first, last] = [rows[0], rows[rows.length - 1]];
		if (last - first === rows.length - 1 && last < this.codes.length)
			into.set(this.codes.subarray(first, last + 1));
		else for (let at = 0; at < rows.length; at++) into[at] = this.codeAt(rows[at]);
	}

	parts(): ColumnParts {
		return { codes: this.codes, pool: this.pool.parts() };
	}

	restore({ codes, pool }: ColumnParts): void {
		this.pool.restore(pool);
		this.codes = codes;
		this.mostCodes = 256 ** codes.BYTES_PER_ELEMENT;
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
		this.pool = pool;
		for (let row = 0; row < this.codes.length; row++)
			if (this.codes[row] !== BLANK) this.setCode(row, moved[this.codes[row]]);
	}

	/** Frees the cells once the typed column has been made from them. */
	release(): void {
		this.pool = emptyPool();
		this.codes = this.codes.slice(0, 0);
	}

	private widen(used = this.codes.length): void {
		const wider = new (this.pool.size <= 2 ** 16 ? Uint16Array : Int32Array)(this.codes.length);
		wider.set(this.codes.subarray(0, used));
		this.codes = wider;
		this.mostCodes = 256 ** wider.BYTES_PER_ELEMENT;
	}
}

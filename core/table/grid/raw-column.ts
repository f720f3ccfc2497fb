import { isoText } from '../cells/calendar';
import { clockText } from '../cells/duration';
import type { Job } from '../job';
import { TextPool } from './pool';
import { TEXT_TAG, type CellStyle, type Styles } from './styles';

export const BLANK = 0;
const SHARED_TEXTS = 65_000;

function emptyPool(): TextPool {
	const pool = new TextPool(SHARED_TEXTS);
	pool.addText('', TEXT_TAG);
	return pool;
}

/** A column before it is typed: for each row, the code of an entry in a pool. */
export class RawColumn {
	pool = emptyPool();
	/** May be shorter than the grid: rows past its end are blank. */
	codes = new Int32Array(0);

	constructor(private readonly styles: Styles) {}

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
		for (let row = 0; row < this.codes.length; row++) this.codes[row] = moved[this.codes[row]];
		this.pool = pool;
	}

	/** Frees the cells once the typed column has been made from them. */
	release(): void {
		this.pool = emptyPool();
		this.codes = new Int32Array(0);
	}
}

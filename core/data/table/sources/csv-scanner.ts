import { LIMITS, megabytes, tooLarge } from '../limits';

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const EQUALS = 61;
const BACKSLASH = 92;
const MORE_NEEDED = -1;
const NOT_QUOTED = -2;

/** `copy` and `set` go byte by byte where either side is shared memory. `fill` does not. */
export function copyInto(target: Buffer, at: number, bytes: Buffer): void {
	if (bytes.length > 0) target.fill(bytes, at, at + bytes.length);
}

export interface Dialect {
	/** One ASCII character. */
	delimiter: string;
	/** Quotes inside quotes are written \" and not "". */
	backslashEscapes: boolean;
	/** Default ". */
	quote?: "'";
}

export interface CellSink {
	putBytes(row: number, column: number, bytes: Buffer, start: number, end: number): void;
	endRow?(row: number, fieldCount: number): void;
	/** The cells put since the last call all lie in these bytes, which are about to be overwritten. */
	endBytes?(bytes: Buffer): void;
}

/**
 * Splits bytes into cells without decoding them, which is sound in every encoding that keeps
 * separators, quotes and line ends out of its multi-byte characters. A quote that is never closed,
 * or that closes in the middle of a cell, is an ordinary character: it cannot swallow other rows.
 */
export class CsvScanner {
	readonly unclosedQuoteRows: number[] = [];
	private row = 0;
	private column = 0;
	/** Starts with the cell that the last chunk left unfinished. Reused, since fresh memory is slow. */
	private window = Buffer.alloc(0);
	private unfinished = 0;
	private readonly delimiter: number;
	private readonly quote: number;
	private readonly escape: number;

	constructor(
		dialect: Dialect,
		private readonly sink: CellSink,
	) {
		this.delimiter = dialect.delimiter.charCodeAt(0);
		this.quote = (dialect.quote ?? '"').charCodeAt(0);
		this.escape = dialect.backslashEscapes ? BACKSLASH : this.quote;
	}

	write(chunk: Buffer): void {
		this.feed(chunk, false);
		if (this.unfinished > LIMITS.cellBytes * 2) {
			throw tooLarge(
				`Row ${this.row + 1} has a cell of more than ${megabytes(LIMITS.cellBytes)}.`,
				'Check that the file is a table.',
			);
		}
	}

	end(): void {
		this.feed(Buffer.of(LINE_FEED), true);
	}

	private feed(chunk: Buffer, last: boolean): void {
		const length = this.unfinished + chunk.length;
		if (length > this.window.length) this.window = Buffer.concat([this.window], length * 2);
		copyInto(this.window, this.unfinished, chunk);
		const bytes = this.window.subarray(0, length);
		const done = this.scan(bytes, last);
		this.sink.endBytes?.(bytes);
		this.window.copyWithin(0, done, length);
		this.unfinished = length - done;
	}

	/** Gives the position of the first cell that the bytes do not hold whole. */
	private scan(bytes: Buffer, last: boolean): number {
		const { delimiter, quote, sink } = this;
		// Stopping short keeps a line end of two or three bytes in one piece.
		const limit = last ? bytes.length : bytes.length - 2;
		let start = 0;
		while (start < limit) {
			let at = start;
			while (bytes[at] === SPACE && delimiter !== SPACE && at < limit - 1) at++;
			if (bytes[at] === EQUALS && bytes[at + 1] === quote) at++;
			let end = bytes[at] === quote ? this.scanQuoted(bytes, at, limit, last) : NOT_QUOTED;
			if (end === NOT_QUOTED) {
				for (end = at; end < limit; end++) {
					const byte = bytes[end];
					if (byte === delimiter || (byte <= RETURN && (byte === LINE_FEED || byte === RETURN)))
						break;
				}
				if (end >= limit) break;
				const wrapped = bytes[at] === quote && bytes[end - 1] === quote && end - at > 1 ? 1 : 0;
				sink.putBytes(this.row, this.column, bytes, at + wrapped, end - wrapped);
			} else if (end === MORE_NEEDED) break;

			if (bytes[end] === delimiter) this.column++;
			else {
				if (bytes[end] === RETURN && bytes[end + 1] === RETURN && bytes[end + 2] === LINE_FEED)
					end++;
				if (bytes[end] === RETURN && bytes[end + 1] === LINE_FEED) end++;
				sink.endRow?.(this.row, this.column + 1);
				this.row++;
				this.column = 0;
			}
			start = end + 1;
		}
		return start;
	}

	/** Puts the cell that opens at `open`, and gives the position of the separator after it. */
	private scanQuoted(bytes: Buffer, open: number, limit: number, last: boolean): number {
		const { delimiter, quote, escape } = this;
		let escaped = false;
		let multiline = false;
		let close = open + 1;
		for (; close < limit; close++) {
			const byte = bytes[close];
			if (byte === escape && (bytes[close + 1] === quote || bytes[close + 1] === escape)) {
				escaped = true;
				close++;
			} else if (byte === quote) break;
			else if (byte === LINE_FEED || byte === RETURN) multiline = true;
		}
		let end = close + 1;
		while (end < limit && bytes[end] !== delimiter && (bytes[end] === SPACE || bytes[end] === TAB))
			end++;
		if (end >= limit && !last && limit - open <= LIMITS.cellBytes) return MORE_NEEDED;
		if (
			end >= limit ||
			(bytes[end] !== delimiter && bytes[end] !== LINE_FEED && bytes[end] !== RETURN)
		) {
			if (multiline && this.unclosedQuoteRows.at(-1) !== this.row)
				this.unclosedQuoteRows.push(this.row);
			return NOT_QUOTED;
		}
		const textEnd = escaped ? this.unescape(bytes, open + 1, close) : close;
		this.sink.putBytes(this.row, this.column, bytes, open + 1, textEnd);
		return end;
	}

	/** Drops the escapes in place, and gives the text's new end. */
	private unescape(bytes: Buffer, start: number, end: number): number {
		const { quote, escape } = this;
		let to = start;
		for (let at = start; at < end; at++) {
			if (bytes[at] === escape && (bytes[at + 1] === quote || bytes[at + 1] === escape)) at++;
			bytes[to++] = bytes[at];
		}
		return to;
	}
}

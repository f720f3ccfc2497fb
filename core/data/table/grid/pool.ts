import { isAscii, isUtf8 } from 'node:buffer';
import { hashOf } from './hash';

const LINE_FEED = 10;
const SEARCH_BLOCK = 256;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const scratch = Buffer.alloc(16_384);

/** Memory costs nothing until it is written to, and each step writes all that is held again. */
export const GROWTH = 4;

/** A pool as plain arrays, which can move to another thread. */
export interface PoolParts {
	size: number;
	bytes: Uint8Array;
	starts: Int32Array<ArrayBuffer>;
	tags: Uint8Array<ArrayBuffer>;
}

export function grown<T extends Int32Array | Uint16Array | Uint8Array>(
	array: T,
	length: number,
): T {
	const larger = new (array.constructor as new (length: number) => T)(length);
	larger.set(array);
	return larger;
}

/**
 * Texts kept as bytes in one buffer, each with a one-byte tag and known by a code. A subclass may
 * give a text that is added again the code that it had.
 */
export class TextPool {
	size = 0;
	protected bytes = Buffer.alloc(32);
	/** A line feed follows each text. */
	protected starts = new Int32Array(8);
	private tags = new Uint8Array(8);

	add(source: Uint8Array, start: number, end: number, tag: number): number {
		return this.append(source, start, end, tag);
	}

	addText(text: string, tag: number): number {
		const room = text.length * 3 <= scratch.length ? scratch : Buffer.allocUnsafe(text.length * 3);
		return this.add(room, 0, room.write(text), tag);
	}

	addFrom(other: TextPool, code: number): number {
		return this.add(other.bytes, other.starts[code], other.starts[code + 1] - 1, other.tags[code]);
	}

	parts(): PoolParts {
		return { size: this.size, bytes: this.bytes, starts: this.starts, tags: this.tags };
	}

	restore({ size, bytes, starts, tags }: PoolParts): void {
		Object.assign(this, { size, starts, tags, bytes: Buffer.from(bytes.buffer) });
	}

	tag(code: number): number {
		return this.tags[code];
	}

	text(code: number): string {
		return this.bytes.toString('utf8', this.starts[code], this.starts[code + 1] - 1);
	}

	rawBytes(code: number): Buffer {
		return this.bytes.subarray(this.starts[code], this.starts[code + 1] - 1);
	}

	isAscii(): boolean {
		return isAscii(this.bytes.subarray(0, this.starts[this.size]));
	}

	isUtf8(): boolean {
		return isUtf8(this.bytes.subarray(0, this.starts[this.size]));
	}

	/**
	 * The codes in a range whose text matches. Texts are stored a line each and tested in blocks
	 * first, so a pattern with anchors needs the `m` flag.
	 */
	search(pattern: RegExp, from: number, to: number): number[] {
		const found: number[] = [];
		for (let first = from; first < to; first += SEARCH_BLOCK) {
			const last = Math.min(first + SEARCH_BLOCK, to);
			if (!pattern.test(this.bytes.toString('utf8', this.starts[first], this.starts[last])))
				continue;
			for (let code = first; code < last; code++)
				if (pattern.test(this.text(code))) found.push(code);
		}
		return found;
	}

	/**
	 * Reads texts such as "12" and "-0.25" without making a string. Gives the number of decimals and
	 * writes the value to `into[code]`, or gives -1 for any other text, leading zeros included.
	 */
	readPlainNumber(code: number, into: Float64Array): number {
		const { bytes } = this;
		const end = this.starts[code + 1] - 1;
		const negative = bytes[this.starts[code]] === 45;
		const start = this.starts[code] + (negative ? 1 : 0);
		if (end === start || end - start > 15) return -1;
		if (bytes[start] === 48 && end - start > 1 && bytes[start + 1] !== 46) return -1;
		let digits = 0;
		let decimals = 0;
		for (let at = start; at < end; at++) {
			const digit = bytes[at] - 48;
			if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
			else if (digit === -2 && decimals === 0 && at > start && at < end - 1)
				decimals = end - at - 1;
			else return -1;
		}
		// Both are exact in a double, so the quotient is rounded as Number() would round it.
		into[code] = (negative ? 0 - digits : digits) / POWERS_OF_TEN[decimals];
		return decimals;
	}

	compareEntries(one: number, other: number): number {
		return this.compare(one, this.bytes, this.starts[other], this.starts[other + 1] - 1);
	}

	hashOfEntry(code: number): number {
		return hashOf(this.bytes, this.starts[code], this.starts[code + 1] - 1);
	}

	/** Below 0 if the entry comes first, 0 if it is the same text. Shorter texts come first. */
	protected compare(code: number, source: Uint8Array, start: number, end: number): number {
		const { bytes } = this;
		let from = this.starts[code];
		let difference = this.starts[code + 1] - 1 - from - (end - start);
		for (let at = start; difference === 0 && at < end; at++)
			difference = bytes[from++] - source[at];
		return difference;
	}

	protected append(source: Uint8Array, start: number, end: number, tag: number): number {
		const code = this.size;
		let at = this.starts[code];
		const needed = at + end - start + 1;
		if (code + 1 === this.starts.length) this.growEntries(this.starts.length * GROWTH);
		if (needed > this.bytes.length)
			this.growBytes(Math.max(needed, Math.min(needed * GROWTH, 2 ** 31 - 1)));
		const { bytes } = this;
		for (let from = start; from < end; from++) bytes[at++] = source[from];
		bytes[at] = LINE_FEED;
		this.starts[code + 1] = needed;
		this.tags[code] = tag;
		return this.size++;
	}

	private growEntries(length: number): void {
		this.starts = grown(this.starts, length);
		this.tags = grown(this.tags, length);
	}

	private growBytes(length: number): void {
		const larger = Buffer.allocUnsafeSlow(length);
		this.bytes.copy(larger, 0, 0, this.starts[this.size]);
		this.bytes = larger;
	}
}

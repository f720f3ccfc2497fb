import { isAscii, isUtf8 } from 'node:buffer';

const LINE_FEED = 10;
const SEARCH_BLOCK = 256;
/** The texts that are still found again once a pool is past its limit: headers and common values. */
const ALWAYS_SHARED = 1000;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const { imul } = Math;
const scratch = Buffer.alloc(16_384);
// Random, so that no file can be made to collide. Codes do not depend on it.
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(bytes: Uint8Array, start: number, end: number): number {
	let hash = SEED;
	for (let at = start; at < end; at++) hash = imul(hash ^ bytes[at], 0x01000193);
	hash = imul(hash ^ (hash >>> 15), 0x85ebca6b);
	return hash ^ (hash >>> 13);
}

const slotsFor = (size: number): Int32Array =>
	new Int32Array(2 ** Math.ceil(Math.log2(size * 2 + 2)));

export function grown<T extends Int32Array | Uint16Array | Uint8Array>(
	array: T,
	length: number,
): T {
	const larger = new (array.constructor as new (length: number) => T)(length);
	larger.set(array);
	return larger;
}

/**
 * Texts kept as bytes in one buffer, each with a one-byte tag and known by a code. The first
 * `shareLimit` distinct texts are found again when added again. Past that most are only appended,
 * which keeps a column of ids or amounts from paying for a large hash table that seldom hits.
 */
export class TextPool {
	size = 0;
	private bytes = Buffer.alloc(32);
	private starts = new Int32Array(8);
	private tags = new Uint8Array(8);
	/** Open addressing; a slot holds a code plus one, under the high bits of its hash. */
	private slots: Int32Array;

	constructor(
		private readonly shareLimit: number,
		expectedSize = 4,
	) {
		this.slots = slotsFor(expectedSize);
	}

	add(source: Uint8Array, start: number, end: number, tag: number): number {
		const { slots, starts, bytes } = this;
		const mask = slots.length - 1;
		const length = end - start;
		const hash = hashOf(source, start, end);
		let slot = hash & mask;
		for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
			if ((slots[slot] ^ hash) & ~mask) continue;
			const code = (slots[slot] & mask) - 1;
			const from = starts[code];
			if (starts[code + 1] - from !== length + 1) continue;
			let same = 0;
			while (same < length && bytes[from + same] === source[start + same]) same++;
			if (same === length && this.tags[code] === tag) return code;
		}
		const code = this.append(source, start, end, tag);
		if (code < this.shareLimit) {
			slots[slot] = (hash & ~mask) | (code + 1);
			if (code * 2 > mask) this.rehash(this.size);
		} else if (code === this.shareLimit) this.rehash(ALWAYS_SHARED);
		return code;
	}

	addText(text: string, tag: number): number {
		const room = text.length * 3 <= scratch.length ? scratch : Buffer.allocUnsafe(text.length * 3);
		return this.add(room, 0, room.write(text), tag);
	}

	addFrom(other: TextPool, code: number): number {
		return this.add(other.bytes, other.starts[code], other.starts[code + 1] - 1, 0);
	}

	/** Frees the hash table. Nothing can be added afterwards. */
	close(): void {
		this.slots = new Int32Array(0);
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

	private append(source: Uint8Array, start: number, end: number, tag: number): number {
		const code = this.size++;
		if (this.size === this.starts.length) {
			this.starts = grown(this.starts, this.size * 2);
			this.tags = grown(this.tags, this.size * 2);
		}
		let at = this.starts[code];
		const needed = at + end - start + 1;
		if (needed > this.bytes.length) {
			const larger = Buffer.allocUnsafeSlow(Math.max(needed, Math.min(needed * 2, 2 ** 31 - 1)));
			this.bytes.copy(larger, 0, 0, at);
			this.bytes = larger;
		}
		const { bytes } = this;
		for (let from = start; from < end; from++) bytes[at++] = source[from];
		bytes[at] = LINE_FEED;
		this.starts[code + 1] = needed;
		this.tags[code] = tag;
		return code;
	}

	private rehash(count: number): void {
		const slots = slotsFor(count * 1.5);
		const mask = slots.length - 1;
		for (let code = 0; code < count; code++) {
			const hash = hashOf(this.bytes, this.starts[code], this.starts[code + 1] - 1);
			let slot = hash & mask;
			while (slots[slot] !== 0) slot = (slot + 1) & mask;
			slots[slot] = (hash & ~mask) | (code + 1);
		}
		this.slots = slots;
	}
}

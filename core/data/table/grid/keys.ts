// A key stands for a tagged text in four words: its first, middle and last bytes, and then a hash
// above its length and tag. Those are all of a short text, so it is compared without a loop.
import { mixWord } from '../../../common/hash';
import { hashOf, SEED } from './hash';
import { grown } from './pool';

const KEY_WORDS = 4;
/** A longer text has a hash for its middle, so equal keys do not prove it the same. */
export const LONGEST_IN_KEY = 12;
const TAG_BITS = 8;
const HASH_SHIFT = TAG_BITS + 4;
const { imul } = Math;

/** Reads four bytes in one step. It is made again only for other bytes. */
let view: DataView = new DataView(new ArrayBuffer(0));
let viewed: Uint8Array | undefined;

/** Keys side by side, each known by its index. */
export class Keys {
	private words: Int32Array;

	constructor(capacity: number) {
		this.words = new Int32Array(capacity * KEY_WORDS);
	}

	write(index: number, bytes: Uint8Array, start: number, end: number, tag: number): void {
		const length = end - start;
		const isLong = length > LONGEST_IN_KEY;
		const centre = start + (length >> 1);
		let first = 0;
		let middle = 0;
		let last = 0;
		if (length >= 4) {
			if (bytes !== viewed) {
				viewed = bytes;
				view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
			}
			first = view.getInt32(start, true);
			middle = isLong ? hashOf(bytes, start, end) : view.getInt32(centre - 2, true);
			last = view.getInt32(end - 4, true);
		} else if (length > 0) {
			first = bytes[start];
			middle = bytes[centre];
			last = bytes[end - 1];
		}
		let hash = imul(SEED ^ first, 0x9e3779b1);
		hash = imul(hash ^ (hash >>> 15) ^ middle, 0x85ebca6b);
		hash = mixWord(hash ^ (hash >>> 15), last);

		const { words } = this;
		const at = index * KEY_WORDS;
		words[at] = first;
		words[at + 1] = middle;
		words[at + 2] = last;
		words[at + 3] =
			(hash & (-1 << HASH_SHIFT)) | ((isLong ? LONGEST_IN_KEY + 1 : length) << TAG_BITS) | tag;
	}

	/** Of 20 bits. */
	hash(index: number): number {
		return this.words[index * KEY_WORDS + 3] >>> HASH_SHIFT;
	}

	equals(index: number, other: Keys, otherIndex: number): boolean {
		const ours = this.words;
		const theirs = other.words;
		const at = index * KEY_WORDS;
		const from = otherIndex * KEY_WORDS;
		return (
			ours[at + 3] === theirs[from + 3] &&
			ours[at] === theirs[from] &&
			ours[at + 1] === theirs[from + 1] &&
			ours[at + 2] === theirs[from + 2]
		);
	}

	/** Makes room as needed, for indexes that come in order. */
	copy(index: number, other: Keys, otherIndex: number): void {
		const at = index * KEY_WORDS;
		if (at === this.words.length) this.words = grown(this.words, at * 2);
		for (let word = 0; word < KEY_WORDS; word++)
			this.words[at + word] = other.words[otherIndex * KEY_WORDS + word];
	}

	truncate(count: number): void {
		this.words = this.words.slice(0, count * KEY_WORDS);
	}
}

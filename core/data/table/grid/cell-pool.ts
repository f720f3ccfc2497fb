import { slotCountFor } from './hash';
import { Keys, LONGEST_IN_KEY } from './keys';
import { TextPool, type PoolParts } from './pool';
import { TEXT_TAG } from './styles';

/** Below 2 ** 16, so that a slot takes two bytes. */
const SHARED_TEXTS = 65_000;
/** The texts that are still found again once a pool is past its limit: headers and common values. */
const ALWAYS_SHARED = 1000;
/** A hash table of up to this many slots stays in the processor's cache. */
const CACHED_SLOTS = 4096;
export const BATCH_SIZE = 128;

/** Up to `BATCH_SIZE` texts, by their places in some bytes. */
export interface Batch {
	count: number;
	starts: Int32Array;
	ends: Int32Array;
}

/** The keys of the texts being added. */
const sought = new Keys(BATCH_SIZE);
const batchCodes = new Int32Array(BATCH_SIZE);

/**
 * The pool of a column being read. Its first distinct texts are found again when added again. Past
 * those most are only appended, which keeps a column of ids or amounts from paying for a large hash
 * table that seldom hits.
 */
export class CellPool extends TextPool {
	/** Open addressing; a slot holds a code plus one. */
	private slots = new Uint16Array(8);
	/** By code plus one, as a slot gives it. */
	private readonly keys = new Keys(4);

	override add(source: Uint8Array, start: number, end: number, tag: number): number {
		sought.write(0, source, start, end, tag);
		return this.findOrAppend(0, source, start, end, tag);
	}

	/** Keys are made again, since each thread hashes with a seed of its own. */
	override restore(parts: PoolParts): void {
		super.restore(parts);
		const { starts, size } = this;
		const shared = size > SHARED_TEXTS ? ALWAYS_SHARED : size;
		// A copy, since `Keys` holds on to the last bytes that it read.
		const bytes = Buffer.from(this.bytes.subarray(0, starts[shared]));
		for (let code = 0; code < shared; code++) {
			sought.write(0, bytes, starts[code], starts[code + 1] - 1, this.tag(code));
			this.keys.copy(code + 1, sought, 0);
		}
		this.rehash(shared);
	}

	/** Gives the texts' codes, which last until the next batch is added to any pool. */
	addBatch(source: Uint8Array, { count, starts, ends }: Batch): Int32Array {
		for (let at = 0; at < count; at++) sought.write(at, source, starts[at], ends[at], TEXT_TAG);
		if (this.slots.length > CACHED_SLOTS) this.prefetch(count);
		for (let at = 0; at < count; at++)
			batchCodes[at] = this.findOrAppend(at, source, starts[at], ends[at], TEXT_TAG);
		return batchCodes;
	}

	/**
	 * Reads what the lookups will read. In a loop this short the processor waits for many places in
	 * memory at once, and not for each in turn. Storing them keeps the reads from being optimised away.
	 */
	private prefetch(count: number): void {
		const { slots, keys } = this;
		const mask = slots.length - 1;
		for (let at = 0; at < count; at++) batchCodes[at] = keys.hash(slots[sought.hash(at) & mask]);
	}

	private findOrAppend(
		key: number,
		source: Uint8Array,
		start: number,
		end: number,
		tag: number,
	): number {
		const { slots, keys } = this;
		const mask = slots.length - 1;
		let slot = sought.hash(key) & mask;
		for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
			if (!keys.equals(slots[slot], sought, key)) continue;
			const code = slots[slot] - 1;
			if (end - start <= LONGEST_IN_KEY || this.compare(code, source, start, end) === 0)
				return code;
		}
		const code = this.append(source, start, end, tag);
		if (code <= SHARED_TEXTS) this.share(code, key, slot);
		return code;
	}

	private share(code: number, key: number, slot: number): void {
		if (code === SHARED_TEXTS) {
			this.keys.truncate(ALWAYS_SHARED + 1);
			this.rehash(ALWAYS_SHARED);
			return;
		}
		this.keys.copy(code + 1, sought, key);
		this.slots[slot] = code + 1;
		if (code * 2 >= this.slots.length) this.rehash(this.size);
	}

	private rehash(count: number): void {
		const slots = new Uint16Array(slotCountFor(count * 1.5));
		const mask = slots.length - 1;
		for (let held = 1; held <= count; held++) {
			let slot = this.keys.hash(held) & mask;
			while (slots[slot] !== 0) slot = (slot + 1) & mask;
			slots[slot] = held;
		}
		this.slots = slots;
	}
}

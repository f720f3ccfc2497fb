import { slotCountFor } from './hash';
import type { TextPool } from './pool';

/** Numbers the distinct texts among a pool's entries, without copying them. */
export class DistinctTexts {
	size = 0;
	/** For each number, the first entry with its text. */
	readonly entries: Int32Array;
	/**
	 * Open addressing; a slot holds a number plus one, under the high bits of its hash. There is none
	 * while the texts ascend, as ids often do, since each is then new.
	 */
	private slots?: Int32Array;

	constructor(
		private readonly pool: TextPool,
		capacity: number,
	) {
		this.entries = new Int32Array(capacity);
	}

	numberOf(entry: number): number {
		const { pool, entries, size } = this;
		if (this.slots || (size > 0 && pool.compareEntries(entries[size - 1], entry) >= 0)) {
			const known = this.findOrReserve((this.slots ??= this.slotsOfAll()), entry, size);
			if (known < size) return known;
		}
		entries[size] = entry;
		return this.size++;
	}

	private findOrReserve(slots: Int32Array, entry: number, next: number): number {
		const mask = slots.length - 1;
		const hash = this.pool.hashOfEntry(entry);
		let slot = hash & mask;
		for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
			if ((slots[slot] ^ hash) & ~mask) continue;
			const known = (slots[slot] & mask) - 1;
			if (this.pool.compareEntries(this.entries[known], entry) === 0) return known;
		}
		slots[slot] = (hash & ~mask) | (next + 1);
		return next;
	}

	private slotsOfAll(): Int32Array {
		const slots = new Int32Array(slotCountFor(this.entries.length));
		for (let known = 0; known < this.size; known++)
			this.findOrReserve(slots, this.entries[known], known);
		return slots;
	}
}

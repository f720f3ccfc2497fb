import { hashOf, slotCountFor } from './hash';
import { TextPool } from './pool';

/** A pool in which no text stands twice, whatever its tag and however many there are. */
export class LabelPool extends TextPool {
	/**
	 * Open addressing; a slot holds a code plus one, under the high bits of its hash. There is none
	 * while the texts ascend, as ids often do, since each is then new.
	 */
	private slots?: Int32Array;
	private readonly capacity: number;

	/** It takes at most one text for each entry of `origin`. */
	constructor(origin: TextPool) {
		super();
		this.capacity = origin.size;
		this.reserveFor(origin);
	}

	add(source: Uint8Array, start: number, end: number, tag: number): number {
		if (!this.slots && (this.size === 0 || this.compare(this.size - 1, source, start, end) < 0))
			return this.append(source, start, end, tag);
		const slots = (this.slots ??= this.slotsOfAll());
		const mask = slots.length - 1;
		const hash = hashOf(source, start, end);
		let slot = hash & mask;
		for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
			if ((slots[slot] ^ hash) & ~mask) continue;
			const code = (slots[slot] & mask) - 1;
			if (this.compare(code, source, start, end) === 0) return code;
		}
		slots[slot] = (hash & ~mask) | (this.size + 1);
		return this.append(source, start, end, tag);
	}

	/** Frees the hash table. Nothing can be added afterwards. */
	close(): void {
		this.slots = new Int32Array(0);
	}

	private slotsOfAll(): Int32Array {
		const slots = new Int32Array(slotCountFor(this.capacity));
		const mask = slots.length - 1;
		for (let code = 0; code < this.size; code++) {
			const hash = hashOf(this.bytes, this.starts[code], this.starts[code + 1] - 1);
			let slot = hash & mask;
			while (slots[slot] !== 0) slot = (slot + 1) & mask;
			slots[slot] = (hash & ~mask) | (code + 1);
		}
		return slots;
	}
}

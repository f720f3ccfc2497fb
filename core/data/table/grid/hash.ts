import { mixWord } from '../../../common/hash';

const { imul } = Math;
// Random, so that no file can be made to collide. Codes do not depend on it.
export const SEED = (Math.random() * 2 ** 32) | 0;

export function hashOf(bytes: Uint8Array, start: number, end: number): number {
	let hash = SEED;
	for (let at = start; at < end; at++) hash = imul(hash ^ bytes[at], 0x01000193);
	return mixWord(hash, 0);
}

/** The length of an open-addressed table that `count` entries fill less than half. */
export const slotCountFor = (count: number): number => 2 ** Math.ceil(Math.log2(count * 2 + 2));

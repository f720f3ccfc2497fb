const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

/** Folds a 32-bit word into a hash, so that each of its bits moves every bit of the result. */
export function mixWord(hash: number, word: number): number {
	const mixed = Math.imul(hash ^ word, 0x85ebca6b);
	const again = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
	return again ^ (again >>> 16);
}

/** Equal numbers mix alike: so do 0 and -0, and all NaNs. */
export function mixNumber(hash: number, value: number): number {
	number[0] = Number.isNaN(value) ? Infinity : value + 0;
	return mixWord(mixWord(hash, halves[1]), halves[0]);
}

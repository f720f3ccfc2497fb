const MAX_SCALE = 1e6;

export interface Magnitude {
	/** The power of ten that makes every value whole, or 0 if there is none. */
	scale: number;
	/** The total of the values without their signs. */
	absoluteSum: number;
	largest: number;
}

export function magnitudeOf(values: ArrayLike<number>): Magnitude {
	let scale = 1;
	let absoluteSum = 0;
	let largest = 0;
	for (let index = 0; index < values.length; index++) {
		const size = Math.abs(values[index]);
		if (Number.isNaN(size)) continue;
		absoluteSum += size;
		if (size > largest) largest = size;
		while (scale > 0 && !isWhole(size * scale)) scale = scale < MAX_SCALE ? scale * 10 : 0;
	}
	return { scale, absoluteSum, largest };
}

/**
 * Most amounts are short decimals, so their totals can be rounded back to the exact decimal,
 * as long as they stay within the 15 digits that a double holds.
 */
export function totalsScale({ scale, absoluteSum }: Magnitude): number {
	return absoluteSum * scale < 1e15 ? scale : 0;
}

/** Spreadsheets leave noise in the last bits, such as 32370.000000000004. */
function isWhole(value: number): boolean {
	return Math.abs(value - Math.round(value)) <= Math.min(value * 1e-15, 0.01);
}

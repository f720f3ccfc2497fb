/**
 * What `sum + value` lost to rounding when it gave `next` (Knuth's two-sum). Keeping these losses
 * beside a total makes it as exact as twice the precision would, so the order of rows cannot show.
 */
export function roundingLoss(sum: number, value: number, next: number): number {
	const part = next - sum;
	return sum - (next - part) + (value - part);
}

/** Drops the binary noise past the 15 digits that a double holds: 0.1 + 0.2 gives 0.3. */
export function withoutNoise(value: number): number {
	return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

/** A compensated total for each of `size` groups. */
export class Sums {
	private readonly totals: Float64Array;
	private readonly losses: Float64Array;

	constructor(size: number) {
		this.totals = new Float64Array(size);
		this.losses = new Float64Array(size);
	}

	add(group: number, value: number): void {
		const total = this.totals[group];
		const next = total + value;
		this.losses[group] += roundingLoss(total, value, next);
		this.totals[group] = next;
	}

	get(group: number): number {
		return withoutNoise(this.totals[group] + this.losses[group]);
	}
}

/** The compensated total of the values that are not NaN. */
export function sumOf(values: ArrayLike<number>): number {
	let total = 0;
	let loss = 0;
	for (let index = 0; index < values.length; index++) {
		const value = values[index];
		if (Number.isNaN(value)) continue;
		const next = total + value;
		loss += roundingLoss(total, value, next);
		total = next;
	}
	return withoutNoise(total + loss);
}

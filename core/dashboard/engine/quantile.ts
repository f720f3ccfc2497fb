/** Interpolates between the two nearest ranks, as a spreadsheet's PERCENTILE does. */
function interpolate(count: number, fraction: number, atRank: (rank: number) => number): number {
	if (count === 0) return NaN;
	const position = (count - 1) * fraction;
	const rank = Math.floor(position);
	const low = atRank(rank);
	return position === rank ? low : low + (atRank(rank + 1) - low) * (position - rank);
}

/** Quantiles at ascending `fractions`, in linear time. Reorders `values`, which hold no NaN. */
export function quantiles(values: Float64Array, fractions: number[]): number[] {
	let placed = -1;
	const atRank = (rank: number): number => {
		if (rank > placed) select(values, placed + 1, rank);
		placed = Math.max(placed, rank);
		return values[rank];
	};
	return fractions.map((fraction) => interpolate(values.length, fraction, atRank));
}

/** The same, where `values[i]` occurs `counts[i]` times. */
export function weightedQuantiles(
	values: Float64Array,
	counts: Float64Array,
	fractions: number[],
): number[] {
	const order = Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
	const total = counts.reduce((sum, count) => sum + count, 0);
	const atRank = (rank: number): number => {
		let passed = 0;
		return values[order.find((index) => (passed += counts[index]) > rank) as number];
	};
	return fractions.map((fraction) => interpolate(total, fraction, atRank));
}

export function median(values: ArrayLike<number>): number {
	return quantiles(Float64Array.from(values), [0.5])[0];
}

/** Puts the value of `rank` in its sorted place, given that all before `from` are smaller. */
function select(values: Float64Array, from: number, rank: number): void {
	if (rank === from) {
		let least = from;
		for (let index = from; index < values.length; index++) {
			if (values[index] < values[least]) least = index;
		}
		[values[from], values[least]] = [values[least], values[from]];
		return;
	}
	let left = from;
	let right = values.length - 1;
	// Scattered pivots keep sorted and hill-shaped columns from taking quadratic time.
	for (let seed = 1; left < right; seed = (seed * 48_271) % 2_147_483_647) {
		const pivot = values[left + (seed % (right - left + 1))];
		let low = left;
		let high = right;
		while (low <= high) {
			while (values[low] < pivot) low++;
			while (values[high] > pivot) high--;
			if (low > high) break;
			const moved = values[low];
			values[low++] = values[high];
			values[high--] = moved;
		}
		if (rank <= high) right = high;
		else if (rank >= low) left = low;
		else return;
	}
}

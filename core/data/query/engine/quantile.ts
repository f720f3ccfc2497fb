import { memo } from '../../../common/memo';

const BUCKETS = 4096;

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
	const byBucket = values.length > 16 * BUCKETS && bucketFinder(values);
	if (byBucket) return fractions.map((fraction) => interpolate(values.length, fraction, byBucket));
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

/** Counting values into ranges is several times faster than comparing them; one range is sorted. */
function bucketFinder(values: Float64Array): ((rank: number) => number) | null {
	let low = Infinity;
	let high = -Infinity;
	for (let index = 0; index < values.length; index++) {
		if (values[index] < low) low = values[index];
		if (values[index] > high) high = values[index];
	}
	const perUnit = (BUCKETS - 1) / (high - low);
	if (!(perUnit > 0 && perUnit < Infinity)) return null;
	const counts = countInBuckets(values, low, perUnit);
	// One far value puts all the others in one range.
	if (counts.some((count) => count > values.length / 4)) return null;
	const sorted = new Map<number, Float64Array>();
	return (rank) => {
		let bucket = 0;
		let before = 0;
		while (before + counts[bucket] <= rank) before += counts[bucket++];
		const members = (): Float64Array =>
			membersOf(values, low, perUnit, bucket, new Float64Array(counts[bucket])).sort();
		return memo(sorted, bucket, members)[rank - before];
	};
}

function countInBuckets(values: Float64Array, low: number, perUnit: number): Int32Array {
	const counts = new Int32Array(BUCKETS);
	for (let index = 0; index < values.length; index++)
		counts[((values[index] - low) * perUnit) | 0]++;
	return counts;
}

function membersOf(
	values: Float64Array,
	low: number,
	perUnit: number,
	bucket: number,
	into: Float64Array,
): Float64Array {
	let count = 0;
	for (let index = 0; index < values.length; index++) {
		if ((((values[index] - low) * perUnit) | 0) === bucket) into[count++] = values[index];
	}
	return into;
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

import { roundingLoss, sumOf, withoutNoise } from '../../common/sum';
import { countDistinct } from './distinct';

/** Over the cells that are present. With none, the figures are NaN or infinite. */
export interface NumberStats {
	count: number;
	distinct: number;
	min: number;
	max: number;
	sum: number;
	mean: number;
	/** Of a sample: divided by one less than the count. */
	std: number;
	isWhole: boolean;
	/** No value has more than two decimals. */
	isCents: boolean;
}

export function rangeOf(values: Float64Array): { count: number; min: number; max: number } {
	let count = 0;
	let min = Infinity;
	let max = -Infinity;
	for (let row = 0; row < values.length; row++) {
		const value = values[row];
		if (Number.isNaN(value)) continue;
		count++;
		if (value < min) min = value;
		if (value > max) max = value;
	}
	return { count, min: min + 0, max: max + 0 };
}

export function numberStats(values: Float64Array): NumberStats {
	const { count, min, max } = rangeOf(values);
	const sum = sumOf(values);
	const mean = withoutNoise(sum / count) + 0;
	const isWhole = hasOnlyMultiples(values, 1, 0);
	return {
		count,
		distinct: countDistinct(values, { min, max }, isWhole ? 1 : 0.01),
		min,
		max,
		sum,
		mean,
		std: min < max ? withoutNoise(Math.sqrt(squaredDeviations(values, mean) / (count - 1))) : 0,
		isWhole,
		isCents: isWhole || hasOnlyMultiples(values, 100, 1e-4),
	};
}

function hasOnlyMultiples(values: Float64Array, perUnit: number, tolerance: number): boolean {
	for (let row = 0; row < values.length; row++) {
		const scaled = values[row] * perUnit;
		if (Math.abs(scaled - Math.floor(scaled + 0.5)) > tolerance) return false;
	}
	return true;
}

function squaredDeviations(values: Float64Array, mean: number): number {
	let total = 0;
	let loss = 0;
	for (let row = 0; row < values.length; row++) {
		const square = (values[row] - mean) * (values[row] - mean);
		if (Number.isNaN(square)) continue;
		const next = total + square;
		loss += roundingLoss(total, square, next);
		total = next;
	}
	return total + loss;
}

/** For a column with few different values: the rows that hold each. */
export function tallyNumbers(values: Float64Array): { value: number; rows: number }[] {
	const tally = new Map<number, { value: number; rows: number }>();
	for (let row = 0; row < values.length; row++) {
		const value = values[row] + 0;
		if (Number.isNaN(value)) continue;
		const entry = tally.get(value);
		if (entry) entry.rows++;
		else tally.set(value, { value, rows: 1 });
	}
	return [...tally.values()].sort((a, b) => b.rows - a.rows || a.value - b.value);
}

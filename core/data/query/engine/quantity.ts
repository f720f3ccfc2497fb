import type { Grouping, MeasureAggregation } from '../types';
import type { Quantity } from './types';

export const ROWS: Quantity = { column: null, aggregation: 'count' };

/** Parts add up to the whole, across categories. */
export function addsUp({ aggregation }: Quantity): boolean {
	return aggregation === 'sum' || aggregation === 'count' || aggregation === 'latest';
}

/** Parts add up across time too, so a longer period holds more. */
export function accumulates({ aggregation }: Quantity): boolean {
	return aggregation === 'sum' || aggregation === 'count';
}

/** An average or a rate: a total over a count. */
export function isMean({ aggregation }: Quantity): boolean {
	return aggregation === 'average' || aggregation === 'share';
}

/** These cannot be had from totals: units must keep different values apart. */
export function needsEachValue({ aggregation }: Quantity): boolean {
	return aggregation === 'median' || aggregation === 'p95' || aggregation === 'distinct';
}

/** The same cells, one by one, as a histogram or a scatter takes them. */
export function eachValue({ column, since, times, where }: Quantity): Quantity {
	return { column, since, times, where, aggregation: 'median' };
}

const SAME_INPUT: Partial<Record<MeasureAggregation, MeasureAggregation>> = {
	average: 'sum',
	p95: 'median',
};

/** Equal for quantities that one `Input` serves. */
export function inputKey(quantity: Quantity): string {
	const { column, aggregation, since, times, where = [], matching } = quantity;
	return JSON.stringify([
		column,
		SAME_INPUT[aggregation] ?? aggregation,
		since,
		times,
		where,
		matching,
	]);
}

export function isSameQuantity(a: Quantity, b: Quantity): boolean {
	return a.aggregation === b.aggregation && inputKey(a) === inputKey(b);
}

export function groupingKey(grouping: Grouping): string {
	const { column, step, part } = grouping;
	return `${part ? `${part}-of` : (step ?? 'value')} ${column}`;
}

import type { Grouping, Category } from './types';
import { aggregate, keyAxis, total } from './engine/aggregate';
import { categoryOf, keyText } from './engine/labels';
import { median } from './engine/quantile';
import {
	addsUp,
	aggregationOf,
	goesByDate,
	isConditional,
	isMean,
	quantityOf,
	ROWS,
	termsOf,
} from './engine/quantity';
import { ratioParts } from './engine/ratio';
import type { Axis, Quantity } from './engine/types';
import type { Scope } from './scope';
import { formulaOfTerm } from './formula/terms';
import { sumOf } from '../../common/sum';

export interface CategoryAxis {
	axis: Axis;
	categories: Category[];
}

/** One value of a dimension. `key` is its index among the source's keys, or -1 for the blank. */
export interface Segment {
	key: number;
	value: number;
	/** The rows that `value` rests on. */
	count: number;
	/** Of a ratio of totals: its denominator. */
	weight?: number;
}

const OTHER_KEY = '__other__';
const ENOUGH_ROWS = 5;
/** Of the mean weight. */
const SLIGHT_WEIGHT = 0.1;

/** The values of a dimension that have rows and a figure, in no meaningful order. */
export function segmentsOf({ source }: Scope, grouping: Grouping, quantity: Quantity): Segment[] {
	const axis = keyAxis(source, grouping);
	const { values, counts } = aggregate(source, quantity, [axis]);
	const rows = isConditional(quantity) ? counts : aggregate(source, ROWS, [axis]).counts;
	const ratio = isMean(quantity) ? undefined : ratioParts(quantity);
	const weights = ratio && aggregate(source, ratio.denominator, [axis]).values;
	const segments: Segment[] = [];
	for (let slot = 0; slot < axis.size; slot++) {
		if (rows[slot] === 0 || Number.isNaN(values[slot])) continue;
		segments.push({
			key: slot - 1,
			value: values[slot],
			count: counts[slot],
			weight: weights?.[slot],
		});
	}
	return segments;
}

/** Whether its values for a grouping are parts of a whole: not so where an order has lines in two. */
export function addsUpBy({ source }: Scope, grouping: Grouping, quantity: Quantity): boolean {
	if (!addsUp(quantity)) return false;
	return termsOf(quantity).every((term) => {
		if (!term.key && !goesByDate(term)) return true;
		const part = quantityOf(formulaOfTerm(term));
		const parts = aggregate(source, part, [keyAxis(source, grouping)]).values;
		const whole = total(source, part);
		return !(Math.abs(sumOf(parts) - whole) > 1e-9 * Math.abs(whole));
	});
}

/** The `count` segments of greatest `score`, best first. Ties go by name, never by row order. */
export function best(
	{ source }: Scope,
	grouping: Grouping,
	segments: Segment[],
	count: number,
	score: (segment: Segment) => number,
): Segment[] {
	const cutoff = Float64Array.from(segments, score).sort()[segments.length - count] ?? -Infinity;
	return segments
		.filter((segment) => score(segment) >= cutoff)
		.map((segment) => ({ segment, name: keyText(source, grouping, segment.key) }))
		.sort((a, b) => score(b.segment) - score(a.segment) || (a.name < b.name ? -1 : 1))
		.slice(0, count)
		.map(({ segment }) => segment);
}

/** An average of one or two rows tops any ranking by luck, so it is not ranked with the rest. */
export function rankable(segments: Segment[], quantity: Quantity): Segment[] {
	if (addsUp(quantity) || aggregationOf(quantity) === 'distinct') return segments;
	const enough = Math.min(ENOUGH_ROWS, median(segments.map(({ count }) => count)));
	// Nor is one click on two impressions.
	const least = (SLIGHT_WEIGHT * sumOf(segments.map(({ weight = 0 }) => weight))) / segments.length;
	return segments.filter(({ count, weight = least }) => count >= enough && weight >= least);
}

/**
 * At most `limit` categories, in their natural order or the largest first, the rest as "Other".
 * With `isScale`, numbers ascend; otherwise they are codes, and are ranked like names.
 */
export function categoryAxis(
	scope: Scope,
	grouping: Grouping,
	quantity: Quantity,
	limit: number,
	isScale = false,
): CategoryAxis {
	const { source, t } = scope;
	const segments = segmentsOf(scope, grouping, quantity);
	const hasTail = !grouping.part && segments.length > limit;
	// A large loss matters as much as a large gain.
	const weight =
		(hasTail && weightOfRatio(scope, grouping, quantity)) ||
		(({ value }: Segment): number => (addsUp(quantity) ? Math.abs(value) : value));
	const shown = hasTail
		? best(
				scope,
				grouping,
				rankable(segments, quantity).filter(({ value }) => value !== 0 || !addsUp(quantity)),
				Math.max(1, limit - 1),
				weight,
			)
		: segments;
	const ordered = inOrder(
		scope,
		grouping,
		shown,
		Boolean(grouping.part) || (isScale && !hasTail && !grouping.order),
	);

	const categories = ordered.map(({ key }) => categoryOf(source, grouping, key, t));
	const slotOf = keyAxis(source, grouping).slotOf.fill(hasTail ? ordered.length : -1);
	ordered.forEach(({ key }, slot) => (slotOf[key + 1] = slot));
	if (hasTail) {
		const usual = t('common.other');
		const isTaken = categories.some(({ label }) => label === usual || /^others?$/i.test(label));
		categories.push({
			key: OTHER_KEY,
			label: isTaken ? t('common.allTheRest') : usual,
			other: true,
		});
	}
	return { categories, axis: { grouping, slotOf, size: categories.length } };
}

/** A campaign that spent a dollar has the best return, so a ratio is shown for the largest groups. */
function weightOfRatio(
	{ source }: Scope,
	grouping: Grouping,
	quantity: Quantity,
): ((segment: Segment) => number) | undefined {
	const ratio = !isMean(quantity) && ratioParts(quantity);
	if (!ratio) return undefined;
	const { values } = aggregate(source, ratio.denominator, [keyAxis(source, grouping)]);
	return ({ key }) => Math.abs(values[key + 1]);
}

function inOrder(
	scope: Scope,
	grouping: Grouping,
	shown: Segment[],
	mayAscend: boolean,
): Segment[] {
	const { source } = scope;
	const isAscending = source.keys(grouping) instanceof Float64Array && mayAscend;
	const places = new Map(grouping.order?.map((value, place) => [String(value), place]));
	const placeOf = ({ key }: Segment): number => {
		if (key < 0) return Number.MAX_SAFE_INTEGER;
		return isAscending ? key : (places.get(keyText(source, grouping, key)) ?? places.size);
	};
	const largestFirst = best(scope, grouping, shown, shown.length, ({ value }) => value);
	return largestFirst.sort((a, b) => placeOf(a) - placeOf(b));
}

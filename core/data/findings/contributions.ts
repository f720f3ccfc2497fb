import { sumOf, withoutNoise } from '../../common/sum';
import type { Measure } from '../query/types';
import { addsUpBy, best, type Segment } from '../query/categories';
import { aggregate, keyAxis } from '../query/engine/aggregate';
import { keyCountOf } from '../query/engine/encode';
import { categoryOf } from '../query/engine/labels';
import { addsUp, columnsRead, isMean } from '../query/engine/quantity';
import type { TableScope } from '../plan/table-scope';
import type { Comparison } from '../query/time/comparison';

export interface Explanation {
	column: string;
	/** Those that pushed the way the whole went, strongest first; `value` is the contribution. */
	leaders: Segment[];
	all: Segment[];
	/** How much more of the change the first leader made than its size would explain. */
	excess: number;
}

type Stretches = Pick<Comparison, 'axis' | 'divisors' | 'previous' | 'current'>;

const MOST_LISTED = 8;
const MOST_SEGMENTS = 100_000;

/** A measure says nothing new about a column that it is defined by, nor by one that counts it twice. */
export function dimensionsFor(scope: TableScope, measure: Measure): string[] {
	const { plan, source } = scope;
	const own = columnsRead(measure);
	return plan.roles.dimensions
		.filter(
			(column) => !own.includes(column) && keyCountOf(source.keys({ column })) <= MOST_SEGMENTS,
		)
		.filter((column) => !addsUp(measure) || addsUpBy(scope, { column }, measure));
}

/** The dimension that tells best who made a change. Medians and the like do not divide so. */
export function bestExplanation(
	scope: TableScope,
	measure: Measure,
	stretches: Stretches,
): Explanation | undefined {
	if (!addsUp(measure) && !isMean(measure)) return undefined;
	return dimensionsFor(scope, measure)
		.flatMap((column) => explain(scope, measure, stretches, column) ?? [])
		.sort((a, b) => b.excess - a.excess)[0];
}

function explain(
	scope: TableScope,
	measure: Measure,
	{ axis, divisors, previous, current }: Stretches,
	column: string,
): Explanation | null {
	const byKey = keyAxis(scope.source, { column });
	const { values, counts } = aggregate(scope.source, measure, [axis, byKey]);
	const rows = [0, 1].map((side) =>
		sumOf(counts.subarray(side * byKey.size, (side + 1) * byKey.size)),
	);
	// An average moves as a segment's own average does, and as its share of the rows does.
	const partOf = (side: number, slot: number): number => {
		const at = side * byKey.size + slot;
		if (counts[at] === 0) return 0;
		if (!isMean(measure)) return values[at] / divisors[side];
		return ((values[at] - previous) * counts[at]) / rows[side];
	};
	const all: Segment[] = [];
	for (let slot = 0; slot < byKey.size; slot++) {
		const count = counts[slot] + counts[byKey.size + slot];
		if (count > 0) all.push({ key: slot - 1, value: partOf(1, slot) - partOf(0, slot), count });
	}
	const change = current - previous;
	const pushing = all.filter(({ key, value }) => key >= 0 && value / change > 0);
	const leaders = best(scope, { column }, pushing, 2, ({ value }) => value / change);
	if (all.length < 2 || leaders.length === 0) return null;

	const [first] = leaders;
	const moved = sumOf(all.map(({ value }) => Math.abs(value)));
	const sizes = (addsUp(measure) ? values : counts).map((value) => Math.abs(value) || 0);
	const size = sizes[first.key + 1] / (sumOf(sizes.subarray(0, byKey.size)) || 1);
	const excess = Math.abs(first.value) / moved - size / 2;
	const isEnough = first.value / change >= 0.6;
	return { column, all, excess, leaders: isEnough ? [first] : leaders };
}

/** The largest either way, then all others as one, so that the list adds up to the change. */
export function contributionsOf(
	scope: TableScope,
	{ column, all }: Explanation,
	change: number,
): { segment: string; contribution: number }[] {
	const largest = best(scope, { column }, all, MOST_LISTED, ({ value }) => Math.abs(value));
	const contributions = largest.map(({ key, value }) => ({
		segment: categoryOf(scope.source, { column }, key, scope.t).label,
		contribution: withoutNoise(value),
	}));
	if (all.length === largest.length) return contributions;
	const rest = change - sumOf(largest.map(({ value }) => value));
	return [...contributions, { segment: scope.t('common.other'), contribution: withoutNoise(rest) }];
}

import { sumOf, withoutNoise } from '../../common/sum';
import type { Measure } from '../query/types';
import { addsUpBy, best, type Segment } from '../query/categories';
import { aggregate, keyAxis } from '../query/engine/aggregate';
import { keyCountOf } from '../query/engine/encode';
import { categoryOf } from '../query/engine/labels';
import { addsUp, columnsRead } from '../query/engine/quantity';
import type { TableScope } from '../plan/table-scope';
import type { Comparison } from '../query/time/comparison';
import { isRatio, ratioParts } from '../query/engine/ratio';
import { effectsOf, ratioChange, type RatioPart } from './ratio-change';

export interface Explanation {
	column: string;
	/** Those that pushed the way the whole went, strongest first; `value` is the contribution. */
	leaders: Segment[];
	all: Segment[];
	/** How much more of the change the first leader made than its size would explain. */
	excess: number;
	/** Of a ratio: what each segment's contribution is made of. */
	parts?: RatioPart[];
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
	if (!addsUp(measure) && !isRatio(measure)) return undefined;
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
	const ratio = ratioParts(measure);
	const parts = ratio && ratioChange(scope.source, ratio, axis, column);
	const all = parts
		? parts.map(({ key, own, mix, weights, count }) => ({
				key,
				value: own + mix,
				size: weights[0],
				count,
			}))
		: partsOfTotal(scope, measure, { axis, divisors }, column);
	const change = current - previous;
	const pushing = all.filter(({ key, value }) => key >= 0 && value / change > 0);
	const leaders = best(scope, { column }, pushing, 2, ({ value }) => value / change);
	if (all.length < 2 || leaders.length === 0) return null;

	const [first] = leaders;
	const moved = sumOf(all.map(({ value }) => Math.abs(value)));
	const sizes = all.map(({ size }) => Math.abs(size));
	const size = sizes[all.findIndex(({ key }) => key === first.key)] / (sumOf(sizes) || 1);
	const excess = Math.abs(first.value) / moved - size / 2;
	const isEnough = first.value / change >= 0.6;
	return { column, all, excess, parts, leaders: isEnough ? [first] : leaders };
}

/** Each segment's change, and its earlier size. */
function partsOfTotal(
	{ source }: TableScope,
	measure: Measure,
	{ axis, divisors }: Pick<Stretches, 'axis' | 'divisors'>,
	column: string,
): (Segment & { size: number })[] {
	const byKey = keyAxis(source, { column });
	const { values, counts } = aggregate(source, measure, [axis, byKey]);
	return Array.from({ length: byKey.size }, (_, slot) => {
		const [earlier, later] = [slot, byKey.size + slot].map((at) => values[at] || 0);
		const value = later / divisors[1] - earlier / divisors[0];
		return { key: slot - 1, value, size: earlier, count: counts[slot] + counts[byKey.size + slot] };
	}).filter(({ count }) => count > 0);
}

/** The largest either way, then all others as one, so that the list adds up to the change. */
export function contributionsOf(
	scope: TableScope,
	{ column, all, parts }: Explanation,
	change: number,
): { segment: string; contribution: number }[] {
	const largest = best(scope, { column }, all, MOST_LISTED, ({ value }) => Math.abs(value));
	const effects = (isOwn: (key: number) => boolean): object | undefined =>
		parts && effectsOf(parts.filter(({ key }) => isOwn(key)));
	const contributions = largest.map(({ key, value }) => ({
		segment: categoryOf(scope.source, { column }, key, scope.t).label,
		contribution: withoutNoise(value),
		...effects((each) => each === key),
	}));
	if (all.length === largest.length) return contributions;
	const rest = change - sumOf(largest.map(({ value }) => value));
	const ofRest = effects((each) => !largest.some(({ key }) => key === each));
	return [
		...contributions,
		{ segment: scope.t('common.other'), contribution: withoutNoise(rest), ...ofRest },
	];
}

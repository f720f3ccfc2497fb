import { sumOf, withoutNoise } from '../../common/sum';
import type { Measure } from '../../plan/types';
import { best, type Segment } from '../categories';
import { differenceText, toneOf } from '../change';
import { aggregate, keyAxis } from '../engine/aggregate';
import { categoryOf } from '../engine/labels';
import { addsUp, isMean } from '../engine/quantity';
import type { TableScope } from '../table-scope';
import { compareLatest, type Comparison } from '../time/comparison';
import { overTime, type Timeline } from '../time/timeline';
import { listed } from '../words';
import { amount, changeText, columnName, columnsOf, isNotable, relativeChange } from './phrases';
import { segmentName } from './phrases';
import { robustSpread } from './statistics';
import { strength, type Finding } from './types';

interface Explanation {
	column: string;
	/** Those that pushed the way the whole went, strongest first; `value` is the contribution. */
	leaders: Segment[];
	all: Segment[];
	/** How much more of the change the first leader made than its size would explain. */
	excess: number;
}

const MOST_LISTED = 8;
const FEWEST_ROWS = 10;

/** Which segments made the latest change. Their contributions add up to it. */
export function findDriver(scope: TableScope, measure: Measure, columns: string[]): Finding[] {
	const timeline = scope.trendTimeline();
	if (!timeline || !(addsUp(measure) || isMean(measure))) return [];
	const comparison = compareLatest(scope.source, measure, timeline, scope.locale);
	if (!comparison || !isNotable(measure, comparison.previous, comparison.current)) return [];
	const { counts } = aggregate(scope.source, measure, [comparison.axis]);
	if (measure.aggregation === 'count' && counts[0] + counts[1] < FEWEST_ROWS) return [];
	const [explanation] = columns
		.flatMap((column) => explain(scope, measure, comparison, column) ?? [])
		.sort((a, b) => b.excess - a.excess);
	if (!explanation) return [];
	return [
		describe(
			scope,
			measure,
			comparison,
			explanation,
			isUnusual(scope, measure, timeline, comparison),
		),
	];
}

function explain(
	scope: TableScope,
	measure: Measure,
	{ axis, divisors, previous, current }: Comparison,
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
	const excess = Math.abs(first.value) / moved - first.count / (rows[0] + rows[1]) / 2;
	const isEnough = first.value / change >= 0.6;
	return { column, all, excess, leaders: isEnough ? [first] : leaders };
}

/** Whether the change is larger than the usual one from a period to the next. */
function isUnusual(
	{ source }: TableScope,
	measure: Measure,
	timeline: Timeline,
	{ previous, current, divisors, length, lastIndex }: Comparison,
): boolean {
	const { values } = overTime(source, measure, timeline.axis);
	const earlier = Array.from(values.subarray(1, lastIndex - length + 1));
	const moves = earlier
		.slice(length)
		.map((value, index) => value - earlier[index])
		.filter((move) => !Number.isNaN(move));
	if (moves.length < 4) return true;
	const spread = robustSpread(moves) * Math.sqrt(addsUp(measure) ? length : 1 / length);
	return Math.abs(current - previous) * divisors[1] > 2 * spread;
}

function describe(
	scope: TableScope,
	measure: Measure,
	{ previous, current, names, per, basis }: Comparison,
	{ column, leaders, all }: Explanation,
	unusual: boolean,
): Finding {
	const { source, locale } = scope;
	const change = current - previous;
	const categoryAt = (key: number): ReturnType<typeof categoryOf> =>
		categoryOf(source, { column }, key, locale);
	const nameOf = ({ key }: Segment): string => segmentName(scope, column, categoryAt(key));
	const signed = (value: number): string =>
		`${value < 0 ? '-' : '+'}${differenceText(value, measure.format, locale)}`;
	const [verb, way] = change > 0 ? ['rose', 'rise'] : ['fell', 'fall'];
	const unit = per ? ` per ${per}` : '';
	const facts = {
		measure: measure.label + unit,
		[way]: changeText(scope, measure, previous, current),
		from: amount(scope, measure, previous),
		to: amount(scope, measure, current),
		earlier_period: names[0],
		latest_period: names[1],
		segment: nameOf(leaders[0]),
		contribution: signed(leaders[0].value),
		whole_change: signed(change),
	};
	const rest = change - sumOf(leaders.map(({ value }) => value));
	const parts = listed(leaders.map((leader) => `${nameOf(leader)} (${signed(leader.value)})`));
	const isRestFlat = Math.abs(rest) < Math.abs(change) * 0.005;
	const others = isRestFlat ? 'the rest were level' : `the rest came to ${signed(rest)}`;
	const tone = toneOf(measure, change);
	const listedSegments = best(scope, { column }, all, MOST_LISTED, ({ value }) => Math.abs(value));
	const contributions = listedSegments.map(({ key, value }) => ({
		segment: categoryAt(key).label,
		contribution: withoutNoise(value),
	}));
	if (all.length > MOST_LISTED) {
		const contribution = withoutNoise(change - sumOf(listedSegments.map(({ value }) => value)));
		contributions.push({ segment: 'Other', contribution });
	}
	const advice = {
		title: `${tone === 'good' ? 'Build on' : 'Look into'} the ${way} in ${facts.segment}`,
		text: `Ask what happened with ${facts.segment} in ${names[1]}: it moved ${facts.measure} by ${facts.contribution}, against a net change of ${facts.whole_change}.`,
	};
	return {
		...{ kind: 'driver', facts, columns: columnsOf(measure, column) },
		...(unusual ? { tone, advice } : { tone: 'neutral' }),
		text: `${facts.measure} ${verb} by ${facts[way]} from ${names[0]} to ${names[1]} (${facts.from} to ${facts.to})${unusual ? '' : ', within its usual swing'}; by ${columnName(scope, column)}, ${parts} moved it most, and ${others}.`,
		score: (unusual ? 58 : 22) + 30 * strength(relativeChange(measure, previous, current), 0.25),
		figures: {
			...{ measure: facts.measure, dimension: column, basis, previous, current },
			...{ change: withoutNoise(change), contributions },
		},
	};
}

import { sumOf, withoutNoise } from '../../common/sum';
import type { Measure } from '../query/types';
import type { Segment } from '../query/categories';
import { differenceText, toneOf } from './change';
import { aggregate } from '../query/engine/aggregate';
import { categoryOf } from '../query/engine/labels';
import { addsUp, aggregationOf, isMean } from '../query/engine/quantity';
import type { TableScope } from '../plan/table-scope';
import { compareLatest, type Comparison } from '../query/time/comparison';
import { overTime, type Timeline } from '../query/time/timeline';
import { listed } from '../language/words';
import { amount, changeText, columnsOf, isNotable, relativeChange, segmentName } from './phrases';
import { bestExplanation, contributionsOf, type Explanation } from './contributions';
import { robustSpread } from './statistics';
import { strength, type Finding } from './types';

const FEWEST_COUNTED = 8;
const FEWEST_SUMMED = 2;

/** Which segments made the latest change. Their contributions add up to it. */
export function findDriver(scope: TableScope, measure: Measure): Finding[] {
	const timeline = scope.trendTimeline();
	if (!timeline) return [];
	const comparison = compareLatest(scope.source, measure, timeline, scope.locale);
	if (!comparison || !isNotable(measure, comparison.previous, comparison.current)) return [];
	const { counts } = aggregate(scope.source, measure, [comparison.axis]);
	const fewest = aggregationOf(measure) === 'count' ? FEWEST_COUNTED : FEWEST_SUMMED;
	if (Math.max(counts[0], counts[1]) < fewest || counts[0] === 0) return [];
	const explanation = bestExplanation(scope, measure, comparison);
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

/** Whether the change is larger than the usual one between periods; null with too little history. */
function isUnusual(
	{ source }: TableScope,
	measure: Measure,
	timeline: Timeline,
	{ previous, current, divisors, length, lastIndex }: Comparison,
): boolean | null {
	const { values } = overTime(source, measure, timeline.axis);
	const earlier = Array.from(values.subarray(1, lastIndex - length + 1));
	const moves = earlier
		.slice(length)
		.map((value, index) => value - earlier[index])
		.filter((move) => !Number.isNaN(move));
	if (moves.length < 4) return null;
	const spread = robustSpread(moves) * Math.sqrt(addsUp(measure) ? length : 1 / length);
	return Math.abs(current - previous) * divisors[1] > 2 * spread;
}

function describe(
	scope: TableScope,
	measure: Measure,
	{ previous, current, names, per, basis, preposition }: Comparison,
	explanation: Explanation,
	unusual: boolean | null,
): Finding {
	const { source, locale } = scope;
	const { column, leaders } = explanation;
	const change = current - previous;
	const nameOf = ({ key }: Segment): string =>
		segmentName(scope, column, categoryOf(source, { column }, key, locale));
	// Cents are noise beside thousands.
	const sizeOf = (value: number): string =>
		differenceText(Math.abs(change) >= 1000 ? Math.round(value) : value, measure.format, locale);
	const moved = (value: number): string =>
		isMean(measure)
			? `${value > 0 ? 'adding' : 'taking off'} ${sizeOf(value)}`
			: `${value > 0 ? 'up' : 'down'} ${sizeOf(value)}`;
	const [verb, way] = change > 0 ? ['rose', 'rise'] : ['fell', 'fall'];
	const facts = {
		measure: per ? `${measure.label} per ${per}` : measure.label,
		[way]: changeText(scope, measure, previous, current),
		from: amount(scope, measure, previous),
		to: amount(scope, measure, current),
		when: `${preposition} ${names[1]}`,
		segment: nameOf(leaders[0]),
		contribution: sizeOf(leaders[0].value),
		net_change: sizeOf(change),
	};
	const rest = change - sumOf(leaders.map(({ value }) => value));
	const parts = leaders.map((leader) => `${nameOf(leader)} ${moved(leader.value)}`);
	if (Math.abs(rest) >= Math.abs(change) * 0.005) parts.push(`the rest ${moved(rest)}`);
	const tone = unusual === false ? 'neutral' : toneOf(measure, change);
	const advice = {
		title: `${tone === 'good' ? 'Build on' : 'Look into'} the ${way} in ${facts.segment}`,
		text: `Ask what happened in ${facts.segment} ${facts.when}: it accounts for ${facts.contribution} of a net ${way} of ${facts.net_change} in ${facts.measure}.`,
	};
	const size = strength(relativeChange(measure, previous, current), 0.25);
	return {
		...{ kind: 'driver', tone, facts, columns: columnsOf(measure, column) },
		...(unusual === false ? {} : { advice }),
		text: `${facts.measure} ${verb} by ${facts[way]} ${facts.when}, from ${facts.from} to ${facts.to}${unusual === false ? ' (an ordinary swing)' : ''}, with ${listed(parts)}.`,
		score: unusual === false ? 20 + 15 * size : (unusual ? 58 : 40) + 30 * size,
		figures: {
			...{ measure: facts.measure, dimension: column, basis, previous, current },
			change: withoutNoise(change),
			contributions: contributionsOf(scope, explanation, change),
		},
	};
}

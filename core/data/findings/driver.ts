import { sumOf, withoutNoise } from '../../common/sum';
import type { Measure } from '../query/types';
import type { Segment } from '../query/categories';
import { differenceText, toneOf } from './change';
import { aggregate } from '../query/engine/aggregate';
import { categoryOf, keyText } from '../query/engine/labels';
import { addsUp, aggregationOf, restricted } from '../query/engine/quantity';
import { isOneOf } from '../query/formula/simple';
import type { TableScope } from '../plan/table-scope';
import { compareLatest, type Comparison } from '../query/time/comparison';
import { overTime, type Timeline } from '../query/time/timeline';
import { amount, changeText, columnsOf, isNotable, relativeChange, segmentName } from './facts';
import { bestExplanation, contributionsOf, type Explanation } from './contributions';
import { isOfNewcomer, isOfOneRow } from './newcomers';
import { robustSpread } from './statistics';
import { strength, type Finding } from './types';
import { isRatio } from '../query/engine/ratio';
import { effectsOf, findMix } from './ratio-change';

const FEWEST_COUNTED = 8;
const FEWEST_SUMMED = 2;
const FEWEST_ROWS = 20;
const USUAL_SPREADS = 2;
/** More, since the segment was picked for its change. */
const SEGMENT_SPREADS = 4;

/** Which segments made the latest change. Their contributions add up to it. */
export function findDriver(scope: TableScope, measure: Measure): Finding[] {
	const timeline = scope.trendTimeline();
	if (!timeline) return [];
	const comparison = compareLatest(scope.source, measure, timeline, scope.t);
	if (!comparison || !isNotable(measure, comparison.previous, comparison.current)) return [];
	if (isOfNewcomer(scope, timeline, comparison) || isOfOneRow(scope, measure, timeline, comparison))
		return [];
	const { counts } = aggregate(scope.source, measure, [comparison.axis]);
	const fewest = aggregationOf(measure) === 'count' ? FEWEST_COUNTED : FEWEST_SUMMED;
	if (Math.max(counts[0], counts[1]) < fewest || counts[0] === 0) return [];
	// A few days tell nothing of what is usual.
	if (timeline.calendar.cadence === 'day' && scope.rowCount < FEWEST_ROWS) return [];
	const explanation = bestExplanation(scope, measure, comparison);
	if (!explanation) return [];
	// A swing like those before it is no finding.
	const unusual = isUnusual(scope, measure, timeline, comparison, USUAL_SPREADS);
	if (unusual === false && !hasOddLeader(scope, measure, timeline, explanation)) return [];
	const finding = describeDriver(scope, measure, comparison, explanation, unusual);
	return [finding, ...findMix(scope, measure, explanation, { ...comparison, ...finding })];
}

/** One segment's leap can hide in the swings of the whole. */
function hasOddLeader(
	scope: TableScope,
	measure: Measure,
	timeline: Timeline,
	{ column, leaders }: Explanation,
): boolean {
	const { source, t } = scope;
	if (source.column(column).kind !== 'text') return false;
	const own = restricted(measure, isOneOf(column, [keyText(source, { column }, leaders[0].key)]));
	const comparison = compareLatest(source, own, timeline, t);
	return (
		comparison !== null && isUnusual(scope, own, timeline, comparison, SEGMENT_SPREADS) === true
	);
}

/** Whether the change is larger than the usual one between periods; null with too little history. */
function isUnusual(
	{ source }: TableScope,
	measure: Measure,
	timeline: Timeline,
	{ previous, current, divisors, length, lastIndex }: Comparison,
	spreads: number,
): boolean | null {
	const { values } = overTime(source, measure, timeline.axis);
	const earlier = Array.from(values.subarray(1, lastIndex - length + 1));
	const moves = earlier
		.slice(length)
		.map((value, index) => value - earlier[index])
		.filter((move) => !Number.isNaN(move));
	if (moves.length < 4) return null;
	const spread = robustSpread(moves) * Math.sqrt(addsUp(measure) ? length : 1 / length);
	return (
		Math.abs(current - previous) * divisors[1] > spreads * spread &&
		(spread > 0 || spreads === USUAL_SPREADS)
	);
}

export function describeDriver(
	scope: TableScope,
	measure: Measure,
	{ previous, current, per, basis, when }: Omit<Comparison, 'length' | 'lastIndex'>,
	explanation: Explanation,
	unusual: boolean | null,
): Finding {
	const { source, t } = scope;
	const { column, leaders } = explanation;
	const change = current - previous;
	const nameOf = ({ key }: Segment): string =>
		segmentName(scope, column, categoryOf(source, { column }, key, t));
	// Cents are noise beside thousands.
	const sizeOf = (value: number): string =>
		differenceText(Math.abs(change) >= 1000 ? Math.round(value) : value, measure.format, t);
	const [up, down] = isRatio(measure) ? ['adds', 'takes'] : ['up', 'down'];
	const moved = (value: number): { way: string; amount: string } => ({
		way: value > 0 ? up : down,
		amount: sizeOf(value),
	});
	const way = change > 0 ? 'rise' : 'fall';
	const changed = changeText(scope, measure, previous, current);
	const facts = {
		measure: per ? t('time.per', { measure: measure.label, per }) : measure.label,
		[way]: changed,
		from: amount(scope, measure, previous),
		to: amount(scope, measure, current),
		when,
		segment: nameOf(leaders[0]),
		contribution: sizeOf(leaders[0].value),
		net_change: sizeOf(change),
	};
	const rest = change - sumOf(leaders.map(({ value }) => value));
	const parts = leaders.map((leader) =>
		t('findings.part', { segment: nameOf(leader), ...moved(leader.value) }),
	);
	if (Math.abs(rest) >= Math.abs(change) * 0.005) parts.push(t('findings.restPart', moved(rest)));
	const tone = toneOf(measure, change);
	const said = { ...facts, way, change: changed };
	const size = strength(relativeChange(measure, previous, current), 0.25);
	return {
		...{ kind: 'driver', tone, facts, columns: columnsOf(measure, column) },
		text: t('findings.driver', { ...said, parts: t.list(parts) }),
		score: (unusual ? 58 : 40) + 30 * size,
		figures: {
			...{ measure: facts.measure, dimension: column, basis, previous, current },
			change: withoutNoise(change),
			...(explanation.parts && effectsOf(explanation.parts)),
			contributions: contributionsOf(scope, explanation, change),
		},
	};
}

import type { Measure } from '../query/types';
import { toneOf } from './change';
import { median } from '../query/engine/quantile';
import { accumulates, aggregationOf } from '../query/engine/quantity';
import type { Scope } from '../query/scope';
import type { Calendar } from '../query/time/calendar';
import { isFiner, isoOf, periodName, during } from '../query/time/periods';
import { cycleOf, cycleOffsets } from './cycles';
import { amount, columnsOf, isNotable, relativeChange } from './facts';
import { wholeSeries, type Point, type TimeSeries } from './series';
import { robustSpread, rounded, tTail } from './statistics';
import { FALSE_ALARM, strength, type Finding } from './types';

interface Deviation {
	/** In usual deviations; 0 unless the point stands out from both sides. */
	z: number;
	expected: number;
}

const FEWEST_PERIODS = 8;
const NEIGHBOURS = 4;
const NOTABLE_DEVIATION = 0.2;

/** The one period that stands out most: a day if there is one, since that says more. */
export function findTimeOutlier(
	scope: Scope,
	measure: Measure,
	calendar: Calendar,
	main: TimeSeries,
): Finding[] {
	const hasDays =
		calendar.cadence === 'day' && calendar.density >= 0.9 && isFiner('day', main.step);
	const candidates = hasDays ? [wholeSeries(scope, calendar, measure, 'day'), main] : [main];
	for (const series of candidates) {
		const finding = outlierIn(scope, measure, series, FALSE_ALARM / candidates.length);
		if (finding) return [finding];
	}
	return [];
}

function outlierIn(
	scope: Scope,
	measure: Measure,
	series: TimeSeries,
	risk: number,
): Finding | null {
	const { points } = series;
	if (points.length < FEWEST_PERIODS) return null;
	// Where most periods have no rows, each amount would pass for a spike.
	const hasRows = points.filter(({ count }) => count > 0).length >= points.length * 0.7;
	if (!hasRows && aggregationOf(measure) !== 'count') return null;
	const levels = points.map(({ level }) => level);
	const plain = deviations(series, measure, levels);
	// Amounts are skewed: a high day must be odd in proportion too, not only in size.
	const floor = median(levels) / 10;
	const logs = levels.map((level) => Math.log(level + floor));
	const isSkewed = floor > 0 && levels.every((level) => level >= 0);
	const inProportion = isSkewed ? deviations(series, measure, logs) : plain;
	// A median spread is as uncertain as a usual one from a third of the periods.
	const chanceOf = (z: number): number => points.length * tTail(z, Math.max(4, points.length / 3));
	const [odd] = points
		.map((point, index) => ({ point, ...plain[index], relative: inProportion[index].z }))
		.filter(({ z }) => Math.abs(z) > 3 && chanceOf(z) < risk)
		.filter(({ z, relative }) => z < 0 || (relative > 3.5 && chanceOf(relative) < 0.2))
		.filter(({ point, expected }) => isNotable(measure, expected, point.level))
		.filter(
			({ point, expected }) => relativeChange(measure, expected, point.level) >= NOTABLE_DEVIATION,
		)
		.sort((a, b) => Math.abs(b.z) - Math.abs(a.z));
	return odd ? describe(scope, measure, series, odd) : null;
}

/** Each value against its neighbours on either side, so that a step or a slope is no outlier. */
function deviations(series: TimeSeries, measure: Measure, values: number[]): Deviation[] {
	const cycle = cycleOf(series);
	const offsets = cycle && cycle.repeats >= 3 ? cycleOffsets(values, cycle) : values.map(() => 0);
	const plain = values.map((value, index) => value - offsets[index]);
	const sidesOf = (index: number): number[][] =>
		[
			plain.slice(Math.max(0, index - NEIGHBOURS), index),
			plain.slice(index + 1, index + 1 + NEIGHBOURS),
		].filter((side) => side.length > 0);
	// An average of few rows is expected to stray further.
	const weights = series.points.map(({ count }) => (accumulates(measure) ? 1 : Math.sqrt(count)));
	const usualWeight = median(weights);
	const weightAt = (index: number): number => Math.min(1, weights[index] / usualWeight);
	const expected = plain.map((_, index) => median(sidesOf(index).flat()));
	const spread = robustSpread(plain.map((value, at) => (value - expected[at]) * weightAt(at)));

	return plain.map((value, index) => {
		const sides = sidesOf(index);
		const references = sides.map(median);
		// At either end, a slope that simply goes on must not look like a jump.
		if (sides.length === 1) references.push(extended(index ? sides[0] : sides[0].toReversed()));
		const gaps = references.map((reference) => value - reference);
		const standsOut = gaps.every((gap) => gap > 0) || gaps.every((gap) => gap < 0);
		const gap = standsOut ? Math.sign(gaps[0]) * Math.min(...gaps.map(Math.abs)) : 0;

		const z = spread > 0 ? (gap * weightAt(index)) / spread : 0;
		const usual = expected[index] + offsets[index];
		const isFewRows = aggregationOf(measure) === 'count' && isChanceCount(series.points, index);
		return { z: isFewRows ? 0 : z, expected: usual };
	});
}

function extended(values: number[]): number {
	const moves = values.slice(1).map((value, index) => value - values[index]);
	return values[values.length - 1] + median(moves);
}

/** Small counts jump by chance alone, by about their square root. */
function isChanceCount(points: Point[], index: number): boolean {
	const near = points.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);
	const usual = median(near.map(({ value }) => value));
	return Math.abs(Math.sqrt(points[index].value) - Math.sqrt(usual + 0.5)) < 2;
}

function describe(
	scope: Scope,
	measure: Measure,
	{ step }: TimeSeries,
	{ point, z, expected }: Deviation & { point: Point },
): Finding {
	const { t } = scope;
	const value = amount(scope, measure, point.value);
	const way = z > 0 ? 'spike' : 'dip';
	const facts = {
		measure: measure.label,
		when: periodName(point.start, step, scope.t),
		[way]: value,
		usual: amount(scope, measure, expected),
	};
	const said = { ...facts, way, value, when: during(point.start, step, t) };
	return {
		...{ kind: 'outlier', tone: toneOf(measure, z), facts, columns: columnsOf(measure) },
		text: t('findings.oddPeriod', said),
		score: 40 + 30 * strength(z, 12),
		figures: {
			...{ measure: measure.label, step, at: isoOf(point.start, step === 'hour') },
			...{ value: point.value, expected, z_score: rounded(z) },
		},
	};
}

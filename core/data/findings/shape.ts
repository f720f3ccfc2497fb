import { median } from '../query/engine/quantile';
import { cycleOf, cycleOffsets, timeTerm, type Cycle } from './cycles';
import { constantTerm, Fit, significance, sumOfSquares, type Term } from './regression';
import type { TimeSeries } from './series';
import { mean, robustSpread, tTail } from './statistics';
import { FALSE_ALARM } from './types';

/** How a series moves, where chance cannot explain it. */
export interface Shape {
	trend: { p: number } | null;
	/** `index` is the first period at the new level. */
	shift: { p: number; index: number } | null;
	/** The periods in one cycle that the series follows, or 1. */
	cycleLength: number;
}

const FEWEST_PERIODS = 6;
const SHORTEST_LEVEL = 3;
const SPIKE = 4;

export function shapeOf(series: TimeSeries): Shape {
	const { length } = series.points;
	if (length < FEWEST_PERIODS) return { trend: null, shift: null, cycleLength: 1 };
	const candidate = cycleOf(series);
	const cycle = candidate && candidate.p < 0.05 ? candidate : null;
	const levels = series.points.map(({ level }) => level);
	const values = withoutSpikes(levels, cycle);
	const known = [constantTerm(length), ...(cycle?.terms ?? [])];
	const time = timeTerm(series);
	const cycleLength = cycle?.distinct.length ?? 1;

	const line = smoothFit(values, known, time);
	const step = bestStep(values, known);
	const both = bestStep(values, [...known, time]);
	// Schwarz's criterion: each further choice, such as where a step lies, must earn its place.
	const cost = (squares: number, choices: number): number =>
		length * Math.log(Math.max(squares, sumOfSquares(values) * 1e-20)) + choices * Math.log(length);
	const [lineCost, stepCost] = [cost(line.squares, 1), cost(step.squares, 2)];
	if (both.p < FALSE_ALARM / 4 && cost(both.squares, 4) < Math.min(lineCost, stepCost)) {
		const p = significance(values, [...known, stepTerm(length, both.index)], [time], 1);
		return { trend: p < FALSE_ALARM ? { p } : null, shift: both, cycleLength };
	}
	const hasTrend = line.p < FALSE_ALARM;
	if (step.p < FALSE_ALARM && (stepCost < lineCost || (!hasTrend && stepCost < lineCost + 2))) {
		return { trend: null, shift: step, cycleLength };
	}
	return { trend: hasTrend ? line : null, shift: null, cycleLength };
}

/** One freak period would tilt a line, or hide one, so it is pulled toward its neighbours. */
function withoutSpikes(levels: number[], cycle: Cycle | null): number[] {
	const offsets = cycle ? cycleOffsets(levels, cycle) : levels.map(() => 0);
	const plain = levels.map((level, index) => level - offsets[index]);
	const moves = plain.slice(1).map((value, index) => value - plain[index]);
	const reach = (SPIKE * robustSpread(moves)) / Math.SQRT2;
	return plain.map((value, index) => {
		const near = plain.slice(Math.max(0, index - 2), index + 3);
		const usual = median(near);
		const isSpike = near.filter((other) => Math.abs(other - value) <= reach).length === 1;
		const isInside = index > 0 && index < plain.length - 1;
		const kept = Math.max(usual - reach, Math.min(usual + reach, value));
		return (
			(isSpike && (isInside || Math.abs(value - usual) > 3 * reach) ? kept : value) + offsets[index]
		);
	});
}

/** A straight line, or growth at a steady rate if that fits clearly better. */
function smoothFit(values: number[], known: Term[], time: Term): { p: number; squares: number } {
	const fit = new Fit([...known, time]);
	const straight = sumOfSquares(fit.residuals(values));
	const logs = values.map(Math.log);
	const curved = sumOfSquares(
		fit.residuals(logs).map((rest, index) => values[index] - Math.exp(logs[index] - rest)),
	);
	const isCurved = curved < straight * 0.8;
	const chosen = isCurved ? logs : values;
	const p = Math.min(significance(chosen, known, [time]), 4 * driftChance(chosen));
	return { p, squares: isCurved ? curved : straight };
}

/** A smooth curve that is neither of those still moves the same way period after period. */
function driftChance(values: number[]): number {
	const moves = values.slice(1).map((value, index) => value - values[index]);
	const drift = mean(moves);
	const variance = sumOfSquares(moves.map((move) => move - drift)) / (moves.length - 1);
	return tTail(drift / Math.sqrt(variance / moves.length), (moves.length - 1) / 2);
}

function stepTerm(length: number, index: number): Term {
	return Array.from({ length }, (_, each) => Number(each >= index));
}

/** The step that explains most. Its chance allows for every place that was tried. */
function bestStep(values: number[], known: Term[]): { p: number; index: number; squares: number } {
	const { length } = values;
	const fit = new Fit(known);
	const rest = fit.residuals(values);
	let best = { index: SHORTEST_LEVEL, gain: 0 };
	for (let index = SHORTEST_LEVEL; index <= length - SHORTEST_LEVEL; index++) {
		const size = sumOfSquares(fit.residuals(stepTerm(length, index)));
		const along = rest.slice(index).reduce((sum, value) => sum + value, 0);
		if (size > 1e-9 && along ** 2 / size > best.gain) best = { index, gain: along ** 2 / size };
	}
	const tried = length - 2 * SHORTEST_LEVEL + 1;
	const p = significance(values, known, [stepTerm(length, best.index)], 1);
	return { p: Math.min(1, p * tried), index: best.index, squares: sumOfSquares(rest) - best.gain };
}

import type { Measure } from '../query/types';
import { differenceText, ratioOf, toneOf } from './change';
import { categoryOf } from '../query/engine/labels';
import { accumulates, goesByDate, termsOf } from '../query/engine/quantity';
import type { TableScope } from '../plan/table-scope';
import { addSteps, isoOf, periodName, prepositionFor } from '../query/time/periods';
import { spanAxis } from '../query/time/timeline';
import { counted } from '../language/words';
import { bestExplanation } from './contributions';
import {
	amount,
	changeText,
	columnsOf,
	each,
	isNotable,
	relativeChange,
	segmentName,
} from './phrases';
import { usualValue, type Point, type TimeSeries } from './series';
import { shapeOf, type Shape } from './shape';
import { rounded } from './statistics';
import { strength, type Finding } from './types';

/** Two stretches of a series, set against each other. */
interface Move {
	from: number;
	to: number;
	tone: Finding['tone'];
	size: number;
	facts: { measure: string; from: string; to: string; segment?: string; contribution?: string };
	change: string;
	/** ", mostly in North", where one segment made most of it. */
	mostly: string;
	/** ", starting with North (down $300 a week)" */
	startingWith: string;
}

/** Around a step in a series that also trends, only the nearest periods show its size. */
const NEAR_PERIODS = 3;

/** A change point or, without one, a trend. */
export function findMovement(scope: TableScope, measure: Measure, series: TimeSeries): Finding[] {
	const shape = shapeOf(series);
	const finding =
		changePoint(scope, measure, series, shape) ?? trend(scope, measure, series, shape);
	return finding ? [finding] : [];
}

/** null when the move is too small to matter. */
function moveOf(
	scope: TableScope,
	measure: Measure,
	series: TimeSeries,
	sides: Point[][],
): Move | null {
	const { source, locale } = scope;
	const { step, column } = series;
	const [from, to] = sides.map((side) => usualValue(side, measure));
	if (!isNotable(measure, from, to)) return null;
	const move: Move = {
		...{ from, to, tone: toneOf(measure, to - from), mostly: '', startingWith: '' },
		size: strength(relativeChange(measure, from, to), 0.25),
		change: changeText(scope, measure, from, to),
		facts: {
			measure: measure.label,
			from: amount(scope, measure, from) + each(measure, step),
			to: amount(scope, measure, to),
		},
	};
	// A level's parts are those of one date, not of a stretch.
	if (termsOf(measure).some(goesByDate)) return move;

	const spans = sides.map((side) => ({
		start: side[0].start,
		end: addSteps(side[side.length - 1].start, step, 1),
	}));
	const explanation = bestExplanation(scope, measure, {
		...{ axis: spanAxis(source, column, step, spans), previous: from, current: to },
		divisors: sides.map((side) => (accumulates(measure) ? side.length : 1)),
	});
	if (!explanation || explanation.leaders.length > 1 || explanation.excess < 0.55) return move;
	const [{ key, value }] = explanation.leaders;
	const category = categoryOf(source, { column: explanation.column }, key, locale);
	const segment = segmentName(scope, explanation.column, category);
	const contribution = differenceText(value, measure.format, locale) + each(measure, step);
	return {
		...move,
		facts: { ...move.facts, segment, contribution },
		mostly: `, mostly in ${segment}`,
		startingWith: `, starting with ${segment}, which accounts for ${contribution}`,
	};
}

function trend(
	scope: TableScope,
	measure: Measure,
	series: TimeSeries,
	shape: Shape,
): Finding | null {
	const { points, step } = series;
	const { cycleLength } = shape;
	// Whole cycles at each end, so that winter is not set against summer.
	const size = Math.max(2, Math.max(1, Math.round(points.length / 4 / cycleLength)) * cycleLength);
	const move =
		shape.trend && moveOf(scope, measure, series, [points.slice(0, size), points.slice(-size)]);
	if (!shape.trend || !move) return null;

	const { from, to, tone, facts, startingWith } = move;
	const [verb, way] = to > from ? ['rose', 'rise'] : ['fell', 'fall'];
	const path = `from ${facts.from} to ${facts.to}`;
	const advice = {
		good: {
			title: `Keep up the ${way} in ${facts.measure}`,
			text: `Raise the targets to match, and find out what took ${facts.measure} ${path}${startingWith}.`,
		},
		bad: {
			title: `Stop the ${way} in ${facts.measure}`,
			text: `Give someone the task of finding why ${facts.measure} went ${path}${startingWith}.`,
		},
		neutral: {
			title: `Plan on the newer level of ${facts.measure}`,
			text: `Base plans for ${facts.measure} on the recent ${facts.to}${each(measure, step)}, not on the ${facts.from} at the start.`,
		},
	}[tone];
	const stretch = counted(size, step, scope.locale);
	return {
		...{ kind: 'trend', tone, advice, columns: columnsOf(measure) },
		facts: { ...facts, [way]: move.change, stretch },
		text: `${facts.measure} ${verb} by ${move.change} over the period${move.mostly}, from an average of ${facts.from} in the first ${stretch} to ${facts.to} in the last ${size}.`,
		score: 60 + 35 * move.size,
		figures: {
			...{ measure: measure.label, step, periods: points.length, periods_compared: size },
			...{ from, to, change: ratioOf(from, to), p_value: rounded(shape.trend.p) },
		},
	};
}

function changePoint(
	scope: TableScope,
	measure: Measure,
	series: TimeSeries,
	shape: Shape,
): Finding | null {
	const { points, step } = series;
	const { shift, trend: alsoTrends, cycleLength } = shape;
	if (!shift) return null;
	const reach = alsoTrends ? Math.max(NEAR_PERIODS, cycleLength) : points.length;
	const earlier = points.slice(Math.max(0, shift.index - reach), shift.index);
	const later = points.slice(shift.index, shift.index + reach);
	const move = moveOf(scope, measure, series, [earlier, later]);
	if (!move) return null;

	const { from: before, to: after, tone, facts } = move;
	const { start } = later[0];
	const [way, noun] = after > before ? ['up', 'rise'] : ['down', 'drop'];
	const when = `${prepositionFor(step)} ${periodName(start, step, scope.locale)}`;
	const [until, since] = alsoTrends ? ['just before', 'just after'] : ['before', 'since'];
	return {
		...{ kind: 'change_point', tone, columns: columnsOf(measure) },
		facts: { ...facts, [noun]: move.change, when },
		text: `${facts.measure} stepped ${way} by ${move.change} ${when}${move.mostly}, from an average of ${facts.from} ${until} to ${facts.to} ${since}.`,
		score: 65 + 35 * move.size,
		advice: {
			title: `Explain the ${noun} ${when}`,
			text: `Find out what took ${facts.measure} from ${facts.from} to ${facts.to} ${when}${move.startingWith}.`,
		},
		figures: {
			...{ measure: measure.label, step, at: isoOf(start, step === 'hour'), before, after },
			...{ change: ratioOf(before, after), p_value: rounded(shift.p) },
		},
	};
}

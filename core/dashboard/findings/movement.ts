import type { Measure } from '../../plan/types';
import { ratioOf, toneOf } from '../change';
import type { Scope } from '../scope';
import { isoOf, periodName, prepositionFor } from '../time/periods';
import { counted } from '../words';
import { amount, changeText, columnsOf, each, isNotable, relativeChange } from './phrases';
import { usualValue, type TimeSeries } from './series';
import { shapeOf, type Shape } from './shape';
import { rounded } from './statistics';
import { strength, type Finding } from './types';

/** Around a step in a series that also trends, only the nearest periods show its size. */
const NEAR_PERIODS = 3;

/** A trend, a change point, both or neither. */
export function findMovement(scope: Scope, measure: Measure, series: TimeSeries): Finding[] {
	const shape = shapeOf(series);
	return [trend(scope, measure, series, shape), changePoint(scope, measure, series, shape)].filter(
		(finding) => finding !== null,
	);
}

function trend(scope: Scope, measure: Measure, series: TimeSeries, shape: Shape): Finding | null {
	if (!shape.trend) return null;
	const { points, step } = series;
	const { cycleLength } = shape;
	// Whole cycles at each end, so that winter is not set against summer.
	const cycles = Math.max(1, Math.round(points.length / 4 / cycleLength));
	const size = Math.max(2, cycles * cycleLength);
	const [from, to] = [points.slice(0, size), points.slice(-size)].map((end) =>
		usualValue(end, measure),
	);
	// A step the other way can undo the trend, which then has nothing to show.
	if (!isNotable(measure, from, to) || shape.shift) return null;

	const tone = toneOf(measure, to - from);
	const facts = {
		measure: measure.label,
		[to > from ? 'rise' : 'fall']: changeText(scope, measure, from, to),
		from: amount(scope, measure, from) + each(measure, step),
		to: amount(scope, measure, to),
		stretch: counted(size, step, scope.locale),
	};
	const [verb, way] = to > from ? ['rose', 'rise'] : ['fell', 'fall'];
	const move = `from ${facts.from} to ${facts.to}`;
	const advice = {
		good: {
			title: `Keep up the ${way} in ${facts.measure}`,
			text: `Find out what took ${facts.measure} ${move}, and base the next targets on the newer level.`,
		},
		bad: {
			title: `Stop the ${way} in ${facts.measure}`,
			text: `Give someone the task of finding why ${facts.measure} went ${move}, since the ${way} has lasted too long to be chance.`,
		},
		neutral: {
			title: `Plan on the newer level of ${facts.measure}`,
			text: `Base plans on the recent ${facts.to}${each(measure, step)}, not on the ${facts.from} at the start.`,
		},
	}[tone];
	return {
		...{ kind: 'trend', tone, facts, advice, columns: columnsOf(measure) },
		text: `${facts.measure} ${verb} by ${facts[way]} over the period, from an average of ${facts.from} in the first ${facts.stretch} to ${facts.to} in the last ${size}.`,
		score: 60 + 35 * strength(relativeChange(measure, from, to), 0.25),
		figures: {
			...{ measure: measure.label, step, periods: points.length, periods_compared: size },
			...{ from, to, change: ratioOf(from, to), p_value: rounded(shape.trend.p) },
		},
	};
}

function changePoint(
	scope: Scope,
	measure: Measure,
	{ points, step }: TimeSeries,
	{ shift, trend: alsoTrends, cycleLength }: Shape,
): Finding | null {
	if (!shift) return null;
	const reach = alsoTrends ? Math.max(NEAR_PERIODS, cycleLength) : points.length;
	const earlier = points.slice(Math.max(0, shift.index - reach), shift.index);
	const later = points.slice(shift.index, shift.index + reach);
	const [before, after] = [earlier, later].map((side) => usualValue(side, measure));
	if (!isNotable(measure, before, after)) return null;

	const tone = toneOf(measure, after - before);
	const { start } = later[0];
	const [way, noun] = after > before ? ['up', 'rise'] : ['down', 'drop'];
	const facts = {
		measure: measure.label,
		when: periodName(start, step, scope.locale),
		[noun]: changeText(scope, measure, before, after),
		before: amount(scope, measure, before) + each(measure, step),
		after: amount(scope, measure, after),
	};
	const when = `${prepositionFor(step)} ${facts.when}`;
	const [sinceWhen, untilWhen] = alsoTrends ? ['just after', 'just before'] : ['since', 'before'];
	const aim = {
		good: 'so that it can be kept',
		bad: 'and whether it can be undone',
		neutral: 'and plan on the new level',
	};
	return {
		...{ kind: 'change_point', tone, facts, columns: columnsOf(measure) },
		text: `${facts.measure} stepped ${way} by ${facts[noun]} ${when}, from an average of ${facts.before} ${untilWhen} to ${facts.after} ${sinceWhen}.`,
		score: 65 + 35 * strength(relativeChange(measure, before, after), 0.25),
		advice: {
			title: `Explain the ${noun} ${when}`,
			text: `Find out what changed ${when}, when ${facts.measure} went from ${facts.before} to ${facts.after}, ${aim[tone]}.`,
		},
		figures: {
			...{ measure: measure.label, step, at: isoOf(start, step === 'hour'), before, after },
			...{ change: ratioOf(before, after), p_value: rounded(shift.p) },
		},
	};
}

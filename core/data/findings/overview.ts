import { addsUpBy, best, rankable, segmentsOf } from '../query/categories';
import { total } from '../query/engine/aggregate';
import { categoryOf } from '../query/engine/labels';
import { addsUp, isRowCount } from '../query/engine/quantity';
import type { TableScope } from '../plan/table-scope';
import { periodName, prepositionFor } from '../query/time/periods';
import { counted, percent } from '../language/words';
import { amount, byColumn, columnName, each, isQuestion, segmentName } from './phrases';
import { usualValue, wholeSeries } from './series';
import type { Finding } from './types';

type Overview = Pick<Finding, 'text' | 'advice'>;

const FEWEST_PERIODS = 4;

/** What can be said of any table, for when no finding stands out. It claims no pattern. */
export function overviewOf(scope: TableScope): Overview | null {
	const [range, leader] = [usualRange(scope), leadingSegment(scope)];
	const text = range?.text ?? leader?.text;
	return text ? { text, advice: leader?.advice ?? range?.advice } : null;
}

function usualRange(scope: TableScope): Overview | null {
	const measure = scope.namedInTime(scope.plan.measure);
	const timeline = scope.trendTimeline();
	if (!timeline) return null;
	const { points, step } = wholeSeries(scope, timeline.calendar, measure, timeline.step);
	const sorted = points.filter(({ count }) => count > 0).sort((a, b) => a.value - b.value);
	if (sorted.length < Math.max(FEWEST_PERIODS, points.length / 2)) return null;
	const ends = [sorted[0], sorted[sorted.length - 1]];
	const [low, high] = ends.map(({ value }) => amount(scope, measure, value));
	const [lowWhen, highWhen] = ends.map(
		({ start }) => `${prepositionFor(step)} ${periodName(start, step, scope.locale)}`,
	);
	const usual = amount(scope, measure, usualValue(points, measure)) + each(measure, step);
	// An average of figures that only rose, or only fell, is not what to expect next.
	const steps = new Set(
		points.slice(1).map(({ value }, at) => Math.sign(value - points[at].value)),
	);
	if (steps.size === 1 && low !== high && sorted.length === points.length) {
		const [way, from, to, latest] = steps.has(1)
			? ['rose', `${low} ${lowWhen}`, `${high} ${highWhen}`, high]
			: ['fell', `${high} ${highWhen}`, `${low} ${lowWhen}`, low];
		return {
			text: `${measure.label} ${way} every ${step}, from ${from} to ${to}.`,
			advice: {
				title: `Set a baseline for ${measure.label}`,
				text: `Take the latest ${latest} as the baseline for ${measure.label}, as it ${way} every ${step}.`,
			},
		};
	}
	return {
		text:
			low === high
				? `${measure.label} held at ${usual} throughout.`
				: `${measure.label} ran at about ${usual}, between ${low} ${lowWhen} and ${high} ${highWhen}.`,
		advice: {
			title: `Set a baseline for ${measure.label}`,
			text: `Take ${usual} as the baseline for ${measure.label}, and look closer when a later ${step} falls well outside the range so far.`,
		},
	};
}

function leadingSegment(scope: TableScope): Overview | null {
	const { source, plan, locale } = scope;
	const { measure } = plan;
	for (const column of plan.roles.dimensions) {
		const segments = segmentsOf(scope, { column }, measure);
		const named = rankable(segments, measure).filter(({ key }) => key >= 0);
		const [top, next] = best(scope, { column }, named, 2, ({ value }) => value);
		if (!next || top.value === next.value) continue;

		const name = segmentName(scope, column, categoryOf(source, { column }, top.key, locale));
		const isRows = isRowCount(measure);
		const figure = isRows
			? counted(top.value, plan.row_noun, locale)
			: `${measure.label} at ${amount(scope, measure, top.value)}`;
		const hasShare =
			addsUpBy(scope, { column }, measure) && segments.every(({ value }) => value >= 0);
		const share = hasShare
			? ` (${percent(top.value / total(source, measure), locale)} of the total)`
			: '';
		const isAnswer = isRows && isQuestion(source.column(column).label);
		const role = isAnswer
			? `the most common answer to ${columnName(scope, column)}`
			: `the ${addsUp(measure) ? 'largest' : 'highest'}${byColumn(scope, column, name)}`;
		return {
			text: `${name} was ${role}, with ${figure}${share}.`,
			advice: {
				title: `Keep an eye on ${name}`,
				text: `Nothing calls for urgent action; in the next report, check first on ${name}, now ${isAnswer ? 'ahead' : role} with ${figure}.`,
			},
		};
	}
	return null;
}

import { addsUpBy, best, rankable, segmentsOf } from '../query/categories';
import { total } from '../query/engine/aggregate';
import { categoryOf } from '../query/engine/labels';
import { addsUp, isRowCount } from '../query/engine/quantity';
import type { TableScope } from '../plan/table-scope';
import { during } from '../query/time/periods';
import { amount, byColumn, each, isQuestion, segmentName } from './facts';
import { usualValue, wholeSeries } from './series';
import type { Finding } from './types';

type Overview = Pick<Finding, 'text'>;

const FEWEST_PERIODS = 4;

/** What can be said of any table, for when no finding stands out. It claims no pattern. */
export function overviewOf(scope: TableScope): Overview | null {
	return usualRange(scope) ?? leadingSegment(scope);
}

function usualRange(scope: TableScope): Overview | null {
	const { t } = scope;
	const measure = scope.namedInTime(scope.plan.measure);
	const timeline = scope.trendTimeline();
	if (!timeline || measure.timeless) return null;
	const { points, step } = wholeSeries(scope, timeline.calendar, measure, timeline.step);
	const sorted = points.filter(({ count }) => count > 0).sort((a, b) => a.value - b.value);
	// A usual figure that leaves out whole periods would not agree with the chart.
	const whole = timeline.periods.filter(({ uncovered }) => !uncovered).length;
	if (
		sorted.length <
		Math.max(FEWEST_PERIODS, step === 'day' || step === 'hour' ? points.length : whole)
	)
		return null;
	const ends = [sorted[0], sorted[sorted.length - 1]];
	const [low, high] = ends.map(({ value }) => amount(scope, measure, value));
	const [lowWhen, highWhen] = ends.map(({ start }) => during(start, step, t));
	const usual = each(scope, measure, step, amount(scope, measure, usualValue(points, measure)));
	const said = { measure: measure.label, step, usual, low, lowWhen, high, highWhen };
	// An average of figures that only rose, or only fell, is not what to expect next.
	const steps = new Set(
		points.slice(1).map(({ value }, at) => Math.sign(value - points[at].value)),
	);
	if (steps.size === 1 && low !== high && sorted.length === points.length) {
		const move = steps.has(1)
			? { ...said, way: 'rise', from: low, fromWhen: lowWhen, to: high, toWhen: highWhen }
			: { ...said, way: 'fall', from: high, fromWhen: highWhen, to: low, toWhen: lowWhen };
		return {
			text: t('findings.everyPeriod', move),
		};
	}
	return {
		text: t(low === high ? 'findings.held' : 'findings.ranged', said),
	};
}

function leadingSegment(scope: TableScope): Overview | null {
	const { source, plan, t } = scope;
	const { measure } = plan;
	for (const column of plan.roles.dimensions) {
		const segments = segmentsOf(scope, { column }, measure);
		const named = rankable(segments, measure).filter(({ key }) => key >= 0);
		const [top, next] = best(scope, { column }, named, 2, ({ value }) => value);
		if (!next || top.value === next.value) continue;

		const name = segmentName(scope, column, categoryOf(source, { column }, top.key, t));
		const isRows = isRowCount(measure);
		const value = isRows ? t.counted(top.value, plan.row_noun) : amount(scope, measure, top.value);
		const hasShare =
			addsUpBy(scope, { column }, measure) && segments.every(({ value }) => value >= 0);
		const share = top.value / total(source, measure);
		const isAnswer = isRows && isQuestion(source.column(column).label);
		const said = {
			...{ segment: name, measure: measure.label, addsUp: addsUp(measure) },
			...{ isRows, value, hasShare, share, ...byColumn(scope, column, name) },
		};
		return {
			text: t(isAnswer ? 'findings.commonestAnswer' : 'findings.leader', said),
		};
	}
	return null;
}

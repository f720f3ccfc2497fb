// Whether the latest figure is out of line with those before it.
import { isNotable } from '../../findings/facts';
import { wholeSeries } from '../../findings/series';
import { mean, tTail } from '../../findings/statistics';
import { FALSE_ALARM } from '../../findings/types';
import type { TableScope } from '../../plan/table-scope';
import { accumulates } from '../../query/engine/quantity';
import { DAY, during as named, partOf, type Span } from '../../query/time/periods';
import { periodBefore, shifted } from '../../query/time/reporting';
import { overTime, spanAxis } from '../../query/time/timeline';
import type { Measure } from '../../query/types';
import type { Focus } from '../period';
import { figureIn } from '../period/changes';
import { reachesBack } from '../period/coverage';
import { during } from '../period/focus';
import { spanWhen } from '../period/words';

export interface Verdict {
	isUnusual: boolean;
	value: number;
	usual: number;
	when: string;
}

type Sample = Pick<Verdict, 'value' | 'when'> & { earlier: number[] };

const MOST_EARLIER = 12;
const FEWEST_EARLIER = 5;

/** null with too little history. The test is Student's, for one more value. */
export function judgeLatest(
	measure: Measure,
	scope: TableScope,
	focus: Focus | null,
): Verdict | null {
	const sample = focus ? likePeriods(measure, focus) : lastOfTrend(measure, scope);
	if (!sample || sample.earlier.length < FEWEST_EARLIER) return null;
	const { value, when, earlier } = sample;
	const { length: count } = earlier;
	const usual = mean(earlier);
	const variance = (mean(earlier.map((each) => (each - usual) ** 2)) * count) / (count - 1);
	const chance = tTail((value - usual) / Math.sqrt(variance * (1 + 1 / count)), count - 1);
	return {
		value,
		usual,
		when,
		isUnusual: chance < FALSE_ALARM && isNotable(measure, usual, value),
	};
}

function likePeriods(measure: Measure, { scope, whole, period, calendar }: Focus): Sample | null {
	const value = figureIn(scope, measure);
	if (value === null || !calendar) return null;
	const length = period.fullEnd - period.start;
	// A Sunday is held against Sundays.
	const before = (times: number): Span =>
		length < 7 * DAY ? shifted(period, times * 7 * DAY) : periodBefore(period, times);
	const spans = Array.from({ length: MOST_EARLIER }, (_, place) =>
		before(MOST_EARLIER - place),
	).filter((span) => reachesBack(calendar, span));
	const { source } = during(whole, spans);
	const { values } = overTime(source, measure, spanAxis(source, calendar.column, 'day', spans));
	// February is short, where its days are what is added up.
	const isByDay = accumulates(measure) && calendar.cadence === 'day';
	const earlier = spans
		.map(
			({ start, end }, slot) =>
				values[slot] * (isByDay ? (period.end - period.start) / (end - start) : 1),
		)
		.filter(Number.isFinite);
	return { value, earlier, when: spanWhen(period, scope.t) };
}

function lastOfTrend(measure: Measure, scope: TableScope): Sample | null {
	const timeline = scope.trendTimeline();
	if (!timeline) return null;
	const { points, step } = wholeSeries(scope, timeline.calendar, measure, timeline.step);
	const last = points.at(-1);
	if (!last) return null;
	const part = step === 'day' ? 'weekday' : step === 'hour' ? 'hour' : undefined;
	const earlier = points
		.slice(0, -1)
		.filter(({ start }) => !part || partOf(start, part) === partOf(last.start, part))
		.slice(-MOST_EARLIER)
		.map(({ level }) => level * (last.value / last.level || 1));
	return { value: last.value, earlier, when: named(last.start, step, scope.t) };
}

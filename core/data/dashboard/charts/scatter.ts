import { withoutNoise } from '../../../common/sum';
import type { ChartPlan, Grouping, Measure } from '../../query/types';
import { mixNumber } from '../../../common/hash';
import { best, segmentsOf } from '../../query/categories';
import { categoryOf } from '../../query/engine/labels';
import { eachValue } from '../../query/engine/quantity';
import type { Scope } from '../../query/scope';
import type { Chart } from '../types';
import type { Draft, Refusal } from './draft';

type Dots = { points: NonNullable<Chart['points']>; notes: string[] };

const MOST_ROW_DOTS = 500;
const MOST_NAMED_DOTS = 100;
const FEWEST_DOTS = 3;

export function scatterOf(scope: Scope, { spec }: ChartPlan): Draft | Refusal {
	const [across, up] = spec.measures;
	if (!up || (!spec.x && !(eachValue(across) && eachValue(up)))) {
		return { reason: scope.t('charts.scatterNeedsNumbers') };
	}
	const dots = spec.x ? namedDots(scope, spec.x, across, up) : rowDots(scope, across, up);
	if (dots.points.length < FEWEST_DOTS) {
		return { reason: scope.t('charts.scatterNeedsDots', { count: FEWEST_DOTS }) };
	}
	const labelOf = (measure: Measure): string =>
		spec.x ? measure.label : scope.valueLabel(measure);
	return {
		...{ type: 'scatter', categories: [], series: [], ...dots },
		...{ x_label: labelOf(across), y_label: labelOf(up) },
		...{ x_format: across.format, format: up.format },
	};
}

function namedDots(scope: Scope, grouping: Grouping, across: Measure, up: Measure): Dots {
	const { source, t } = scope;
	const heights = new Map(segmentsOf(scope, grouping, up).map(({ key, value }) => [key, value]));
	const segments = segmentsOf(scope, grouping, across).filter(({ key }) => heights.has(key));
	const shown = best(scope, grouping, segments, MOST_NAMED_DOTS, ({ count }) => count);
	const points = shown.map(({ key, value }) => ({
		x: value,
		y: heights.get(key) as number,
		label: categoryOf(source, grouping, key, t).label,
	}));
	const isCut = shown.length < segments.length;
	return { points, notes: isCut ? [t('charts.onlyLargest', { count: shown.length })] : [] };
}

/** Keeps the pairs with the least hashes: a fair sample that does not depend on row order. */
function rowDots({ source, t, plan }: Scope, across: Measure, up: Measure): Dots {
	const [xs, ys] = source.frame(
		[],
		[across, up].flatMap((each) => eachValue(each) ?? []),
	).inputs;
	const kept = new Map<string, { x: number; y: number; hash: number }>();
	const ranked = (): { x: number; y: number; hash: number }[] =>
		[...kept.values()].sort((a, b) => a.hash - b.hash || a.x - b.x || a.y - b.y);
	const [xValues, yValues] = [xs.values ?? xs.counts, ys.values ?? ys.counts];
	let ceiling = Infinity;
	let rows = 0;
	for (let unit = 0; unit < xs.counts.length; unit++) {
		const count = Math.min(xs.counts[unit], ys.counts[unit]);
		if (count === 0) continue;
		rows += count;
		const x = xValues[unit] + 0;
		const y = yValues[unit] + 0;
		// Single precision ignores noise in the last bits, which the page's copy does not have.
		const hash = mixNumber(mixNumber(1, Math.fround(x)), Math.fround(y));
		if (hash > ceiling) continue;
		const dot = { x: withoutNoise(x), y: withoutNoise(y), hash };
		kept.set(`${dot.x} ${dot.y}`, dot);
		if (kept.size < 4 * MOST_ROW_DOTS) continue;
		ceiling = ranked()[MOST_ROW_DOTS].hash;
		for (const [key, each] of kept) if (each.hash > ceiling) kept.delete(key);
	}
	const points = ranked()
		.slice(0, MOST_ROW_DOTS)
		.map(({ x, y }) => ({ x, y }))
		.sort((a, b) => a.x - b.x || a.y - b.y);
	const note = t('charts.sample', { count: MOST_ROW_DOTS, rows: t.counted(rows, plan.row_noun) });
	return { points, notes: kept.size > MOST_ROW_DOTS ? [note] : [] };
}

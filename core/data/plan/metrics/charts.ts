import { translatorFor } from '../../language';
import type { Profile } from '../../profile/types';
import { addsUp, columnsRead, isSameQuantity } from '../../query/engine/quantity';
import type { ChartPlan, ChartSpec, ChartType, Grouping, Measure } from '../../query/types';
import { slug, withUniqueIds } from '../ids';
import type { Plan } from '../types';

const MOST_CHARTS = 6;
const FEWEST_BREAKDOWNS = 2;
const OF_GROUPS: ChartType[] = [
	'line',
	'area_stacked',
	'bar_horizontal',
	'bar_grouped',
	'donut',
	'heatmap',
];
/** What stands in for a chart of parts, where a figure has none. */
const WITHOUT_PARTS: Partial<Record<ChartType, ChartType>> = {
	donut: 'bar_horizontal',
	area_stacked: 'line',
};

/** The charts that were about the plan's measure, now about a metric. With `mayAdd`, it is sure to get some. */
export function chartsAbout(
	metric: Measure,
	plan: Plan,
	profile: Profile,
	mayAdd: boolean,
): ChartPlan[] {
	const t = translatorFor();
	const columnOf = (name: string | null): Profile['column_profile'][0] | undefined =>
		profile.column_profile.find((each) => each.name === name);
	const labelOf = ({ column }: Grouping): string => columnOf(column)?.label ?? column;
	const isTime = ({ column, part }: Grouping): boolean =>
		!part && columnOf(column)?.date_min !== undefined;
	// A win rate by stage is all or nothing.
	const suits = (by: Grouping | undefined): boolean =>
		!by || isTime(by) || !columnsRead(metric).includes(by.column);
	const chartOf = (
		type: ChartType,
		spec: ChartSpec & { x: Grouping },
		earlier?: string,
	): ChartPlan => {
		const { x, split } = spec;
		const names = { measure: metric.label, x: labelOf(x), split: split ? labelOf(split) : '' };
		const title =
			earlier ?? t(split ? 'metrics.byBoth' : isTime(x) ? 'metrics.overTime' : 'metrics.by', names);
		const rationale = t('metrics.rationale', { measure: metric.label, isTime: isTime(x) });
		return {
			id: slug(title) || type,
			type: addsUp(metric) ? type : (WITHOUT_PARTS[type] ?? type),
			title,
			spec,
			rationale,
		};
	};

	const before = plan.measure;
	const charts = plan.charts.flatMap((chart) => {
		const { type, title, spec } = chart;
		const [measure, other] = spec.measures;
		const isAboutIt = OF_GROUPS.includes(type) && !other && isSameQuantity(measure, before);
		if (!isAboutIt || !spec.x || (isSameQuantity(before, metric) && measure.label === metric.label))
			return chart;
		if (!suits(spec.x) || !suits(spec.split)) return chart;
		// "Sales by Weekday" keeps its words for the groups.
		const rest = title.slice(title.indexOf(measure.label) + measure.label.length);
		const earlier = title.includes(measure.label) && rest ? metric.label + rest : undefined;
		return chartOf(type, { ...spec, x: spec.x, measures: [metric] }, earlier);
	});
	if (!mayAdd || charts.length === 0) return withUniqueIds(charts);

	const shown = charts
		.filter(({ spec }) => spec.measures[0] === metric)
		.flatMap(({ spec }) => (spec.split ? [] : (spec.x ?? [])));
	const date = plan.roles.primary_date;
	const stepped = charts.map(({ spec }) => spec.x).find((x) => x?.column === date && x.step);
	const trend =
		stepped && !shown.some(isTime) ? [chartOf('line', { measures: [metric], x: stepped })] : [];
	const groups = shown.filter((x) => !isTime(x));
	const bars = plan.roles.dimensions
		.filter((column) => suits({ column }) && !groups.some((x) => x.column === column))
		.slice(0, Math.max(0, FEWEST_BREAKDOWNS - groups.length))
		.map((column) =>
			chartOf('bar_horizontal', {
				measures: [metric],
				x: { column, ...(columnOf(column)?.order && { order: columnOf(column)?.order }) },
			}),
		);
	const isOwn = ({ spec }: ChartPlan): boolean => spec.measures[0] === metric;
	const all = [
		...trend,
		...charts.filter(isOwn),
		...bars,
		...charts.filter((chart) => !isOwn(chart)),
	];
	return withUniqueIds(all.slice(0, Math.max(MOST_CHARTS, charts.length)));
}

import {
	ArcElement,
	BarController,
	BarElement,
	CategoryScale,
	DoughnutController,
	Filler,
	LinearScale,
	LineController,
	LineElement,
	PointElement,
	ScatterController,
	Tooltip,
	type Chart as ChartJs,
} from 'chart.js';
import type { Chart } from '../../dashboard/types';
import type { ChartType } from '../../query/types';
import { areaStacked } from './area-stacked';
import { barGrouped } from './bar-grouped';
import { barHorizontal } from './bar-horizontal';
import { donut } from './donut';
import { funnel } from './funnel';
import { heatmap } from './heatmap';
import { histogram } from './histogram';
import { line } from './line';
import { nothingToDraw } from './nothing';
import { scatter } from './scatter';
import { Scene, type ChartOptions, type SizedConfiguration } from './scene';
import type { Theme } from './theme';

export type { ChartOptions, SizedConfiguration } from './scene';
export { contrast, inkOn, mix, withContrast } from './colour';
export { chartTable } from './table';
export { chartTheme, type Theme } from './theme';

const TYPES: Record<ChartType, (scene: Scene) => SizedConfiguration> = {
	line,
	area_stacked: areaStacked,
	bar_horizontal: barHorizontal,
	bar_grouped: barGrouped,
	donut,
	funnel,
	heatmap,
	histogram,
	scatter,
};

/** Registers only the parts that are used, so that a bundler can drop the rest. */
export function registerCharts(library: typeof ChartJs): void {
	library.register(
		[BarController, DoughnutController, LineController, ScatterController],
		[ArcElement, BarElement, LineElement, PointElement],
		[CategoryScale, LinearScale, Filler, Tooltip],
	);
}

/** The Chart.js configuration of a chart at one width, with the height that it needs there. */
export function chartConfig(chart: Chart, theme: Theme, options: ChartOptions): SizedConfiguration {
	if (!Object.hasOwn(TYPES, chart.type)) throw new Error(`"${chart.type}" is not a chart type`);
	const scene = new Scene(chart, theme, options);
	const hasData = scene.values.length > 0 || !!chart.points?.length;
	const config = (hasData ? TYPES[chart.type] : nothingToDraw)(scene);
	return { ...config, height: Math.ceil(Math.max(config.height, options.minHeight ?? 0)) };
}

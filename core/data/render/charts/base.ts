import type { ChartOptions, TooltipItem, TooltipOptions } from 'chart.js';
import { TEXT_SIZE } from './pen';
import type { Scene } from './scene';

type Item = TooltipItem<'bar'>;
export type Padding = Partial<Record<'top' | 'right' | 'bottom' | 'left', number>>;
export interface TooltipText {
	title(item: Item): string;
	lines(item: Item): string[];
}

export function categoryTooltip(scene: Scene): TooltipText {
	const { categories, series } = scene.chart;
	return {
		title({ dataIndex }) {
			const { label, partial } = categories[dataIndex];
			return partial ? scene.t('drawing.incompleteLabel', { label }) : label;
		},
		lines({ dataIndex, datasetIndex }) {
			const { label, values } = series[datasetIndex];
			return [scene.t.labelled(label, scene.exact(values[dataIndex]))];
		},
	};
}

function tooltip(scene: Scene, text: TooltipText): Partial<TooltipOptions> {
	const { theme, pen, width, options } = scene;
	const font = { family: options.fontFamily, size: TEXT_SIZE };
	// A tooltip stands beside its point, and the canvas would cut a wide one off.
	const wrap = (line: string): string[] => pen.wrap(line, Math.min(320, width / 2), 4);
	return {
		backgroundColor: theme.text,
		titleColor: theme.surface,
		bodyColor: theme.surface,
		titleFont: { ...font, weight: 600 },
		bodyFont: font,
		padding: 8,
		boxPadding: 4,
		displayColors: scene.chart.series.length > 1 && scene.chart.type !== 'heatmap',
		callbacks: {
			title: ([item]: Item[]) => (item ? wrap(text.title(item)) : ''),
			label: (item: Item) => text.lines(item).flatMap(wrap),
		} as TooltipOptions['callbacks'],
	};
}

/** What all types share. `padding` is the room that a type keeps for the labels that it draws. */
export function baseOptions(
	scene: Scene,
	padding: Padding,
	text: TooltipText = categoryTooltip(scene),
): ChartOptions {
	return {
		responsive: false,
		maintainAspectRatio: false,
		animation: false,
		layout: { padding, autoPadding: false },
		interaction: { mode: 'index', intersect: false },
		plugins: { tooltip: tooltip(scene, text) },
	};
}

import type { Plugin } from 'chart.js';
import { barDatasets } from './bars';
import { baseOptions } from './base';
import type { Band } from './key';
import type { Scene, SizedConfiguration } from './scene';
import { extent, valueAxis } from './value-axis';

const LABEL_STYLE = { size: 11, align: 'center' } as const;
const LABEL_ROOM = 18;

export interface ColumnLayout {
	above: Band;
	/** From the plot downwards. */
	below: Band[];
	spacing: { categoryPercentage: number; barPercentage: number; maxBarThickness?: number };
}

/** Whether every column has room for its value, which makes a value axis needless. */
export function valuesFit(scene: Scene, categoryPercentage: number): boolean {
	const { categories, series } = scene.chart;
	const share = series.length === 1 ? 1 : categoryPercentage / series.length;
	const room = (scene.width / categories.length) * share - 4;
	return scene.values.every((value) => scene.pen.width(scene.figure(value), LABEL_STYLE) <= room);
}

function valueLabels(scene: Scene): Plugin {
	return scene.overlay('values', (pen, drawn) => {
		const zero = drawn.scales.y.getPixelForValue(0);
		pen.box(drawn.chartArea.left, zero - 0.5, drawn.chartArea.width, 1, scene.theme.axis);
		scene.chart.series.forEach(({ values }, index) => {
			drawn.getDatasetMeta(index).data.forEach((bar, at) => {
				if (values[at] === null) return;
				const style = { ...LABEL_STYLE, colour: scene.theme.text };
				pen.write(scene.figure(values[at]), bar.x, Math.min(bar.y, zero) - 9, style);
			});
		});
	});
}

/** Upright bars, for grouped bars and histograms. */
export function columns(scene: Scene, { above, below, spacing }: ColumnLayout): SizedConfiguration {
	const labelled = valuesFit(scene, spacing.categoryPercentage);
	const top = above.height + (labelled ? LABEL_ROOM : 8);
	const bottom = below.reduce((sum, band) => sum + band.height, 0);
	const [min, max] = extent([0, ...scene.values]);
	const datasets = barDatasets(scene).map((dataset) => ({
		...dataset,
		...spacing,
	}));
	return {
		type: 'bar',
		height: top + scene.plotHeight + bottom,
		data: { labels: scene.labels, datasets },
		options: {
			...baseOptions(scene, { top, bottom }),
			scales: {
				x: { type: 'category', display: false },
				y: labelled
					? { type: 'linear', display: false, min, max: max === min ? 1 : max }
					: valueAxis(scene, scene.values),
			},
		},
		plugins: [
			...[above, ...below].map((band) => band.plugin),
			...(labelled ? [valueLabels(scene)] : []),
		],
	};
}

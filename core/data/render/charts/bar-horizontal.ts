import type { Plugin } from 'chart.js';
import { barDatasets } from './bars';
import { baseOptions } from './base';
import { seriesKey } from './key';
import { rowLabels } from './row-labels';
import type { Scene, SizedConfiguration } from './scene';
import { extent } from './value-axis';

const GAP = 6;
const MOST_STRETCH = 24;

function valueLabels(scene: Scene, size: number, withBaseline: boolean): Plugin {
	const { series } = scene.chart;
	const { text, muted, axis } = scene.theme;
	return scene.overlay('values', (pen, drawn) => {
		const zero = drawn.scales.x.getPixelForValue(0);
		if (withBaseline) pen.box(zero - 0.5, drawn.chartArea.top, 1, drawn.chartArea.height, axis);
		series.forEach(({ values }, index) => {
			drawn.getDatasetMeta(index).data.forEach((bar, at) => {
				const value = values[at];
				// A loss is labelled across the baseline, where its row is empty.
				const x = (value !== null && value > 0 ? bar.x : zero) + GAP;
				const style = { size, bold: series.length === 1, colour: value === null ? muted : text };
				pen.write(scene.figure(value), x, bar.y, style);
			});
		});
	});
}

/** Every bar has its value at its end, so there is no value axis. */
export function barHorizontal(scene: Scene): SizedConfiguration {
	const { series, categories } = scene.chart;
	const [thickness, size] = series.length === 1 ? [18, 12] : [13, 11];
	const key = seriesKey(scene);
	const rows = rowLabels(scene, thickness * series.length);
	const texts = [null, ...scene.values].map((value) => scene.figure(value));
	const right = scene.pen.widest(texts, { size, bold: true }) + GAP + 2;
	const [min, max] = extent([0, ...scene.values]);

	// To match a neighbour's height, rows grow a little and stand in the middle of the rest.
	const needed = key.height + rows.shift + categories.length * (rows.rowHeight + 2);
	const spare = Math.max(0, (scene.options.minHeight ?? 0) - needed);
	const stretch = Math.min(MOST_STRETCH, spare / categories.length);
	const margin = (spare - stretch * categories.length) / 2;
	const padding = { top: key.height + rows.shift + margin, left: rows.left, right, bottom: margin };
	// A label above a bar has its place already, which a thicker bar would take.
	const barThickness = thickness + (rows.left > 0 ? stretch / 2 / series.length : 0);
	return {
		type: 'bar',
		height: needed,
		data: {
			labels: scene.labels,
			datasets: barDatasets(scene).map((dataset) => ({ ...dataset, barThickness })),
		},
		options: {
			...baseOptions(scene, padding),
			indexAxis: 'y',
			interaction: { mode: 'index', axis: 'y', intersect: false },
			scales: {
				x: { type: 'linear', display: false, min, max: max === min ? 1 : max },
				y: { type: 'category', display: false },
			},
		},
		plugins: [key.plugin, rows.plugin, valueLabels(scene, size, rows.left > 0)],
	};
}

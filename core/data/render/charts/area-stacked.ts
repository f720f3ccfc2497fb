import type { Plugin } from 'chart.js';
import { baseOptions } from './base';
import { translucent } from './colour';
import { thinnedLabels } from './column-labels';
import { seriesKey } from './key';
import { periodBand } from './marks';
import type { Scene, SizedConfiguration } from './scene';
import { valueAxis } from './value-axis';

/** Fades the stretch that leads to or from an unfinished period. */
function veil(scene: Scene): Plugin {
	const { categories } = scene.chart;
	const colour = translucent(scene.theme.surface, 0.55);
	return scene.overlay('veil', (pen, { scales, chartArea }) => {
		for (let at = 1; at < categories.length; at++) {
			if (!categories[at - 1].partial && !categories[at].partial) continue;
			const [left, right] = [at - 1, at].map((index) => scales.x.getPixelForValue(index));
			pen.box(left, chartArea.top, right - left, chartArea.height, colour);
		}
	});
}

export function areaStacked(scene: Scene): SizedConfiguration {
	const { series, categories } = scene.chart;
	const key = seriesKey(scene);
	const columns = thinnedLabels(scene);
	const top = key.height + 8;
	const totals = categories.map((_, at) =>
		series.reduce((sum, { values }) => sum + (values[at] ?? 0), 0),
	);
	const datasets = series.map((each, index) => ({
		label: each.label,
		// A gap in one layer would tear those above it; tooltips still show it as a gap.
		data: each.values.map((value) => value ?? 0),
		fill: index === 0 ? 'origin' : '-1',
		backgroundColor: scene.colours[index],
		borderColor: scene.theme.surface,
		borderWidth: categories.length > 60 ? 0 : 0.75,
		pointRadius: categories.length === 1 ? 5 : 0,
		pointHoverRadius: 4,
	}));
	return {
		type: 'line',
		height: top + scene.plotHeight + columns.height,
		data: { labels: scene.labels, datasets },
		options: {
			...baseOptions(scene, { top, right: 24, bottom: columns.height }),
			scales: {
				x: { type: 'category', display: false, offset: categories.length === 1 },
				y: { ...valueAxis(scene, [...totals, ...scene.values]), stacked: true },
			},
		},
		plugins: [...periodBand(scene), veil(scene), key.plugin, columns.plugin],
	};
}

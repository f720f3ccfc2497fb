import type { Plugin } from 'chart.js';
import { baseOptions, type TooltipText } from './base';
import { translucent } from './colour';
import { axisTitle } from './key';
import { boxAround, labelPoints } from './point-labels';
import type { Scene, SizedConfiguration } from './scene';
import { extent, valueAxis } from './value-axis';

const MOST_NAMED_DOTS = 30;
const NAME_STYLE = { size: 11 };

function dotNames(scene: Scene, radius: number): Plugin {
	const { points = [] } = scene.chart;
	return scene.overlay('names', (pen, drawn) => {
		const dots = drawn.getDatasetMeta(0).data;
		// A name is shown whole or left to the tooltip.
		const labels = dots
			.map(({ x, y }, at) => ({ text: points[at].label ?? '', x, y }))
			.filter(({ text }) => text && pen.width(text, NAME_STYLE) <= drawn.chartArea.width / 3);
		const obstacles = dots.map(({ x, y }) => boxAround(x, y, radius));
		const style = { ...NAME_STYLE, colour: scene.theme.text };
		labelPoints(pen, labels, drawn.chartArea, obstacles, style);
	});
}

function nearZero(values: number[]): boolean {
	const [low, high] = extent(values);
	return low >= 0 && low < high * 0.25;
}

export function scatter(scene: Scene): SizedConfiguration {
	const { points = [], x_label, y_label, x_format = { kind: 'number' } } = scene.chart;
	const above = axisTitle(scene, y_label, 'top');
	const below = axisTitle(scene, x_label, 'bottom');
	const few = points.length <= MOST_NAMED_DOTS;
	const radius = few ? 4.5 : points.length > 300 ? 2.25 : 3;
	const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
	const tooltip: TooltipText = {
		title: ({ dataIndex }) => points[dataIndex].label ?? '',
		lines: ({ dataIndex }) => [
			scene.t.labelled(x_label, scene.exact(xs[dataIndex], x_format)),
			scene.t.labelled(y_label, scene.exact(ys[dataIndex])),
		],
	};
	const dots = {
		label: y_label,
		data: points.map(({ x, y }) => ({ x, y })),
		backgroundColor: translucent(scene.theme.accent, few ? 0.85 : points.length > 300 ? 0.4 : 0.6),
		borderWidth: 0,
		pointRadius: radius,
		pointHoverRadius: radius + 2,
		pointHitRadius: 6,
		clip: false as const,
	};
	const maxTicks = Math.min(9, Math.max(6, Math.floor(scene.width / 80)));
	return {
		type: 'scatter',
		height: above.height + scene.plotHeight + 32 + below.height,
		data: { datasets: [dots] },
		options: {
			...baseOptions(scene, { top: above.height + 6, right: 4, bottom: below.height }, tooltip),
			interaction: { mode: 'nearest', intersect: true },
			scales: {
				x: valueAxis(scene, xs, { fromZero: nearZero(xs), format: x_format, maxTicks }),
				y: valueAxis(scene, ys, { fromZero: nearZero(ys) }),
			},
		},
		plugins: [above.plugin, below.plugin, ...(few ? [dotNames(scene, radius)] : [])],
	};
}

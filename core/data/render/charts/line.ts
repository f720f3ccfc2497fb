import type { Plugin } from 'chart.js';
import type { Series } from '../../dashboard/types';
import { baseOptions } from './base';
import { mix, translucent } from './colour';
import { thinnedLabels } from './column-labels';
import { seriesKey } from './key';
import { periodBand, targetLine } from './marks';
import { boxAround, labelPoints, type Box } from './point-labels';
import type { Dataset, Scene, SizedConfiguration } from './scene';
import { extent, valueAxis } from './value-axis';
import { accumulates } from '../../query/engine/quantity';

const LABEL_ROOM = 22;
const PIXELS_PER_DOT = 22;
const PIXELS_PER_LABEL = 52;

/** Amounts are drawn from zero. A level, such as a temperature, is drawn where it moves. */
function startsAtZero(scene: Scene): boolean {
	const [measure] = scene.chart.spec.measures;
	const [low, high] = extent(scene.values);
	return (measure && accumulates(measure)) || low < high * 0.4;
}

function dataset(scene: Scene, series: Series, index: number): Dataset<'line'> {
	const { categories, dots_only: dotsOnly } = scene.chart;
	const { values } = series;
	const colour = scene.colours[index];
	const roomy = scene.width / values.length >= PIXELS_PER_DOT;
	const alone = (at: number): boolean => (values[at - 1] ?? values[at + 1] ?? null) === null;
	const dotted = (at: number): boolean => roomy || alone(at) || !!categories[at].partial;
	const filled = scene.chart.series.length === 1 && !dotsOnly && startsAtZero(scene);
	return {
		label: series.label,
		data: [...values],
		showLine: !dotsOnly,
		clip: false,
		borderColor: colour,
		borderWidth: values.length > 120 ? 1.5 : 2,
		borderJoinStyle: 'round',
		fill: filled && 'origin',
		backgroundColor: filled ? translucent(colour, 0.08) : colour,
		pointRadius: values.map((_, at) => (dotsOnly ? 4.5 : dotted(at) ? 2.5 : 0)),
		pointHoverRadius: 5,
		pointBorderWidth: 1.5,
		pointBackgroundColor: categories.map(({ partial }) =>
			partial ? mix(colour, scene.theme.surface, dotsOnly ? 0.55 : 1) : colour,
		),
		segment: {
			borderDash: ({ p0DataIndex, p1DataIndex }) =>
				categories[p0DataIndex].partial || categories[p1DataIndex].partial ? [4, 4] : undefined,
		},
	};
}

/** The points worth a label: the peak, the latest and the trough; all, where there is room. */
function notablePoints(scene: Scene, values: Series['values']): number[] {
	const present = [...values.keys()].filter((at) => values[at] !== null);
	const whole = present.filter((at) => !scene.chart.categories[at].partial);
	const ranked = whole.toSorted((a, b) => values[b]! - values[a]!);
	const notable = whole.length ? [ranked[0], whole.at(-1)!, ranked.at(-1)!] : [];
	const roomy = scene.width / present.length >= PIXELS_PER_LABEL;
	return [...new Set([...notable, ...(roomy ? present : [])])];
}

/** Small boxes along a line, for labels to keep clear of. */
function trace(points: { x: number; y: number }[]): Box[] {
	return points.slice(1).flatMap((to, at) => {
		const from = points[at];
		const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 8);
		return Array.from({ length: steps }, (_, step) => {
			const share = step / steps;
			return boxAround(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share, 0.5);
		});
	});
}

function valueLabels(scene: Scene): Plugin {
	const { values } = scene.chart.series[0];
	return scene.overlay('values', (pen, drawn) => {
		const points = drawn.getDatasetMeta(0).data;
		const labels = notablePoints(scene, values).map((at) => {
			const value = values[at]!;
			const around = ((values[at - 1] ?? value) + (values[at + 1] ?? value)) / 2;
			return {
				text: scene.figure(value),
				x: points[at].x,
				y: points[at].y,
				below: value < around,
			};
		});
		const { left, top, bottom } = drawn.chartArea;
		const line = scene.chart.dots_only ? [] : trace(points.filter((_, at) => values[at] !== null));
		const bounds = { left, right: drawn.width, top: top - LABEL_ROOM, bottom };
		labelPoints(pen, labels, bounds, line, { size: 11, bold: true, colour: scene.theme.text });
	});
}

export function line(scene: Scene): SizedConfiguration {
	const { series, categories, target } = scene.chart;
	const key = seriesKey(scene);
	const columns = thinnedLabels(scene);
	const single = series.length === 1;
	// The key keeps some room under it, which a label can use.
	const top = Math.max(key.height + (single ? 14 : 8), single ? LABEL_ROOM : 0);
	return {
		type: 'line',
		height: top + scene.plotHeight + columns.height,
		data: { labels: scene.labels, datasets: series.map((each, at) => dataset(scene, each, at)) },
		options: {
			...baseOptions(scene, { top, right: 8, bottom: columns.height }),
			scales: {
				x: { type: 'category', display: false, offset: categories.length <= 24 },
				y: {
					...valueAxis(scene, scene.values, { fromZero: startsAtZero(scene) }),
					...(target !== undefined && { suggestedMin: target, suggestedMax: target }),
				},
			},
		},
		plugins: [
			...periodBand(scene),
			...targetLine(scene),
			key.plugin,
			columns.plugin,
			...(single ? [valueLabels(scene)] : []),
		],
	};
}

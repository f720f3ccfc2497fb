import type { Plugin } from 'chart.js';
import { baseOptions } from './base';
import { inkOn, mix } from './colour';
import { isSequence, thinnedLabels, turnedLabels, wrappedLabels } from './column-labels';
import { labelsBeside } from './row-labels';
import type { Scene, SizedConfiguration } from './scene';
import { extent } from './value-axis';

const SIZE = 11;
/** The WCAG ratio underrates white on middle tones, where black is the harder to read. */
const WHITE_BIAS = 1.5;
const KEY_HEIGHT = 26;
const KEY_STEPS = 8;
const KEY_STEP_WIDTH = 14;

type Ramp = (value: number) => string;

/** Pale to strong; with values on both sides of zero, a second hue for those below it. */
function rampOf(scene: Scene): Ramp {
	const { surface, palette } = scene.theme;
	const [low, high] = extent(scene.values);
	const tint = (hue: string, share: number): string => mix(surface, hue, 0.08 + 0.92 * share);
	if (low < 0 && high > 0) {
		return (value) => tint(palette[value < 0 ? 1 : 0], Math.abs(value) / Math.max(high, -low));
	}
	return (value) => tint(palette[0], high === low ? 0.5 : (value - low) / (high - low));
}

function cellValues(scene: Scene, ramp: Ramp): Plugin {
	return scene.overlay('values', (pen, { scales }) => {
		scene.chart.series.forEach(({ values }, row) => {
			values.forEach((value, at) => {
				const colour = value === null ? scene.theme.muted : inkOn(ramp(value), WHITE_BIAS);
				const [x, y] = [scales.x.getPixelForValue(at), scales.y.getPixelForValue(row + 0.5)];
				pen.write(scene.figure(value), x, y, { size: SIZE, colour, align: 'center' });
			});
		});
	});
}

function rampKey(scene: Scene, ramp: Ramp): Plugin {
	const [low, high] = extent(scene.values);
	const style = { size: SIZE, colour: scene.theme.muted, align: 'right' } as const;
	return scene.overlay('key', (pen, { width }) => {
		const most = scene.figure(high);
		const left = width - pen.width(most, style) - 6 - KEY_STEPS * KEY_STEP_WIDTH;
		pen.write(scene.figure(low), left - 6, 9, style);
		pen.write(most, width, 9, style);
		for (let step = 0; step < KEY_STEPS; step++) {
			const colour = ramp(low + ((high - low) * step) / (KEY_STEPS - 1));
			pen.box(left + step * KEY_STEP_WIDTH, 4, KEY_STEP_WIDTH, 10, colour);
		}
	});
}

/** Each cell is a floating bar, which gives it a tooltip and a click target with no plug-in. */
export function heatmap(scene: Scene): SizedConfiguration {
	const { series, categories } = scene.chart;
	const ramp = rampOf(scene);
	const names = series.map((each) => each.label);
	const rows = labelsBeside(scene, names, series.length > 12 ? 12 : 22, { maxLines: 4 });
	const plotWidth = scene.width - rows.left;
	const columns = isSequence(scene.chart)
		? thinnedLabels(scene)
		: (wrappedLabels(scene, plotWidth) ?? turnedLabels(scene, plotWidth));
	const room = plotWidth / categories.length - 6;
	const labelled = scene.values.every(
		(value) => scene.pen.width(scene.figure(value), { size: SIZE }) <= room,
	);
	const top = labelled ? 0 : KEY_HEIGHT;
	const datasets = series.map(({ label, values }, row) => ({
		label,
		data: values.map((): [number, number] => [row, row + 1]),
		backgroundColor: values.map((value) => (value === null ? scene.theme.surface : ramp(value))),
		borderColor: scene.theme.surface,
		borderWidth: room > 2 ? 1 : 0,
		borderSkipped: false,
		grouped: false,
		categoryPercentage: 1,
		barPercentage: 1,
	}));
	return {
		type: 'bar',
		height: top + series.length * rows.rowHeight + columns.height,
		data: { labels: scene.labels, datasets },
		options: {
			...baseOptions(scene, { top, left: rows.left, bottom: columns.height }),
			interaction: { mode: 'nearest', intersect: true },
			scales: {
				x: { type: 'category', display: false },
				y: { type: 'linear', display: false, reverse: true, min: 0, max: series.length },
			},
		},
		plugins: [rows.plugin, columns.plugin, (labelled ? cellValues : rampKey)(scene, ramp)],
	};
}

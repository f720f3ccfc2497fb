import type { ArcElement, Plugin } from 'chart.js';
import { baseOptions, categoryTooltip, type TooltipText } from './base';
import { drawSwatch, SWATCH_ROOM } from './key';
import { LINE_HEIGHT } from './pen';
import { isRemainder, type Scene, type SizedConfiguration } from './scene';
import { seriesColours } from './theme';

const ROW_GAP = 9;
const GAP = 20;
const ROOMY_KEY_WIDTH = 250;
const MOST_KEY_WIDTH = 380;

interface Slice {
	label: string;
	colour: string;
	value: string;
	share: string;
}

interface SliceKey {
	height: number;
	at(top: number): Plugin;
}

function columnWidth(scene: Scene, slices: Slice[], field: 'value' | 'share'): number {
	const texts = slices.map((slice) => slice[field]);
	return scene.pen.widest(texts, { bold: true }) + 8;
}

/** The key is a small table, since slices are too thin to carry their own labels. */
function sliceKey(scene: Scene, slices: Slice[], left: number, width: number): SliceKey {
	const shareWidth = columnWidth(scene, slices, 'share');
	const room = width - SWATCH_ROOM - columnWidth(scene, slices, 'value') - shareWidth;
	const wrapped = slices.map(({ label }) => scene.pen.wrap(label, room, 4));
	const heights = wrapped.map((lines) => Math.max(1, lines.length) * LINE_HEIGHT + ROW_GAP);
	const { text, muted, grid } = scene.theme;
	const right = left + width;
	const at = (start: number): Plugin =>
		scene.overlay('key', (pen) => {
			let top = start;
			slices.forEach(({ colour, value, share }, index) => {
				const middle = top + heights[index] / 2;
				if (index > 0) pen.box(left, top, width, 1, grid);
				drawSwatch(pen, left, middle, colour);
				pen.write(wrapped[index], left + SWATCH_ROOM, middle, { colour: text });
				pen.write(value, right - shareWidth, middle, { colour: muted, align: 'right' });
				pen.write(share, right, middle, { colour: text, bold: true, align: 'right' });
				top += heights[index];
			});
		});
	return { height: heights.reduce((sum, height) => sum + height, 0), at };
}

function totalInHole(scene: Scene, total: number): Plugin {
	return scene.overlay('total', (pen, drawn) => {
		const { x, y, innerRadius } = drawn.getDatasetMeta(0).data[0] as ArcElement;
		const figure = scene.figure(total);
		const fitting = (18 * innerRadius * 1.6) / pen.width(figure, { size: 18, bold: true });
		const size = Math.min(18, Math.floor(fitting));
		pen.write(figure, x, y - 6, { size, bold: true, colour: scene.theme.text, align: 'center' });
		pen.write(scene.t('drawing.total'), x, y + 13, {
			size: 11,
			colour: scene.theme.muted,
			align: 'center',
		});
	});
}

export function donut(scene: Scene): SizedConfiguration {
	const { categories, series } = scene.chart;
	const { values, label } = series[0];
	const total = values.reduce<number>((sum, value) => sum + (value ?? 0), 0);
	const colours = seriesColours(
		scene.theme,
		categories.map((each) => ({ other: isRemainder(each) })),
	);
	const slices = categories.map((category, at) => ({
		label: category.label,
		colour: scene.shade(colours[at], category),
		value: scene.figure(values[at]),
		share: total > 0 ? scene.percent((values[at] ?? 0) / total) : '',
	}));

	const diameter = Math.round(Math.min(220, Math.max(130, scene.width * 0.36)));
	const unwrapped =
		SWATCH_ROOM +
		scene.pen.widest(scene.labels) +
		columnWidth(scene, slices, 'value') +
		columnWidth(scene, slices, 'share');
	const beside = scene.width - diameter - GAP >= Math.min(unwrapped, ROOMY_KEY_WIDTH);
	const keyWidth = Math.min(MOST_KEY_WIDTH, beside ? scene.width - diameter - GAP : scene.width);
	const ringLeft = (scene.width - diameter - (beside ? GAP + keyWidth : 0)) / 2;
	const keyLeft = beside ? ringLeft + diameter + GAP : (scene.width - keyWidth) / 2;
	const key = sliceKey(scene, slices, keyLeft, keyWidth);
	const content = beside ? Math.max(diameter, key.height) : diameter + 12 + key.height;
	const height = Math.max(content + 4, scene.options.minHeight ?? 0);
	const top = (height - (beside ? diameter : content)) / 2;
	const padding = {
		top,
		bottom: height - top - diameter,
		left: ringLeft,
		right: scene.width - ringLeft - diameter,
	};
	const tooltip: TooltipText = {
		title: categoryTooltip(scene).title,
		lines: ({ dataIndex: at }) => [
			scene.t.labelled(label, scene.exact(values[at])),
			slices[at].share,
		],
	};
	const ring = {
		label,
		data: values.map((value) => value ?? 0),
		backgroundColor: slices.map((slice) => slice.colour),
		borderColor: scene.theme.surface,
		hoverBorderColor: scene.theme.surface,
		borderWidth: 1.5,
		cutout: '64%',
	};
	return {
		type: 'doughnut',
		height,
		data: { labels: scene.labels, datasets: [ring] },
		options: {
			...baseOptions(scene, padding, tooltip),
			interaction: { mode: 'nearest', intersect: true },
		},
		plugins: [
			key.at(beside ? (height - key.height) / 2 : top + diameter + 12),
			totalInHole(scene, total),
		],
	};
}

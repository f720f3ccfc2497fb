import type { Plugin } from 'chart.js';
import { mix } from './colour';
import { bandColour, hasMarkedPeriod } from './marks';
import { LINE_HEIGHT, type Pen } from './pen';
import type { Scene } from './scene';

/** Something drawn at a chart's edge, and the room that it takes. */
export interface Band {
	height: number;
	plugin: Plugin;
}

interface Entry {
	label: string;
	colour: string;
	dashed?: boolean;
	/** Not a series. */
	aside?: boolean;
}

export const SWATCH_ROOM = 16;
const GAP = 16;

export function drawSwatch(pen: Pen, x: number, middle: number, colour: string): void {
	pen.box(x, middle - 5, 10, 10, colour, 2);
}

function entriesOf(scene: Scene): Entry[] {
	const { series, categories, type, dots_only, target } = scene.chart;
	const { muted, surface } = scene.theme;
	const entries: Entry[] =
		series.length > 1
			? series.map((each, index) => ({ label: each.label, colour: scene.colours[index] }))
			: [];
	if (categories.some((category) => category.partial)) {
		const dashed = type === 'line' && !dots_only;
		const pale = mix(scene.colours[0], surface, 0.55);
		const label = scene.t(type === 'line' ? 'drawing.incomplete' : 'drawing.incompletePaler');
		entries.push({ label, colour: dashed ? muted : pale, dashed, aside: true });
	}
	if (target !== undefined) {
		const label = scene.t('targets.line', { target: scene.figure(target) });
		entries.push({ label, colour: scene.theme.text, dashed: true, aside: true });
	}
	if (hasMarkedPeriod(scene))
		entries.push({ label: scene.t('period.marked'), colour: bandColour(scene), aside: true });
	return entries;
}

/** Names the colours above the plot. Chart.js's own legend would cut long names off. */
export function seriesKey(scene: Scene): Band {
	let [x, y, bottom] = [0, 2, 0];
	const placed = entriesOf(scene).map((entry) => {
		const lines = scene.pen.wrap(entry.label, scene.width - SWATCH_ROOM, 2);
		const width = SWATCH_ROOM + scene.pen.widest(lines);
		if (x > 0 && x + width > scene.width) [x, y] = [0, bottom + 4];
		const place = { ...entry, lines, x, y };
		x += width + GAP;
		bottom = Math.max(bottom, y + lines.length * LINE_HEIGHT);
		return place;
	});
	const plugin = scene.overlay('key', (pen) => {
		for (const { x, y, lines, colour, dashed, aside } of placed) {
			const middle = y + LINE_HEIGHT / 2;
			if (dashed) for (const left of [x, x + 7]) pen.box(left, middle - 1, 4.5, 2, colour);
			else drawSwatch(pen, x, middle, colour);
			pen.write(lines, x + SWATCH_ROOM, y + (lines.length * LINE_HEIGHT) / 2, {
				colour: aside ? scene.theme.muted : scene.theme.text,
			});
		}
	});
	return { height: placed.length ? bottom + 10 : 0, plugin };
}

/** An axis's name, level so that nobody need turn their head: above the plot, or under it. */
export function axisTitle(scene: Scene, text: string, edge: 'top' | 'bottom'): Band {
	const style = { colour: scene.theme.muted, bold: true };
	const lines = scene.pen.wrap(text, scene.width, 2, style);
	const half = (lines.length * LINE_HEIGHT) / 2;
	const plugin = scene.overlay(`title-${edge}`, (pen, { width, height }) => {
		if (edge === 'top') pen.write(lines, 0, half + 1, style);
		else pen.write(lines, width / 2, height - half - 1, { ...style, align: 'center' });
	});
	return { height: lines.length ? 2 * half + 6 : 0, plugin };
}

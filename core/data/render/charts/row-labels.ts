import type { Plugin } from 'chart.js';
import { LINE_HEIGHT, wordsOf } from './pen';
import type { Scene } from './scene';

export interface RowLabels {
	/** The room that the labels take at the left; none when they stand above their bars. */
	left: number;
	/** What a row needs for its label and a mark `markHeight` high. */
	rowHeight: number;
	/** How far the plot moves down, to make room for the label above its first bar. */
	shift: number;
	plugin: Plugin;
}

const GAP = 10;

/** Labels at the left of equal rows, wrapped to `maxLines`. */
export function labelsBeside(
	scene: Scene,
	labels: string[],
	markHeight: number,
	{ room = besideRoom(scene), maxLines = 2 } = {},
): RowLabels {
	// The column widens a little sooner than break a word.
	const longestWord = scene.pen.widest(labels.flatMap(wordsOf));
	const width = Math.max(room, Math.min(longestWord, scene.width * 0.44));
	const wrapped = labels.map((label) => scene.pen.wrap(label, width, maxLines));
	const left = scene.pen.widest(wrapped.flat()) + GAP;
	const plugin = scene.overlay('rows', (pen, { chartArea }) => {
		wrapped.forEach((lines, index) => {
			const middle = chartArea.top + ((index + 0.5) * chartArea.height) / labels.length;
			pen.write(lines, left - GAP, middle, { colour: scene.theme.text, align: 'right' });
		});
	});
	return { left, rowHeight: Math.max(markHeight + 8, tallest(wrapped) + 3), shift: 0, plugin };
}

function labelsAbove(scene: Scene, markHeight: number): RowLabels {
	const wrapped = scene.labels.map((label) => scene.pen.wrap(label, scene.width, 3));
	const height = tallest(wrapped) + 2;
	const plugin = scene.overlay('rows', (pen, { scales }) => {
		wrapped.forEach((lines, index) => {
			const top = scales.y.getPixelForValue(index) - markHeight / 2;
			pen.write(lines, 0, top - 2 - (lines.length * LINE_HEIGHT) / 2, { colour: scene.theme.text });
		});
	});
	return { left: 0, rowHeight: markHeight + height + 8, shift: height / 2, plugin };
}

const besideRoom = ({ width }: Scene): number => Math.min(280, width * 0.36);
const tallest = (wrapped: string[][]): number =>
	Math.max(1, ...wrapped.map((lines) => lines.length)) * LINE_HEIGHT;

/** Beside the bars where every label has room there; otherwise above them, at full width. */
export function rowLabels(scene: Scene, markHeight: number): RowLabels {
	const fit = scene.labels.every((label) => scene.pen.fits(label, besideRoom(scene), 2));
	return fit ? labelsBeside(scene, scene.labels, markHeight) : labelsAbove(scene, markHeight);
}

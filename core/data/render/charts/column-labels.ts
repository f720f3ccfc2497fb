import type { Chart } from '../../dashboard/types';
import type { Band } from './key';
import { LINE_HEIGHT } from './pen';
import type { Scene } from './scene';

const SIZE = 11;
const GAP = 14;
const ANY_STRIDE = [1, 2, 3, 4, 5, 10];
const STRIDES: Record<string, number[]> = {
	hour: [1, 2, 3, 4, 6, 12, 24],
	day: [1, 2, 7, 14, 28],
	month: [1, 2, 3, 6, 12],
	quarter: [1, 2, 4],
};

/** Whether a reader can tell the labels that are left out from those that stand. */
export function isSequence({ type, spec }: Chart): boolean {
	return type === 'histogram' || spec.x?.step !== undefined || spec.x?.part === 'hour';
}

/** Every how many categories a label stands, and the first one: January, where that can be. */
function rhythm({ spec, categories }: Chart, least: number): { stride: number; first: number } {
	const unit = spec.x?.step ?? spec.x?.part ?? '';
	const strides = STRIDES[unit] ?? ANY_STRIDE;
	const longest = strides[strides.length - 1];
	const stride = strides.find((each) => each >= least) ?? Math.ceil(least / longest) * longest;
	const yearly = unit === 'month' || unit === 'quarter';
	const january = yearly ? categories.findIndex(({ key }) => key.slice(4, 7) === '-01') : 0;
	return { stride, first: Math.max(0, january) % stride };
}

/** As many of a sequence's labels as have room, evenly spaced. `edges` stand between the columns. */
export function thinnedLabels(scene: Scene, edges?: string[]): Band {
	const style = { size: SIZE, colour: scene.theme.muted, align: 'center' } as const;
	const labels = edges ?? scene.labels;
	const longest = labels.toSorted((a, b) => b.length - a.length).slice(0, 12);
	const room = Math.min(scene.pen.widest(longest, style), scene.width / 2);
	const plugin = scene.overlay('columns', (pen, { scales, chartArea, width }) => {
		const pitch = scales.x.getPixelForValue(1) - scales.x.getPixelForValue(0);
		const { stride, first } = rhythm(scene.chart, pitch > 0 ? (room + GAP) / pitch : 1);
		let taken = -GAP;
		for (let index = first; index < labels.length; index += stride) {
			const [label = ''] = pen.wrap(labels[index], width / 2, 1, style);
			const half = pen.width(label, style) / 2;
			const x = scales.x.getPixelForValue(index) + (edges ? pitch / 2 : 0);
			const centre = Math.min(Math.max(x, half), width - half);
			if (centre - half < taken + GAP / 2) continue;
			taken = centre + half;
			pen.box(x - 0.5, chartArea.bottom, 1, 4, scene.theme.axis);
			pen.write(label, centre, chartArea.bottom + 15, style);
		}
	});
	return { height: 24, plugin };
}

/** Every label, wrapped under its column; null when one of them has no room. */
export function wrappedLabels(scene: Scene, plotWidth: number): Band | null {
	const style = { size: SIZE, colour: scene.theme.text, align: 'center' } as const;
	const room = plotWidth / scene.labels.length - 6;
	if (!scene.labels.every((label) => scene.pen.fits(label, room, 3, style))) return null;
	const wrapped = scene.labels.map((label) => scene.pen.wrap(label, room, 3, style));
	const plugin = scene.overlay('columns', (pen, { scales, chartArea }) => {
		wrapped.forEach((lines, index) => {
			const middle = chartArea.bottom + 7 + lines.length * 7;
			pen.write(lines, scales.x.getPixelForValue(index), middle, style);
		});
	});
	return { height: 9 + Math.max(...wrapped.map((lines) => lines.length)) * LINE_HEIGHT, plugin };
}

/** Every label, on its side: the last resort, for a grid whose rows are labelled too. */
export function turnedLabels(scene: Scene, plotWidth: number): Band {
	const pitch = plotWidth / scene.labels.length;
	const size = Math.min(SIZE, pitch * 0.85);
	const style = { size, colour: scene.theme.text, align: 'right' } as const;
	const maxLines = Math.max(1, Math.floor(pitch / LINE_HEIGHT));
	const wrapped = scene.labels.map((label) => scene.pen.wrap(label, 180, maxLines, style));
	const plugin = scene.overlay('columns', (pen, { scales, chartArea }) => {
		pen.context.rotate(-Math.PI / 2);
		wrapped.forEach((lines, index) => {
			pen.write(lines, -chartArea.bottom - 6, scales.x.getPixelForValue(index), style);
		});
	});
	return { height: 10 + scene.pen.widest(wrapped.flat(), style), plugin };
}

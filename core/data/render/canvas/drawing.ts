import { createCanvas } from '@napi-rs/canvas';

type Context = CanvasRenderingContext2D;
type Step = (target: Context) => void;

/** Drawing steps, kept to be played onto a picture or a page. One that fails leaves no trace. */
export interface Drawing {
	width: number;
	height: number;
	/** All that it writes. */
	text: string;
	steps: Step[];
}

/** Chart.js takes the whole canvas for its own, but a drawing is only a part of one. */
const IGNORED = new Set<PropertyKey>(['clearRect', 'resetTransform', 'setTransform']);

/** Ligatures would reach a PDF's text as characters that a search does not find. */
export function prepared(context: object): Context {
	return Object.assign(context, { fontVariantLigatures: 'none' }) as unknown as Context;
}

/** A context that is good for measuring text. */
export const measuringContext = (): Context => prepared(createCanvas(1, 1).getContext('2d'));

export function record(width: number, height: number, draw: (context: Context) => void): Drawing {
	const drawing: Drawing = { width, height, text: '', steps: [] };
	const canvas = { width, height, getContext: () => recorder };
	const recorder: Context = new Proxy(measuringContext(), {
		set(measurer, name, value) {
			drawing.steps.push((target) => Reflect.set(target, name, value));
			return Reflect.set(measurer, name, value);
		},
		get(measurer, name) {
			if (name === 'canvas') return canvas;
			const member = Reflect.get(measurer, name);
			if (typeof member !== 'function') return member;
			if (name === 'measureText') return member.bind(measurer);
			return (...values: unknown[]): void => {
				if (IGNORED.has(name)) return;
				if (name === 'save' || name === 'restore') measurer[name]();
				if (name === 'fillText') drawing.text += `${values[0]}\n`;
				drawing.steps.push((target) => Reflect.apply(Reflect.get(target, name), target, values));
			};
		},
	});
	draw(recorder);
	return drawing;
}

export function play(drawing: Drawing, target: Context, x: number, y: number, scale = 1): void {
	target.save();
	target.translate(x, y);
	target.scale(scale, scale);
	for (const step of drawing.steps) step(target);
	target.restore();
}

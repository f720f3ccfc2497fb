export interface TextStyle {
	size?: number;
	/** The height of a line, in multiples of the size. */
	leading?: number;
	bold?: boolean;
	colour?: string;
	align?: 'left' | 'center' | 'right';
}

export const TEXT_SIZE = 12;
export const LINE_HEIGHT = 15;

export const lineHeight = ({ size = TEXT_SIZE, leading }: TextStyle): number =>
	size * (leading ?? LINE_HEIGHT / TEXT_SIZE);

/** Line breaks and control characters have no place in a label, and a canvas refuses some. */
export function oneLine(text: string): string {
	return text.replace(/[\p{Cc}\u2028\u2029 ]+/gu, ' ').trim();
}

/** The parts of a text between which a line can break. */
export const wordsOf = (text: string): string[] => oneLine(text).split(/ |(?<=[/_-])/);

/** Measures, wraps and writes text on a canvas, in the browser or on the server. */
export class Pen {
	private readonly widths = new Map<string, number>();

	constructor(
		readonly context: CanvasRenderingContext2D,
		readonly fontFamily: string,
	) {}

	width(text: string, style: TextStyle = {}): number {
		const font = this.font(style);
		let width = this.widths.get(font + text);
		if (width === undefined) {
			this.context.font = font;
			width = this.context.measureText(oneLine(text)).width;
			this.widths.set(font + text, width);
		}
		return width;
	}

	widest(texts: string[], style?: TextStyle): number {
		return Math.ceil(texts.reduce((most, text) => Math.max(most, this.width(text, style)), 0));
	}

	/** Breaks between words, or inside one that is too long. What exceeds `maxLines` becomes "…". */
	wrap(text: string, width: number, maxLines = Infinity, style?: TextStyle): string[] {
		const lines: string[] = [];
		let rest = oneLine(text);
		while (rest) {
			const fitting = this.fitting(rest, width, style);
			if (fitting === rest) return [...lines, rest];
			if (lines.length + 1 >= maxLines) {
				const room = width - this.width('…', style);
				return [...lines, `${this.fitting(rest, room, style).trimEnd()}…`];
			}
			const atWord = rest[fitting.length] === ' ' ? fitting : /^.+[ /_-]/.exec(fitting)?.[0];
			const line = atWord ?? fitting;
			lines.push(line.trimEnd());
			rest = rest.slice(line.length).trimStart();
		}
		return lines;
	}

	/** Whether `text` wraps into `maxLines` with every word whole. */
	fits(text: string, width: number, maxLines: number, style?: TextStyle): boolean {
		if (this.wrap(text, width, maxLines + 1, style).length > maxLines) return false;
		return this.widest(wordsOf(text), style) <= width;
	}

	/** Writes one line, or several, centred on `middle`. */
	write(text: string | string[], x: number, middle: number, style: TextStyle): void {
		const { context } = this;
		const lines = typeof text === 'string' ? [text] : text;
		const size = style.size ?? TEXT_SIZE;
		const leading = lineHeight(style);
		context.font = this.font(style);
		context.textAlign = style.align ?? 'left';
		// Engines disagree on where "middle" is, but not on the baseline.
		context.textBaseline = 'alphabetic';
		context.fillStyle = style.colour ?? '#000000';
		lines.map(oneLine).forEach((line, index) => {
			const baseline = middle + (index - (lines.length - 1) / 2) * leading + size * 0.36;
			context.fillText(line, x, baseline);
		});
	}

	/** Writes lines downwards from `top`. */
	writeFrom(lines: string[], x: number, top: number, style: TextStyle): void {
		this.write(lines, x, top + (lines.length * lineHeight(style)) / 2, style);
	}

	box(x: number, y: number, width: number, height: number, colour: string, radius = 0): void {
		this.context.fillStyle = colour;
		this.context.beginPath();
		this.context.roundRect(x, y, width, height, radius);
		this.context.fill();
	}

	private font({ size = TEXT_SIZE, bold }: TextStyle): string {
		return `${bold ? 600 : 400} ${size}px ${this.fontFamily}`;
	}

	/** The longest start of `text` that fits, and at least one character. */
	private fitting(text: string, width: number, style?: TextStyle): string {
		// No character is under two pixels wide, so a huge text is never measured whole.
		const start = text.slice(0, Math.max(2, Math.ceil(width / 2)));
		if (start === text && this.width(text, style) <= width) return text;
		const characters = start.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
		let [low, high] = [1, characters.length];
		while (low < high) {
			const count = Math.ceil((low + high) / 2);
			if (this.width(characters.slice(0, count).join(''), style) <= width) low = count;
			else high = count - 1;
		}
		return characters.slice(0, low).join('');
	}
}

import type { Studio } from '../canvas/figure';
import { lineHeight, type Pen, type TextStyle } from '../charts/pen';

/** A strip of the page that a page break never cuts. It draws from its own top left corner. */
export interface Block {
	height: number;
	/** The space above it, which the top of a page drops. */
	gap: number;
	/** For a heading, which must not end a page. */
	keepWithNext?: boolean;
	/** Drawn first when this block starts a page, as a table's head is. */
	repeated?: Block;
	draw(pen: Pen): void;
}

/** Sizes are in CSS pixels, as in the charts. */
export interface Sheet extends Studio {
	width: number;
	height: number;
}

export const BODY = { size: 12.5, leading: 1.45 };
export const SMALL = { size: 11, leading: 1.4 };
const MOST_LINES_TOGETHER = 12;

export function textBlock(lines: string[], style: TextStyle, gap: number, indent = 0): Block {
	const height = lines.length * lineHeight(style);
	return { height, gap, draw: (pen) => pen.writeFrom(lines, indent, 0, style) };
}

/** One block, or several for a text so long that a page break must be able to fall in it. */
export function paragraph(
	sheet: Sheet,
	text: string,
	style: TextStyle,
	{ gap = 6, indent = 0 } = {},
): Block[] {
	const lines = sheet.pen.wrap(text, sheet.width - indent, Infinity, style);
	const inked = { colour: sheet.theme.text, ...style };
	const blocks: Block[] = [];
	for (let at = 0; at < lines.length; at += MOST_LINES_TOGETHER) {
		blocks.push(textBlock(lines.slice(at, at + MOST_LINES_TOGETHER), inked, at ? 0 : gap, indent));
	}
	return blocks;
}

/** Adds a mark, such as a bullet, to the first of `blocks`. */
export function marked([first, ...rest]: Block[], mark: (pen: Pen) => void): Block[] {
	if (!first) return [];
	const draw = (pen: Pen): void => {
		mark(pen);
		first.draw(pen);
	};
	return [{ ...first, draw }, ...rest];
}

/** A heading over `blocks`, or nothing when there are none. */
export function section(sheet: Sheet, title: string, blocks: Block[]): Block[] {
	if (blocks.length === 0) return [];
	const style = { size: 15, bold: true, colour: sheet.theme.text };
	const lines = sheet.pen.wrap(title, sheet.width, 3, style);
	const height = lines.length * lineHeight(style) + 6;
	const draw = (pen: Pen): void => {
		pen.writeFrom(lines, 0, 0, style);
		pen.box(0, height - 1, sheet.width, 1, sheet.theme.grid);
	};
	const [first, ...rest] = blocks;
	return [{ height, gap: 22, keepWithNext: true, draw }, { ...first, gap: 8 }, ...rest];
}

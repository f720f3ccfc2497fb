import { escapeHtml } from '../../../../common/html';

/** HTML that is safe to insert. Only `html` and `trusted` make it. */
export interface Markup {
	readonly source: string;
}

type Part = Markup | string | number | false | null | undefined | Part[];

/** A template in which every string is text. `false`, `null` and `undefined` leave nothing. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Markup {
	const pieces = strings.map((piece, index) => withoutIndent(piece) + sourceOf(parts[index]));
	return { source: pieces.join('') };
}

/** For the page's own script, styles and data, which are escaped in ways of their own. */
export function trusted(source: string): Markup {
	return { source };
}

/** Given as an argument, it keeps a place in a message for `withMarkup` to fill. */
export const SLOT = '\uFFFC';

export function withMarkup(message: string, markup: Markup): Markup {
	return { source: message.split(SLOT).map(sourceOf).join(markup.source) };
}

function sourceOf(part: Part): string {
	if (part === false || part === null || part === undefined) return '';
	if (Array.isArray(part)) return part.map(sourceOf).join('');
	if (typeof part === 'object') return part.source;
	return escapeHtml(String(part));
}

function withoutIndent(piece: string): string {
	return piece.replace(/\n\s*/g, '\n');
}

// Text with a little form, which each format writes in its own markup.
import { escapeHtml } from '../../common/html';

export interface Span {
	text: string;
	bold?: boolean;
	italic?: boolean;
	code?: boolean;
	/** An http, https or mailto address. */
	href?: string;
}

export interface Passage {
	kind: 'heading' | 'paragraph' | 'item';
	/** An item's bullet or number. */
	marker?: string;
	spans: Span[];
}

/** A link's address follows its text. */
export function plainText({ marker, spans }: Passage): string {
	const texts = spans.map(({ text, href }, at) =>
		href && href !== spans[at + 1]?.href && !href.endsWith(text) ? `${text} (${href})` : text,
	);
	return (marker ? `${marker} ` : '') + texts.join('');
}

/** In the tags that browsers, mail programs, Teams and Telegram all know. */
export function spansHtml(spans: Span[], write = withBreaks): string {
	const tagged = (span: Span): string => {
		const tags = [span.code && 'code', span.italic && 'i', span.bold && 'b'].filter(Boolean);
		const html = tags.reduce<string>((inner, tag) => `<${tag}>${inner}</${tag}>`, write(span));
		return span.href ? `<a href="${escapeHtml(span.href)}">${html}</a>` : html;
	};
	return spans.map(tagged).join('');
}

/** An item keeps its marker, and a heading is bold. */
export function inlineSpans({ kind, marker, spans }: Passage): Span[] {
	if (kind === 'heading') return spans.map((span) => ({ ...span, bold: true }));
	return marker ? [{ text: `${marker} ` }, ...spans] : spans;
}

function withBreaks({ text }: Span): string {
	return escapeHtml(text).replaceAll('\n', '<br>');
}

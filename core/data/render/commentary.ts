// The author's Markdown. An expression may put anyone's text in it, so HTML stays text.
import { Lexer, type MarkedToken, type Token } from 'marked';
import type { Meta } from '../dashboard/types';
import type { Passage, Span } from './prose';

const SAFE_ADDRESS = /^(?:https?:\/\/|mailto:)\S{1,500}$/i;

export function commentaryOf({ commentary }: Meta): Passage[] {
	return commentary ? passagesOf(Lexer.lex(commentary, { gfm: true, breaks: true })) : [];
}

function passagesOf(tokens: Token[]): Passage[] {
	const passages = (tokens as MarkedToken[]).flatMap((token): Passage[] => {
		switch (token.type) {
			case 'space':
			case 'hr':
			case 'def':
				return [];
			case 'heading':
				return [{ kind: 'heading', spans: spansOf(token.tokens) }];
			case 'blockquote':
				return passagesOf(token.tokens);
			case 'code':
				return [{ kind: 'paragraph', spans: [{ text: token.text, code: true }] }];
			case 'table':
				return [token.header, ...token.rows].map((cells, row) => ({
					kind: 'paragraph',
					spans: cells.flatMap((cell, at) => [
						...(at ? [{ text: ' · ' }] : []),
						...spansOf(cell.tokens, row ? {} : { bold: true }),
					]),
				}));
			case 'list':
				return token.items.flatMap((item, at) => {
					const [first, ...rest] = passagesOf(item.tokens);
					const bullet = item.task ? (item.checked ? '[x]' : '[ ]') : '•';
					const marker = token.ordered ? `${Number(token.start) + at}.` : bullet;
					return first ? [{ ...first, kind: 'item' as const, marker }, ...rest] : [];
				});
			default:
				return [{ kind: 'paragraph', spans: spansOf([token]) }];
		}
	});
	return passages.filter(({ spans }) => spans.length > 0);
}

function spansOf(tokens: Token[], style: Omit<Span, 'text'> = {}): Span[] {
	const spans = (tokens as MarkedToken[]).flatMap((token): Span[] => {
		switch (token.type) {
			case 'strong':
				return spansOf(token.tokens, { ...style, bold: true });
			case 'em':
				return spansOf(token.tokens, { ...style, italic: true });
			case 'codespan':
				return [{ ...style, text: token.text, code: true }];
			case 'br':
				return [{ text: '\n' }];
			case 'link':
				return spansOf(
					token.tokens,
					SAFE_ADDRESS.test(token.href) ? { ...style, href: token.href } : style,
				);
			case 'paragraph':
			case 'text':
				return token.tokens ? spansOf(token.tokens, style) : [{ ...style, text: token.text }];
			// A picture would be fetched, and would tell its host who reads the report.
			case 'image':
			case 'escape':
				return [{ ...style, text: token.text }];
			default:
				return [{ ...style, text: token.raw }];
		}
	});
	return spans.filter(({ text }) => text !== '');
}

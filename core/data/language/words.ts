import type { Noun } from './types';
import { formatValue, NUMBER, PERCENT } from './format';

export { NUMBER, PERCENT };

/** "1 order", "1,204 orders" */
export function counted(count: number, noun: Noun | string, locale: string): string {
	const { one, many } = typeof noun === 'string' ? { one: noun, many: `${noun}s` } : noun;
	return `${formatValue(count, NUMBER, locale, 'exact')} ${count === 1 ? one : many}`;
}

export function percent(fraction: number, locale: string): string {
	return formatValue(fraction, PERCENT, locale, 'rounded');
}

/** "North, South and East" */
export function listed(items: string[]): string {
	if (items.length < 2) return items.join('');
	return `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`;
}

export function capitalized(text: string): string {
	return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A cell can be a whole paragraph; a sentence or a card takes only its beginning. */
export function clipped(text: string, length = 60): string {
	if (text.length <= length) return text;
	return `${[...text.slice(0, length)].slice(0, -1).join('').trimEnd()}…`;
}

const SENTENCE_BREAK =
	/(?<=[.!?])(?<!\b(?:e\.g|i\.e|vs|Inc|Ltd|Co|St|Dr|Mr|Mrs|Ms)\.|\b\p{Lu}\.\p{Lu}\.)\s+(?=[\p{Lu}\p{N}\p{Sc}[])/u;

/** A quoted name or question may hold a full stop of its own, which ends no sentence. */
export function sentencesOf(text: string): string[] {
	const sentences: string[] = [];
	let isInQuotes = false;
	for (const piece of text.trim().split(SENTENCE_BREAK)) {
		sentences.push(isInQuotes ? `${sentences.pop()} ${piece}` : piece);
		if ((piece.match(/["“”]/g)?.length ?? 0) % 2) isInQuotes = !isInQuotes;
	}
	return sentences;
}

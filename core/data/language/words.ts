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

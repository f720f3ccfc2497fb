export { NUMBER, PERCENT } from './format';

export function capitalized(text: string): string {
	return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A cell can be a whole paragraph; a sentence or a card takes only its beginning. */
export function clipped(whole: string, length = 60): string {
	const text = whole.replace(/(?<=\S)[ \t]*[\r\n][^]*\S[^]*/, '…');
	if (text.length <= length) return text;
	return `${[...text.slice(0, length)].slice(0, -1).join('').trimEnd()}…`;
}

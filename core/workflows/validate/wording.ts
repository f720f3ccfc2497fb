// The pieces that messages are made of.
import type { Field } from '../catalog';
import { likelyMeant } from '../../common/nearest';
import { redactText } from '../../common/secrets';
import type { Script } from './model/types';

const LONGEST_QUOTE = 80;
const MOST_LISTED = 12;

/** A value from the workflow, in quotes if it is text, on one line, cut short and with no secret in it. */
export function quote(value: unknown): string {
	const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? 'nothing');
	const line = redactText(text.slice(0, 1000)).replace(/\s*\n\s*/g, ' ');
	const short = line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line;
	return typeof value === 'string' ? `"${short}"` : short;
}

export function kindOf(value: unknown): string {
	if (value === undefined) return 'missing';
	if (value === '') return 'empty';
	if (typeof value === 'string') return `the text ${quote(value)}`;
	if (Array.isArray(value)) return 'a list';
	return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function listOf(values: readonly unknown[]): string {
	const rest = values.length - MOST_LISTED;
	return values.slice(0, MOST_LISTED).map(quote).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function plural(count: number, noun: string): string {
	return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A sentence with a space before it, or nothing. */
export function didYouMean(meant: string | undefined): string {
	return meant === undefined ? '' : ` Did you mean ${quote(meant)}?`;
}

/** Two edits turn a short word into another, as FETCH into PATCH, so those must start alike. */
export function slipFor(word: string, choices: Iterable<string>): string | undefined {
	const meant = likelyMeant(word, choices);
	return word.length > 6 || meant?.[0]?.toLowerCase() === word[0]?.toLowerCase()
		? meant
		: undefined;
}

/** Names the likely slip, or else the choices. */
export function choose(word: string, choices: readonly string[]): string {
	return didYouMean(slipFor(word, choices)) || ` Use one of ${listOf(choices)}.`;
}

/** As the editor shows it and as JSON names it: `"URL" (url)`. */
export function labelOf({ property, path }: Field): string {
	return property.displayName ? `"${property.displayName}" (${path})` : path;
}

/** Where in a script something is, to begin a sentence. */
export function placeIn({ kind, source, text }: Script, offset: number): string {
	if (kind === 'code') return `Line ${source.slice(0, offset).split('\n').length} of the code`;
	return `The expression in ${text.path.replace('parameters.', '')}`;
}

/** Whether two names differ at most in letter case and spacing. */
export function isSameName(one: string, other: string): boolean {
	const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
	return plain(one) === plain(other);
}

// Data of a run as it is handed out: without secrets, and cut to size.
import { redactText, redactValue } from '../../common/secrets';
import type { RunItem } from './types';

export interface Size {
	/** Characters of a text. Default: 500. */
	maxTextLength?: number;
	/** Entries of a list within an item. Default: 10. */
	maxListLength?: number;
}

export interface ShownItem {
	json: unknown;
	/** What each file is, without its bytes. */
	binary?: Record<string, unknown>;
}

const LONGEST_TEXT = 500;
const LONGEST_LIST = 10;

const cut = (text: string, most: number): string =>
	text.length > most ? `${text.slice(0, most)}…` : text;

/** Redacted first, since a key that is cut in two would no longer be recognised. */
export function shortText(text: string): string {
	return cut(redactText(text), LONGEST_TEXT);
}

export function shown(
	json: unknown,
	{ maxTextLength = LONGEST_TEXT, maxListLength = LONGEST_LIST }: Size = {},
): unknown {
	const text = JSON.stringify(redactValue(json) ?? null, (_, value: unknown) => {
		if (typeof value === 'string') return cut(value, maxTextLength);
		if (!Array.isArray(value) || value.length <= maxListLength) return value;
		return [...value.slice(0, maxListLength), `… ${value.length - maxListLength} more`];
	});
	return JSON.parse(text);
}

export function shownItem({ json, binary = {} }: RunItem, size?: Size): ShownItem {
	const files = Object.entries(binary).map(([field, { fileName, mimeType, fileSize }]) => [
		field,
		shown({ fileName, mimeType, fileSize }),
	]);
	return {
		json: shown(json, size),
		...(files.length > 0 && { binary: Object.fromEntries(files) }),
	};
}

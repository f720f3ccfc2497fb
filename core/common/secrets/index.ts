import { isRecord } from '../records';
import { addKnownFormats } from './formats';
import { addLabelled } from './labels';
import { isSecretName, kindOfName } from './names';
import { addValue, REDACTED, SHORTEST, type Span } from './values';

export { isSecretName, REDACTED };

export interface Secret {
	/** Where the text that holds it is, within the value that was searched. */
	path: (string | number)[];
	/** Such as "AWS access key". */
	kind: string;
	secret: string;
}

/** Takes secrets out of a text. */
export type Scrub = (text: string) => string;

const PAIR_VALUE = /^(?:string|field)?value$/i;
/** A shorter secret is in many words, so it goes only from its own place. */
const SHORTEST_UNMISTAKABLE = 4;
/** A message may quote a secret cut short, so any piece of one this long goes too. */
const PIECE = 12;
/** A search takes stack for each level. */
const DEEPEST = 500;

/** The more telling kind comes first. `field` is the name that the whole text stands under. */
function spansIn(text: string, field = ''): Span[] {
	const spans: Span[] = [];
	if (text.length >= SHORTEST) {
		addKnownFormats(text, spans);
		addLabelled(text, spans);
	}
	const nameKind = kindOfName(field);
	if (nameKind) addValue(text, 0, { nameKind, kind: `"${field}" value` }, spans);
	return spans;
}

/** In n8n's `{ name, value }` pairs, such as headers, `name` is the field of the value. */
function fieldOf(record: Record<string, unknown>, key: string): string {
	// On its own, `key` names an entry of a store or a pair.
	if (!PAIR_VALUE.test(key)) return key === 'key' ? '' : key;
	const pairName = record.name ?? record.key ?? record.fieldId;
	return typeof pairName === 'string' ? pairName : key;
}

/** Keys of known formats, and literals under the name of a secret. Placeholders are not secrets. */
export function findSecrets(value: unknown): Secret[] {
	return secretsIn(value, '', [], []);
}

/** `path` is one list for the whole walk, and is copied only for a find. */
function secretsIn(
	value: unknown,
	field: string,
	path: Secret['path'],
	secrets: Secret[],
): Secret[] {
	if (typeof value === 'string') {
		const found: string[] = [];
		for (const { start, end, kind, isSure } of spansIn(value, field)) {
			const secret = value.slice(start, end);
			if (!isSure || found.some((known) => secret.includes(known) || known.includes(secret)))
				continue;
			found.push(secret);
			secrets.push({ path: [...path], kind, secret });
		}
	} else if (path.length > DEEPEST) {
		return secrets;
	} else if (Array.isArray(value)) {
		for (let index = 0; index < value.length; index++) {
			path.push(index);
			secretsIn(value[index], field, path, secrets);
			path.pop();
		}
	} else if (typeof value === 'object') {
		const record = value as Record<string, unknown>;
		for (const key in record) {
			const child = record[key];
			if (typeof child === 'string' ? child.length < SHORTEST : typeof child !== 'object') continue;
			path.push(key);
			secretsIn(child, fieldOf(record, key), path, secrets);
			path.pop();
		}
	}
	return secrets;
}

/** Enough to tell which key it is, and too little to use. */
export function maskSecret(secret: string): string {
	const isPhrase = /[\s]|^[A-Za-z-]+$/.test(secret);
	return `${secret.length >= 20 && !isPhrase ? secret.slice(0, 4) : ''}••••••••`;
}

/** Ranges that touch or overlap become one stand-in. */
function hide(text: string, ranges: { start: number; end: number }[]): string {
	let result = '';
	let shown = 0;
	for (const { start, end } of ranges.sort((a, b) => a.start - b.start)) {
		if (start > shown || result === '') result += text.slice(shown, start) + REDACTED;
		shown = Math.max(shown, end);
	}
	return result + text.slice(shown);
}

function redactField(text: string, field: string, known: readonly string[] = []): string {
	const spans = spansIn(text, field);
	const repeatable = spans
		.filter(({ start, end, isSure }) => isSure && end - start >= SHORTEST_UNMISTAKABLE)
		.map(({ start, end }) => text.slice(start, end));
	const ranges: { start: number; end: number }[] = spans;
	for (const secret of new Set([...known, ...repeatable].filter(Boolean))) {
		for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + secret.length))
			ranges.push({ start: at, end: at + secret.length });
	}
	return hide(text, ranges);
}

/** Wider than `findSecrets`: a weak password goes too, and `known` values whatever they look like. */
export function redactText(text: string, known: readonly string[] = []): string {
	return redactField(text, '', known);
}

/** Also takes out the secrets that `holder` contains, where a text quotes them without their name. */
export function scrubberFor(holder: unknown): Scrub {
	const secrets = [...new Set(findSecrets(holder).map(({ secret }) => secret))].filter(
		({ length }) => length >= SHORTEST_UNMISTAKABLE,
	);
	if (secrets.length === 0) return (text) => redactText(text);
	const pieces = new Set<string>();
	for (const secret of secrets) {
		for (let at = 0; at + PIECE <= secret.length; at++) pieces.add(secret.slice(at, at + PIECE));
	}
	return (text) => {
		const rest = redactText(text, secrets);
		const ranges = [];
		for (let at = 0; at + PIECE <= rest.length; at++) {
			if (pieces.has(rest.slice(at, at + PIECE))) ranges.push({ start: at, end: at + PIECE });
		}
		return hide(rest, ranges);
	};
}

/** A copy with each text changed. `field` is the name that the text stands under. */
export function mapTexts<T>(
	value: T,
	change: (text: string, field: string) => string,
	field = '',
): T {
	if (typeof value === 'string') return change(value, field) as T;
	if (Array.isArray(value)) return value.map((entry) => mapTexts(entry, change, field)) as T;
	if (!isRecord(value)) return value;
	return Object.fromEntries(
		Object.entries(value).map(([key, entry]) => [
			key,
			mapTexts(entry, change, fieldOf(value, key)),
		]),
	) as T;
}

/** A copy without secrets. Any literal under the name of a secret goes. */
export function redactValue<T>(value: T): T {
	return mapTexts(value, (text, field) => {
		const isLiteral = text !== '' && !(text.startsWith('=') && text.includes('{{'));
		return isLiteral && isSecretName(field) ? REDACTED : redactField(text, field);
	});
}

// Which parts of a value that stands under a secret's name are the secret.
import type { NameKind } from './names';

/** Where in a text a secret is. One that is not sure is hidden, but raises no alarm. */
export interface Span {
	start: number;
	end: number;
	kind: string;
	isSure: boolean;
}

/** The name that a value stands under, and what to call a find. */
export interface Label {
	nameKind: NameKind;
	kind: string;
}

export const REDACTED = '[redacted]';
export const SHORTEST = 8;

const PLACEHOLDER =
	/(?<![a-z])(?:your|enter|insert)|example|placeholder|change.?me|replace|dummy|sample|redacted|x{4}|\*{3}|\.{3}|…|(?<![a-z])here$|^[<[{(].*[>\]})]$/i;
const COMPUTED = /\{\{|\$\{|^\$[A-Za-z_]+$|^\$[A-Za-z_]*[.([]|^%\w+%$/;
/** Nothing to hide, even from a wide redaction. */
const BLANK =
	/^(?:\W*|<[^>]*>|\{\w+\}|string|number|boolean|true|false|null|none|YOUR[_ -][A-Z_ -]+)$/;
const SCHEME = /^=?\s*(?:(?:bearer|basic|token|key|bot|api-?key)(?:\s+|$))?/i;

export function isStandIn(value: string): boolean {
	if (COMPUTED.test(value)) return true;
	return PLACEHOLDER.test(value) && !/[A-Za-z\d]{32}/.test(value.replace(/x{4,}/gi, ' '));
}

/** Words alone, such as `API_KEY` or `accessToken`, name a secret and are not one. */
export function looksReal(value: string): boolean {
	if (value.length < SHORTEST || /\s/.test(value) || isStandIn(value)) return false;
	return !/^https?:\/\/|^[A-Za-z_.-]{1,31}$/.test(value);
}

/** Letters and digits take turns in it, as they seldom do in a name, a date or a serial number. */
export function looksRandom(value: string): boolean {
	if (value.length < 12 || !/^[\w.~+/=%:-]+$/.test(value) || !looksReal(value)) return false;
	return (value.match(/\d[A-Za-z]|[A-Za-z]\d/g)?.length ?? 0) >= 2;
}

function isSure(value: string, nameKind: NameKind): boolean {
	if (nameKind === 'vague') return looksRandom(value);
	if (looksReal(value)) return true;
	// A sentence about a password is not one.
	const isPhrase =
		value.length >= SHORTEST && !/passw|passphrase|\b(?:required|must)\b/i.test(value);
	return nameKind === 'password' && isPhrase && !isStandIn(value);
}

/** Adds the fixed text at `start`, less n8n's expression mark and a scheme such as `Bearer`. */
export function addLiteral(text: string, start: number, label: Label, spans: Span[]): void {
	const skipped = label.nameKind === 'password' ? 0 : (SCHEME.exec(text)?.[0].length ?? 0);
	const value = text.slice(skipped).trimEnd();
	if (BLANK.test(value) || COMPUTED.test(value) || value === REDACTED) return;
	const sure = isSure(value, label.nameKind);
	if (!sure && label.nameKind === 'vague') return;
	const from = start + skipped;
	spans.push({ start: from, end: from + value.length, kind: label.kind, isSure: sure });
}

const STRING = /(["'`])((?:\\.|(?!\1)[^\\\n]){0,2000})\1/g;
/** A string after one of these names a node, a field or a format. */
const NAMES_SOMETHING =
	/(?:\[|(?:\$(?:items|fromAI)?|\.(?!from\b|concat\b)\w+)\((?:[^()]*,)?|[=!]=)\s*$/;

/** Adds the strings in a piece of code that gives a secret, as in `$env.KEY ?? 'abc'`. */
export function addStrings(code: string, start: number, label: Label, spans: Span[]): void {
	for (const { 0: whole, 2: value, index } of code.matchAll(STRING)) {
		const isAll = whole === code.trim();
		const isName = NAMES_SOMETHING.test(code.slice(Math.max(0, index - 100), index));
		if (isAll || (!isName && value.length >= SHORTEST))
			addValue(value, start + index + 1, label, spans);
	}
}

const GAP = /\{\{(.{0,2000}?)\}\}|\$\{(.{0,2000}?)\}/gs;

/** Adds a value that may have expressions in it: the strings within them, and the text around. */
export function addValue(value: string, start: number, label: Label, spans: Span[]): void {
	const gaps = [...value.matchAll(GAP)];
	if (gaps.length === 0) return addLiteral(value, start, label, spans);
	let from = value.startsWith('=') ? 1 : 0;
	const addAround = (end: number): void => {
		const around = value.slice(from, end);
		if (looksReal(around.replace(SCHEME, '').trim()))
			addLiteral(around, start + from, label, spans);
	};
	for (const { 0: whole, 1: expression, 2: interpolation, index } of gaps) {
		addAround(index);
		addStrings(expression ?? interpolation, start + index + 2, label, spans);
		from = index + whole.length;
	}
	addAround(value.length);
}

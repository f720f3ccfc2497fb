// Secrets that a name before them gives away: in JSON, code, URLs, forms, headers and commands.
import { ENDINGS, kindOfName } from './names';
import {
	addLiteral,
	addStrings,
	addValue,
	looksRandom,
	looksReal,
	type Label,
	type Span,
} from './values';

/** It starts at a name's end, since few words end so and are followed by a sign. */
const NAME_END = new RegExp(String.raw`(?:${ENDINGS})(?=\\*["'\x60]| {0,3}[:=]|>| [^\s=:])`, 'gi');
const LONGEST_NAME = 60;

const QUOTE = String.raw`\\{0,3}["'\x60]`;
/** What leads from a name to a quoted value: a sign, `", "value":`, or the comma of `set('name', …)`. */
const TO_QUOTED = new RegExp(
	String.raw`(?:(?:${QUOTE}\]?)?\s{0,3}(?::|=>?)|${QUOTE}\s{0,20},(?:\s{0,40}(?:${QUOTE})?value(?:${QUOTE})?\s{0,3}:)?)\s{0,20}(${QUOTE})`,
	'y',
);
const TO_CODE =
	/(?:["']\]?)?(?: {1,3}=| {0,3}:) {0,3}((?:[^\n;,"'`{}]|"[^"\n]*"|'[^'\n]*'){1,300})/y;
const TO_BARE =
	/(=|: {0,3}|>| = | )((?:(?:bearer|basic|token|key|bot|api-?key) )?(?:\{\{.{0,500}?\}\}|[^\s&;,"'`<>\\]){1,2000})/iy;
/** As in `token = data.token` or `secret: read()`. */
const IS_CODE = /^[A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$]|[[(])|^[[({+]/;

export function addLabelled(text: string, spans: Span[]): void {
	for (const { 0: ending, index } of text.matchAll(NAME_END)) {
		const at = index + ending.length;
		const before = text.slice(Math.max(0, at - LONGEST_NAME), at);
		const name = nameAtEnd(before);
		const nameKind = kindOfName(name);
		if (!nameKind) continue;
		const lead = before.slice(0, -name.length);
		const kind = `"${name}" ${/[?&]$/.test(lead) ? 'in a URL' : 'value'}`;
		const label = { nameKind, kind };
		if (!addQuoted(text, at, lead, label, spans)) addBare(text, at, lead + name, label, spans);
		const code = matchAt(TO_CODE, text, at);
		if (code && /["'].*\+|\|\||\?\?/.test(code[1]))
			addStrings(code[1], at + code[0].length - code[1].length, label, spans);
	}
}

/** "API key" is one name, and "the key" is not. */
function nameAtEnd(text: string): string {
	const [earlier, last] =
		text
			.split(/[^\w -]/)
			.at(-1)
			?.split(' ')
			.slice(-2) ?? [];
	const word = (last ?? earlier).replace(/^-+/, '');
	const both = `${earlier} ${word}`;
	return last && kindOfName(word) === 'vague' && kindOfName(both) === 'secret' ? both : word;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
	pattern.lastIndex = at;
	return pattern.exec(text);
}

function addQuoted(text: string, at: number, lead: string, label: Label, spans: Span[]): boolean {
	const match = matchAt(TO_QUOTED, text, at);
	if (!match) return false;
	const [link, quote] = match;
	// In a list of names, the next one is no value.
	if (link.includes(',') && !link.includes('value') && !/\(\s*\\*["'`]$/.test(lead)) return true;
	const start = at + link.length;
	const value = text.slice(start, closingOf(text, start, quote));
	// The quote ends a string, as in `'?token=' + token`.
	if (!/^\s*[+,;)]|^ -/.test(value)) addValue(value, start, label, spans);
	return true;
}

const LONGEST_VALUE = 2000;

/** Where the string ends, or its line. A quote inside `{{ }}` belongs to the expression. */
function closingOf(text: string, start: number, quote: string): number {
	const rest = text.slice(start, start + LONGEST_VALUE);
	for (let at = 0; at < rest.length; at++) {
		if (rest.startsWith(quote, at) || rest[at] === '\n') return start + at;
		if (rest.startsWith('{{', at)) at = Math.max(at, rest.indexOf('}}', at));
		else if (rest[at] === '\\') at++;
	}
	return start + rest.length;
}

function addBare(text: string, at: number, before: string, label: Label, spans: Span[]): void {
	const [, sign, given] = matchAt(TO_BARE, text, at) ?? [];
	if (!given) return;
	const isFlag = /(?:^|\s)--[\w-]+$/.test(before);
	if ((sign === ' ' && !isFlag) || (sign === '>' && !/<[\w:-]+$/.test(before))) return;
	const start = at + sign.length;
	if (given.includes('{{')) return addValue(given, start, label, spans);
	const value = given.replace(/[).\]}]+$/, '');
	const last = value.split(' ').at(-1) ?? '';
	if (IS_CODE.test(last) && !looksRandom(last)) return;
	// Without quotes, a word is more often prose or a variable, except in a form, a flag or a tag.
	const isField = isFlag || sign === '>' || (sign === '=' && /(?:^=?|[?&;"'])[\w-]+$/.test(before));
	const isHeader = sign !== ' = ' && /(?:^|["'\n])[\w-]+$/.test(before);
	if (
		isField ||
		(isHeader || sign === '=' || label.nameKind === 'password'
			? looksReal(last)
			: looksRandom(last))
	)
		addLiteral(value, start, label, spans);
}

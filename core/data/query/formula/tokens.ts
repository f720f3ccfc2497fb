import { mistake } from './mistake';

export interface Token {
	kind: 'number' | 'text' | 'reference' | 'word' | 'sign' | 'end';
	/** Without quotes, brackets and escapes. */
	text: string;
	at: number;
}

const SPACE = /\s*/y;
const PLAIN: [Token['kind'], RegExp][] = [
	['number', /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?%?/iy],
	['word', /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy],
	['sign', /<=|>=|<>|!=|==|&&|\|\||[-+*/=<>(),;×÷−≤≥≠]/y],
];

const SAME_SIGN: Record<string, string> = {
	'<>': '!=',
	'≠': '!=',
	'==': '=',
	'≤': '<=',
	'≥': '>=',
	'&&': 'and',
	'||': 'or',
	';': ',',
	'×': '*',
	'÷': '/',
	'−': '-',
};

/** Curly quotes come with text pasted from a document. */
const CLOSERS: Record<string, string> = {
	'[': ']',
	'"': '"',
	"'": "'",
	'“': '”',
	'„': '“',
	'‘': '’',
};

export function tokenize(text: string): Token[] {
	const tokens: Token[] = [];
	let at = matchAt(SPACE, text, 0).length;
	while (at < text.length) {
		const [token, end] = text[at] in CLOSERS ? enclosed(text, at) : plain(text, at);
		tokens.push(token);
		at = end + matchAt(SPACE, text, end).length;
	}
	return [...tokens, { kind: 'end', text: '', at: text.length }];
}

function matchAt(pattern: RegExp, text: string, at: number): string {
	pattern.lastIndex = at;
	return pattern.exec(text)?.[0] ?? '';
}

function plain(text: string, at: number): [Token, number] {
	for (const [kind, pattern] of PLAIN) {
		const found = matchAt(pattern, text, at);
		if (!found) continue;
		const end = at + found.length;
		if (/^(and|or|not)$/i.test(found))
			return [{ kind: 'sign', text: found.toLowerCase(), at }, end];
		return [{ kind, text: kind === 'sign' ? (SAME_SIGN[found] ?? found) : found, at }, end];
	}
	throw mistake(
		text,
		at,
		`"${String.fromCodePoint(text.codePointAt(at) as number)}" has no meaning in a formula`,
		'Put a column in square brackets, as in [Unit Price], and text in quotes. The operators are + - * / = != < <= > >= and, or, not.',
	);
}

/** A backslash takes the next closer or backslash as it is. So does a doubled closer. */
function enclosed(text: string, at: number): [Token, number] {
	const closer = CLOSERS[text[at]];
	const kind = closer === ']' ? 'reference' : 'text';
	let content = '';
	// Headers such as "Weight [kg]" need no escape, as their brackets pair up.
	let open = 0;
	for (let index = at + 1; index < text.length; index++) {
		const [char, next] = [text[index], text[index + 1]];
		const isEscaped = next === closer || next === '\\' || (kind === 'reference' && next === '[');
		if (char === '\\' && isEscaped) content += text[++index];
		else if (char !== closer || open > 0) {
			if (kind === 'reference') open += Number(char === '[') - Number(char === ']');
			content += char;
		} else if (next === closer) content += text[++index];
		else return [{ kind, text: content, at }, index + 1];
	}
	const what = kind === 'text' ? 'The text' : "The column's name";
	throw mistake(text, at, `${what} is never closed`, `End it with ${closer}.`);
}

import type { ESTree } from 'meriyah';

import { plainRead } from './plain-read';
import { parseStatements, type Parsed } from './syntax';
import type { Script, Text } from './types';
import { usesOf } from './uses';

/** The parser takes `return` at the top level, but `await` only inside this. */
const ASYNC = 'async function code() {';

/** Parses JavaScript as n8n would compile it. Nothing is run. What nests too deeply is left unread. */
export function parseScript(
	kind: Script['kind'],
	source: string,
	text: Text,
	closed = true,
): Script {
	const script: Script = {
		kind,
		text,
		source,
		closed,
		body: undefined,
		shift: 0,
		syntaxError: undefined,
		uses: [],
	};
	const read = kind === 'expression' && plainRead(source);
	if (read) script.uses.push(read);
	else if (kind === 'code') parseCode(script);
	else parseExpression(script);
	return script;
}

function parseCode(script: Script): void {
	const { source } = script;
	const awaits = /\bawait\b/.test(source);
	const { statements, syntaxError } = awaits ? parseAwaiting(source) : parseStatements(source);
	script.body = statements;
	script.shift = awaits ? ASYNC.length : 0;
	script.syntaxError = syntaxError;
	if (statements) addUses(script, statements);
}

function parseAwaiting(source: string): Parsed {
	const whole = parseStatements(`${ASYNC}${source}\n}`);
	if (!whole.statements && !whole.syntaxError) return whole;
	const [first, second] = whole.statements ?? [];
	if (first?.type === 'FunctionDeclaration' && !second) return { statements: first.body?.body };
	// A brace too many only closes the function around the code, so its line is found without one.
	return { syntaxError: parseStatements(withoutAwait(source)).syntaxError ?? whole.syntaxError };
}

function withoutAwait(source: string): string {
	return source.replace(/\bfor\s+await\b/g, 'for').replace(/\bawait\b/g, 'void');
}

function parseExpression(script: Script): void {
	const { source } = script;
	const whole = source.trimStart()[0] === '{' ? `(${source})` : source;
	const { statements, syntaxError } = parseStatements(whole);
	script.syntaxError = syntaxError;
	if (!statements) return;
	const [first] = statements;
	if (first?.type === 'ExpressionStatement') return addUses(script, statements);
	const message = first
		? 'A statement stands where a value is needed'
		: 'Nothing between the braces';
	script.syntaxError = { message, line: 1 };
}

function addUses(script: Script, statements: ESTree.Statement[]): void {
	try {
		script.uses = usesOf(statements, script.shift);
	} catch {
		// The parser reads a long chain in a loop, and the walk over it can run out of stack.
	}
}

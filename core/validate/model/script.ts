import type { ESTree } from 'meriyah';

import { plainRead } from './plain-read';
import { statementsOf, syntaxErrorIn } from './syntax';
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
	const whole = awaits ? `${ASYNC}${source}\n}` : source;
	try {
		const body = statementsOf(whole);
		script.shift = awaits ? ASYNC.length : 0;
		script.body = awaits ? bodyOfFunction(body) : body;
		if (script.body) script.uses = usesOf(script.body, script.shift);
		else script.syntaxError = syntaxErrorIn(withoutAwait(source));
	} catch {
		// A brace too many only closes the function around the code, so its line is found without one.
		const fault = syntaxErrorIn(whole);
		script.syntaxError = fault && (syntaxErrorIn(withoutAwait(source)) ?? fault);
	}
}

function bodyOfFunction([first, second]: ESTree.Statement[]): ESTree.Statement[] | undefined {
	return first.type === 'FunctionDeclaration' && !second ? first.body?.body : undefined;
}

function withoutAwait(source: string): string {
	return source.replace(/\bfor\s+await\b/g, 'for').replace(/\bawait\b/g, 'void');
}

function parseExpression(script: Script): void {
	const { source } = script;
	const whole = source.trimStart()[0] === '{' ? `(${source})` : source;
	try {
		const body = statementsOf(whole);
		if (body[0]?.type === 'ExpressionStatement') {
			script.uses = usesOf(body);
			return;
		}
		const message = body[0]
			? 'A statement stands where a value is needed'
			: 'Nothing between the braces';
		script.syntaxError = { message, line: 1 };
	} catch {
		script.syntaxError = syntaxErrorIn(whole);
	}
}

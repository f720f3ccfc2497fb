import { compileFunction } from 'node:vm';

import { isParseError, parse, type ESTree, type Options } from 'meriyah';

import { plainRead } from './plain-read';
import type { Script, Text } from './types';
import { usesOf } from './uses';

/** The body of a function, outside strict mode. */
const OPTIONS: Options = {
	sourceType: 'commonjs',
	webcompat: true,
	lexical: true,
	ranges: { start: true },
};
const ASYNC = 'async function code() {';

/** n8n runs on a Node.js that has these in its regular expressions, and this check may not. */
const NEWER_REGEX = /^Invalid regular expression: .*(\(\?[ims-]+:|Duplicate capture group name)/;

/** Parses JavaScript as n8n would compile it. Nothing is run. */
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
	if (!/\bawait\b/.test(script.source)) {
		script.body = read(script, script.source, (body) => body);
		return;
	}
	script.shift = ASYNC.length;
	script.body = read(script, `${ASYNC}${script.source}\n}`, ([first, second]) =>
		first.type === 'FunctionDeclaration' && !second ? first.body?.body : undefined,
	);
}

function parseExpression(script: Script): void {
	const { source } = script;
	const body = read(script, source.trimStart()[0] === '{' ? `(${source})` : source, (all) => all);
	if (!body || body[0]?.type === 'ExpressionStatement') return;
	const message = body[0]
		? 'A statement stands where a value is needed'
		: 'Nothing between the braces';
	script.syntaxError = { message, line: 1 };
	script.uses = [];
}

type Body = ESTree.Statement[];

/** Notes the script's uses or its syntax error. One that nests too deeply gets neither. */
function read(
	script: Script,
	source: string,
	ownPart: (body: Body) => Body | undefined,
): Body | undefined {
	try {
		const body = ownPart(parse(source, OPTIONS).body as Body);
		if (body) script.uses = usesOf(body, script.shift);
		return body;
	} catch (error) {
		const message = isParseError(error) && engineFault(source);
		if (message) {
			const line = Math.min(error.loc.start.line, script.source.split('\n').length);
			script.syntaxError = { message, line };
		}
		return undefined;
	}
}

/** A second opinion, from the engine that n8n runs on, and in the words that n8n would show. */
function engineFault(source: string): string | undefined {
	try {
		compileFunction(source);
		return undefined;
	} catch (error) {
		const { name, message } = error as Error;
		return name === 'SyntaxError' && !NEWER_REGEX.test(message) ? message : undefined;
	}
}

import { parse, type Options, type Program } from 'acorn';

import { messageOf } from '../../common/errors';
import { plainRead } from './plain-read';
import type { Script, Text } from './types';
import { usesOf } from './uses';

const EXPRESSION: Options = { ecmaVersion: 2025 };
/** Code is the body of an async function. */
const CODE: Options = {
	ecmaVersion: 'latest',
	allowReturnOutsideFunction: true,
	allowAwaitOutsideFunction: true,
};

/** Parses JavaScript as n8n would compile it. Nothing is run. */
export function parseScript(
	kind: Script['kind'],
	source: string,
	text: Text,
	closed = true,
): Script {
	const script: Script = { kind, text, source, closed, program: undefined, uses: [] };
	const read = kind === 'expression' && plainRead(source);
	if (read) {
		script.uses.push(read);
		return script;
	}
	try {
		const program = kind === 'code' ? parse(source, CODE) : parseExpression(source);
		script.uses = usesOf(program);
		if (kind === 'code') script.program = program;
	} catch (error) {
		const message = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
		const isTooDeep = /stack (space|size)/.test(message);
		const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
		if (!isTooDeep) script.syntaxError = { message, line };
	}
	return script;
}

function parseExpression(source: string): Program {
	const program = parse(source.trimStart()[0] === '{' ? `(${source})` : source, EXPRESSION);
	const [first] = program.body;
	if (first?.type === 'ExpressionStatement') return program;
	throw new SyntaxError(
		first ? 'A statement stands where a value is needed' : 'Nothing between the braces',
	);
}

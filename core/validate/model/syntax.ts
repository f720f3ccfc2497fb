import { compileFunction } from 'node:vm';

import { isParseError, parse, type ESTree, type Options } from 'meriyah';

import type { Script } from './types';

/** The body of a function, outside strict mode. */
const OPTIONS: Options = {
	sourceType: 'commonjs',
	webcompat: true,
	lexical: true,
	ranges: { start: true },
};

/** n8n runs on a Node.js that has these in its regular expressions, and this check may not. */
const NEWER_REGEX = /^Invalid regular expression: .*(\(\?[ims-]+:|Duplicate capture group name)/;

export function isOfNewerRegex(error: Error | undefined): boolean {
	return error !== undefined && NEWER_REGEX.test(error.message);
}

export function statementsOf(source: string): ESTree.Statement[] {
	try {
		return parse(source, OPTIONS).body as ESTree.Statement[];
	} catch (error) {
		if (!isOfNewerRegex(errorOf(() => compileFunction(source)))) throw error;
		return parse(source, { ...OPTIONS, validateRegex: false }).body as ESTree.Statement[];
	}
}

/** Only what both the parser and V8 refuse. The parser knows the line, and V8 the words that n8n shows. */
export function syntaxErrorIn(source: string): Script['syntaxError'] {
	const ofParser = errorOf(() => statementsOf(source));
	if (!isParseError(ofParser)) return undefined;
	const ofEngine = errorOf(() => compileFunction(source));
	if (ofEngine?.name !== 'SyntaxError' || isOfNewerRegex(ofEngine)) return undefined;
	return { message: ofEngine.message, line: ofParser.loc.start.line };
}

function errorOf(action: () => unknown): Error | undefined {
	try {
		action();
		return undefined;
	} catch (error) {
		return error as Error;
	}
}

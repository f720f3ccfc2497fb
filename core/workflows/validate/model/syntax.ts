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

/** Neither part is there for a script that nests too deeply, or that only the parser refuses. */
export interface Parsed {
	statements?: ESTree.Statement[];
	syntaxError?: Script['syntaxError'];
}

/** An error is what V8 refuses too. The parser knows the line, and V8 the words that n8n shows. */
export function parseStatements(source: string, validateRegex = true): Parsed {
	try {
		return { statements: parse(source, { ...OPTIONS, validateRegex }).body as ESTree.Statement[] };
	} catch (ofParser) {
		const ofEngine = errorOf(() => compileFunction(source));
		if (isOfNewerRegex(ofEngine)) return validateRegex ? parseStatements(source, false) : {};
		if (!isParseError(ofParser) || ofEngine?.name !== 'SyntaxError') return {};
		return { syntaxError: { message: ofEngine.message, line: ofParser.loc.start.line } };
	}
}

function errorOf(action: () => unknown): Error | undefined {
	try {
		action();
		return undefined;
	} catch (error) {
		return error as Error;
	}
}

// Python is read by Ruff's parser, built for WebAssembly. Nothing is run.
import { createRequire } from 'node:module';

import type * as Ruff from '@astral-sh/ruff-wasm-nodejs';

import type { Text } from './types';

export interface Python {
	syntaxError?: { message: string; line: number };
	/** Each use of a name that neither the code nor Python defines. */
	unknownNames: { name: string; line: number }[];
	/** The lines of the code, with its strings and comments blanked. */
	lines: string[];
}

const RUFF = '@astral-sh/ruff-wasm-nodejs';
const UNDEFINED_NAME = 'F821';
/** What Python's compiler refuses after parsing: a stray break, continue, await or import *. */
const MISPLACED = ['F701', 'F702', 'F406', 'F707', 'PLE1142'];
const NOT_CODE = /#.*|("""|''')(?:\\[^]|(?!\1)[^\\])*\1|(["'])(?:\\[^]|(?!\2)[^\\\n])*\2/g;
const LONGEST = 200_000;

const load = createRequire(__filename);
const known = new WeakMap<Text, Python | undefined>();
let workspace: Ruff.Workspace | undefined;

/** Undefined for code that is too long, or nests too deeply, to be read. */
export function pythonOf(text: Text): Python | undefined {
	if (!known.has(text)) known.set(text, text.value.length > LONGEST ? undefined : read(text.value));
	return known.get(text);
}

function read(source: string): Python | undefined {
	const lines = source.split(/\r\n?|\n/);
	// n8n runs the code as the body of a function. A noqa comment would hide findings.
	const body = lines.map((line) => `    ${line.replace(/noqa/gi, 'note')}`).join('\n');
	const found = check(`def code():\n${body}\n`);
	if (!found) return undefined;
	const lineOf = ({ start_location }: Ruff.Diagnostic): number =>
		Math.min(lines.length, Math.max(1, start_location.row - 1));
	found.sort((a, b) => lineOf(a) - lineOf(b));
	const fault = found.find(({ code }) => code !== UNDEFINED_NAME);
	const blanked = lines.join('\n').replace(NOT_CODE, (part) => part.replace(/[^\n]/g, ' '));
	return {
		syntaxError:
			fault && blanked.trim() ? { message: fault.message, line: lineOf(fault) } : undefined,
		unknownNames: fault
			? []
			: found.map((each) => ({ name: each.message.split('`')[1], line: lineOf(each) })),
		lines: blanked.split('\n'),
	};
}

function check(source: string): Ruff.Diagnostic[] | undefined {
	try {
		// It is 10 MB, so it is loaded only when a workflow has Python.
		const { Workspace, PositionEncoding } = load(RUFF) as typeof Ruff;
		const settings = {
			'target-version': 'py313',
			lint: { select: [UNDEFINED_NAME, ...MISPLACED] },
		};
		workspace ??= new Workspace(settings, PositionEncoding.Utf16);
		return workspace.check(source) as Ruff.Diagnostic[];
	} catch {
		// Running out of stack leaves the module unusable.
		if (workspace) delete load.cache[load.resolve(RUFF)];
		workspace = undefined;
		return undefined;
	}
}

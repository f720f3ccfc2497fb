import { parseStatements } from '../../validate/model/syntax';
import { BARRED_KEYS, OWN_DATA, STATIC_DATA } from './allowed';
import { barredUse, inspectedNodes, isAllowedName, keyReads } from './check';
import { factEdits, type Facts } from './facts';
import type { CodeKind } from './nodes';
import {
	type Edit,
	edited,
	keyOf,
	type Node,
	replacing,
	type Tree,
	treeOf,
	wrapping,
} from './tree';

/** A text as the copy gets it, and what it reads besides items. */
export interface Cleared {
	text: string;
	usesStaticData: boolean;
	usesOwnNode: boolean;
	inspects: (string | null)[];
}

/** What a text uses that a rehearsal does not allow. */
export interface Barred {
	barred: string;
}

const UNREADABLE: Barred = { barred: 'syntax that cannot be checked' };
const [KEY, MISSING] = ['rehearsedKey', 'rehearsedName'];

/** The key is made text once, so that it cannot be one thing when checked and another when used. */
const GUARDS = `
function ${KEY}(key) {
	if (typeof key === 'number' || typeof key === 'symbol') return key;
	const text = \`\${key}\`;
	if (${[...BARRED_KEYS].map((key) => `text === '${key}'`).join(' || ')}) {
		throw new Error('A rehearsal does not read the key "' + text + '"');
	}
	return text;
}
function ${MISSING}(name) {
	throw new ReferenceError(name + ' is not defined');
}`;

function cleared(text: string, trees: Tree[]): Cleared {
	const uses = (names: ReadonlySet<string>): boolean =>
		trees.some(({ free }) => free.some(({ name }) => names.has(name)));
	return {
		text,
		usesStaticData: uses(STATIC_DATA),
		usesOwnNode: uses(OWN_DATA),
		inspects: trees.flatMap(inspectedNodes),
	};
}

function syntaxErrorOf(source: string): string | undefined {
	return parseStatements(`async function script() {${source}\n}`).syntaxError?.message;
}

/**
 * The body of a Code node, made safe to run. What the tree cannot show is held at run time: a
 * computed key passes a guard, and a name that is not allowed never reaches the sandbox's globals.
 * Lines keep their numbers. Code that n8n would fail on fails here too.
 */
export function clearCode(source: string, kind: CodeKind, facts: Facts): Cleared | Barred {
	const tree = treeOf(source);
	if (!tree) {
		const message = syntaxErrorOf(source);
		if (!message) return UNREADABLE;
		return cleared(`throw new SyntaxError(${JSON.stringify(message)}); return [];`, []);
	}
	const barred = [KEY, MISSING].find((name) => tree.own.has(name)) ?? barredUse(tree);
	if (barred) return { barred };

	const given = kind === 'comparison' ? ['a', 'b'] : [];
	const unknown = tree.free.filter(({ name }) => !isAllowedName(name) && !given.includes(name));
	const edits = [
		...factEdits(tree, facts),
		...keyReads(tree).flatMap(keyGuard),
		...unknown
			.filter((use) => !tree.own.has(use.name) && !isUnderTypeof(tree, use))
			.map((use) => replacing(tree, use, `${MISSING}('${use.name}')`)),
	];
	const hidden = new Set(['helpers', 'require', 'globalThis', ...unknown.map(({ name }) => name)]);
	const body = `(${kind === 'script' ? 'async ' : ''}() => {${edited(source, tree, edits)}\n})()`;
	return cleared(`var ${[...hidden].join(', ')}; return ${body};${GUARDS}\n`, [tree]);
}

function keyGuard(read: Node): Edit[] {
	if (keyOf(read) !== undefined) return [];
	const { key, property } = read as { key?: Node; property?: Node };
	return wrapping((key ?? property) as Node, `${KEY}((`, '))');
}

function isUnderTypeof({ parents }: Tree, use: Node): boolean {
	const parent = parents.get(use);
	return parent?.type === 'UnaryExpression' && parent.operator === 'typeof';
}

/**
 * Text with `{{ }}` in it. n8n evaluates these with no helper in reach, and guards computed keys
 * itself. With `firstItemOnly`, they are null for every later item.
 */
export function clearTemplate(text: string, facts: Facts, firstItemOnly = false): Cleared | Barred {
	// n8n has two ways to find the braces, and they disagree on these.
	if (/\\(\{\{|\}\})/.test(text)) return { barred: 'escaped braces' };
	const trees: Tree[] = [];
	let refusal: Barred | undefined;
	const rewritten = text.replace(/(?<=\{\{)[^]*?(?=\}\}|$)/g, (written) => {
		const source = written.trimStart().startsWith('{') ? `(${written})` : written;
		const tree = treeOf(source);
		if (!tree) {
			if (!syntaxErrorOf(source)) refusal = UNREADABLE;
			return ' ( ';
		}
		const barred = barredUse(tree);
		if (barred) refusal ??= { barred };
		trees.push(tree);
		const edits = factEdits(tree, facts);
		const [first] = tree.statements;
		if (firstItemOnly && first?.type === 'ExpressionStatement') {
			edits.push(...wrapping(first.expression as Node, '$itemIndex ? null : (', ')'));
		}
		return edits.length > 0 ? edited(source, tree, edits) : written;
	});
	return refusal ?? cleared(rewritten, trees);
}

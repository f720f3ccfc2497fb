import { analyze } from 'eslint-scope';
import { type ESTree, parse } from 'meriyah';

export type Node = ESTree.Node & { start: number; end: number };

/** A script's syntax tree, with what a check needs to know of it. */
export interface Tree {
	statements: Node[];
	/** Every node, with the one around it. */
	parents: Map<Node, Node | undefined>;
	/** The uses of names that the script does not declare where they stand. */
	free: (Node & ESTree.Identifier)[];
	/** The names that it declares or assigns to, anywhere. */
	own: Set<string>;
	/** What to take from a node's `start` and `end` for its place in the source. */
	shift: number;
}

const OPENING = 'async function script() {';

/** Nothing for a script that does not parse, or that closes the function which n8n puts around it. */
export function treeOf(source: string): Tree | undefined {
	try {
		const options = { webcompat: true, lexical: true, ranges: true, validateRegex: false };
		const program = parse(`${OPENING}${source}\n}`, options);
		const [wrapper, ...rest] = program.body;
		if (wrapper.type !== 'FunctionDeclaration' || rest.length > 0) return undefined;
		const statements = (wrapper.body?.body ?? []) as Node[];
		const parents: Tree['parents'] = new Map();
		for (const statement of statements) collect(statement, undefined, parents);

		const { scopes } = analyze(program as never, { ecmaVersion: 2022, fallback: 'iteration' });
		const free = scopes
			.flatMap(({ references }) => references)
			.filter(({ resolved }) => !resolved?.defs.length);
		const declared = scopes.flatMap(({ variables }) => variables).filter(({ defs }) => defs.length);
		const written = free.filter((use) => use.isWrite()).map(({ identifier }) => identifier);
		return {
			statements,
			parents,
			free: [...new Set(free.map(({ identifier }) => identifier))] as Tree['free'],
			own: new Set([...declared, ...written].map(({ name }) => name)),
			shift: OPENING.length,
		};
	} catch {
		return undefined;
	}
}

function collect(node: Node, parent: Node | undefined, parents: Tree['parents']): void {
	parents.set(node, parent);
	for (const child of Object.values(node).flat()) {
		if (typeof child?.type === 'string') collect(child, node, parents);
	}
}

/** The key that a member or a property names, unless only running the script can tell. */
export function keyOf(node: Node | undefined): string | undefined {
	if (node?.type !== 'MemberExpression' && node?.type !== 'Property') return undefined;
	const key = node.type === 'Property' ? node.key : node.property;
	if (key.type === 'Literal') return String(key.value);
	return !node.computed && key.type === 'Identifier' ? key.name : undefined;
}

/** The `node.key` or `node[key]` that follows a node. */
export function memberAfter({ parents }: Tree, node: Node | undefined): Node | undefined {
	const parent = node && parents.get(node);
	return parent?.type === 'MemberExpression' && parent.object === node ? parent : undefined;
}

/** The `node(…)` or `new node(…)` around a node. */
export function callOf(
	{ parents }: Tree,
	node: Node | undefined,
): (Node & (ESTree.CallExpression | ESTree.NewExpression)) | undefined {
	const parent = node && parents.get(node);
	const isCall = parent?.type === 'CallExpression' || parent?.type === 'NewExpression';
	return isCall && parent.callee === node ? parent : undefined;
}

/** Whether a value is put into the node, or it is deleted. */
export function isTarget({ parents }: Tree, node: Node): boolean {
	const parent = parents.get(node);
	switch (parent?.type) {
		case 'AssignmentExpression':
		case 'AssignmentPattern':
		case 'ForInStatement':
		case 'ForOfStatement':
			return parent.left === node;
		case 'Property':
			return parent.value === node && parents.get(parent)?.type === 'ObjectPattern';
		case 'UnaryExpression':
			return parent.operator === 'delete';
		default:
			return ['UpdateExpression', 'ArrayPattern', 'RestElement'].includes(parent?.type ?? '');
	}
}

export interface Edit {
	start: number;
	end: number;
	text: string;
}

/** Text in the place of a node, which may be the value of `{ shorthand }`. */
export function replacing({ parents }: Tree, node: Node, text: string): Edit {
	const parent = parents.get(node);
	const key = parent?.type === 'Property' && parent.shorthand ? `${keyOf(parent)}: ` : '';
	return { start: node.start, end: node.end, text: key + text };
}

export function wrapping({ start, end }: Node, opening: string, closing: string): Edit[] {
	return [
		{ start, end: start, text: opening },
		{ start: end, end, text: closing },
	];
}

export function edited(source: string, { shift }: Tree, edits: Edit[]): string {
	let [result, from] = ['', 0];
	for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
		result += source.slice(from, start - shift) + text;
		from = end - shift;
	}
	return result + source.slice(from);
}

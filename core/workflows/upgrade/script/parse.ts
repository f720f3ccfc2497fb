import { analyze, type Variable } from 'eslint-scope';
import { parse, type ESTree } from 'meriyah';

import { isRecord } from '../../../common/records';

export type Node = ESTree.Node;

/** A use of a name that the script does not declare, also as `this.name`. */
export interface Global {
	name: string;
	node: Node;
	isWrite: boolean;
}

/** Offsets are those of the tree. */
export interface Edit {
	start: number;
	end: number;
	text: string;
}

const OPENINGS = { code: 'async function code() {', expression: 'async function code() {return (' };
const CLOSINGS = { code: '\n}', expression: '\n)}' };

/** JavaScript with its scopes, for rewriting in place. Nothing is run. */
export class Script {
	/** In the order of the source. */
	readonly nodes: Node[] = [];
	readonly globals: Global[] = [];
	private readonly parents = new Map<Node, Node>();
	private readonly variables = new Map<unknown, Variable>();

	/** Undefined for what does not parse. */
	static read(source: string, kind: keyof typeof OPENINGS): Script | undefined {
		try {
			const whole = OPENINGS[kind] + source + CLOSINGS[kind];
			const program = parse(whole, { ranges: true, webcompat: true, validateRegex: false });
			return program.body.length > 1 ? undefined : new Script(source, OPENINGS[kind], program);
		} catch {
			return undefined;
		}
	}

	private constructor(
		readonly source: string,
		private readonly opening: string,
		private readonly program: ESTree.Program,
	) {
		this.collect(this.root);
		const { scopes, globalScope } = analyze(program as never, { ecmaVersion: 2022 });
		for (const { identifier, resolved } of scopes.flatMap(({ references }) => references)) {
			if (resolved) this.variables.set(identifier, resolved);
		}
		for (const reference of globalScope.through) {
			const node = reference.identifier as ESTree.Identifier;
			this.globals.push({ name: node.name, node, isWrite: reference.isWrite() });
		}
		for (const node of this.nodes) {
			if (node.type !== 'MemberExpression' || node.object.type !== 'ThisExpression') continue;
			const name = keyOf(node);
			const isOwnThis = this.functionAround(node, false) === this.root;
			if (name && isOwnThis) this.globals.push({ name, node, isWrite: false });
		}
	}

	/** The function that the script is the body of. */
	get root(): ESTree.FunctionDeclaration {
		return this.program.body[0] as ESTree.FunctionDeclaration;
	}

	uses(...names: string[]): Global[] {
		return this.globals.filter(({ name }) => names.includes(name));
	}

	isGlobal(node: Node, name: string): boolean {
		return this.uses(name).some((each) => each.node === node);
	}

	parentOf(node: Node): Node {
		return this.parents.get(node) as Node;
	}

	variableOf(node: Node): Variable | undefined {
		return this.variables.get(node);
	}

	returnsOf(owner: Node = this.root): ESTree.ReturnStatement[] {
		return this.nodes.filter(
			(node): node is ESTree.ReturnStatement =>
				node.type === 'ReturnStatement' && this.functionAround(node) === owner,
		);
	}

	/** The property reads and calls that follow a value, innermost first. */
	chainFrom(node: Node): (ESTree.MemberExpression | ESTree.CallExpression)[] {
		const parent = this.parentOf(node);
		if (parent.type === 'ChainExpression') return this.chainFrom(parent);
		const follows =
			(parent.type === 'MemberExpression' && parent.object === node) ||
			(parent.type === 'CallExpression' && parent.callee === node);
		return follows ? [parent, ...this.chainFrom(parent)] : [];
	}

	/** The source with edits that do not overlap. */
	edited(edits: Edit[]): string {
		const shift = this.opening.length;
		let result = '';
		let done = 0;
		for (const { start, end, text } of edits.toSorted(
			(a, b) => a.start - b.start || a.end - b.end,
		)) {
			result += this.source.slice(done, start - shift) + text;
			done = end - shift;
		}
		return result + this.source.slice(done);
	}

	/** The character before a node. */
	before(node: Node): string {
		return this.source.charAt((node.start as number) - this.opening.length - 1);
	}

	private functionAround(node: Node, countsArrows = true): Node {
		const parent = this.parentOf(node);
		const isArrow = parent.type === 'ArrowFunctionExpression';
		const isOwner = isArrow ? countsArrows : /^(Function|ClassBody)/.test(parent.type);
		return isOwner ? parent : this.functionAround(parent, countsArrows);
	}

	private collect(node: Node): void {
		this.nodes.push(node);
		for (const child of Object.values(node).flat()) {
			if (!isRecord(child) || typeof child.type !== 'string') continue;
			this.parents.set(child as unknown as Node, node);
			this.collect(child as unknown as Node);
		}
	}
}

export function replacing({ start, end }: Node, text: string): Edit {
	return { start: start as number, end: end as number, text };
}

export function textOf(node: Node | null | undefined): string | undefined {
	if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
	const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
	return isPlain ? (node.quasis[0].value.cooked ?? undefined) : undefined;
}

/** The name that `a.b`, `a['b']` or `{ b: … }` states. */
export function keyOf(node: Node | null | undefined): string | undefined {
	if (node?.type !== 'MemberExpression' && node?.type !== 'Property') return undefined;
	const key = node.type === 'Property' ? node.key : node.property;
	return key.type === 'Identifier' && !node.computed ? key.name : textOf(key);
}

/** What an assignment, `++` or `delete` changes. */
export function targetOf(node: Node): Node | undefined {
	if (node.type === 'AssignmentExpression') return node.left;
	const isDelete = node.type === 'UnaryExpression' && node.operator === 'delete';
	return isDelete || node.type === 'UpdateExpression' ? node.argument : undefined;
}

/** `a.b().c` as `a`, `a.b`, `a.b()` and `a.b().c`. */
export function linksOf(node: Node): Node[] {
	if (node.type === 'MemberExpression') return [...linksOf(node.object), node];
	return node.type === 'CallExpression' ? [...linksOf(node.callee), node] : [node];
}

/** A value as JavaScript that may also stand inside an expression's braces. */
export function literal(value: unknown): string {
	return JSON.stringify(value).replace(/(?<=\{)\{|(?<=\})\}/g, (brace) =>
		brace === '{' ? '\\u007b' : '\\u007d',
	);
}

// What a Code node returns, read from its syntax tree.
import type { ESTree } from 'meriyah';

import { bindingsOf, type Binding, type Bindings, type Mention } from '../model/bindings';
import type { NodeModel } from '../model/types';
import { guardOf } from '../model/uses';
import { returnsIn } from '../rules/code-node';
import { roleOf, setting } from './kinds';

type Node = ESTree.Node;

/** An object that the code writes out, an item that it was given, the JSON of some item, or anything. */
export type Item = ESTree.ObjectExpression | 'given' | 'json' | 'unknown';

export interface Items {
	items: Item[];
	/** A number, as many as came in, some of those, or a number that the data decides. */
	size: number | 'same' | 'fewer' | 'varies' | undefined;
}

export interface CodeOutput {
	source: string;
	isPerItem: boolean;
	/** One for each `return`. */
	returns: Items[];
	items: Item[];
}

const GIVEN: Items = { items: ['given'], size: 'same' };
const UNKNOWN: Items = { items: ['unknown'], size: undefined };
const known = new WeakMap<NodeModel, CodeOutput>();

/** Undefined for any node but one of JavaScript that parses and returns. */
export function codeOutputOf(node: NodeModel): CodeOutput | undefined {
	const role = roleOf(node);
	const script = node.scripts[0];
	if (!['code', 'function'].includes(role) || script?.kind !== 'code' || !script.body) return;
	if (!known.has(node)) {
		const reader = new Reader(bindingsOf(script));
		const returns = returnsIn(script.body).map(({ argument }) => reader.list(argument));
		known.set(node, {
			source: script.source,
			isPerItem: setting(node, 'mode') === 'runOnceForEachItem',
			returns,
			items: returns.flatMap(({ items }) => items),
		});
	}
	const output = known.get(node);
	return output?.returns.length ? output : undefined;
}

const keyOf = (node: Node): string | undefined =>
	node.type === 'MemberExpression' && !node.computed
		? (node.property as ESTree.Identifier).name
		: undefined;

/** `a.b(c)` as its receiver, method and arguments. */
function callOf(node: Node | undefined): { on: Node; method?: string; args: Node[] } | undefined {
	if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
	return { on: node.callee.object, method: keyOf(node.callee), args: node.arguments };
}

const isName = (node: Node, name: string): boolean =>
	node.type === 'Identifier' && node.name === name;

function resultsOf(callback: Node | undefined): (Node | null | undefined)[] {
	if (callback?.type !== 'ArrowFunctionExpression' && callback?.type !== 'FunctionExpression')
		return [undefined];
	const { body } = callback;
	return body?.type === 'BlockStatement'
		? returnsIn(body.body).map((each) => each.argument)
		: [body];
}

/** Whether the body of a loop has a test that leaves the round. */
function skipsRounds(loop: Node): boolean {
	const holder = callOf(loop)?.args[0] ?? loop;
	const body = 'body' in holder ? (holder.body as Node) : undefined;
	const leaves = (node: Node): boolean =>
		node.type === 'BlockStatement'
			? node.body.some(leaves)
			: /^(Continue|Break|Return)Statement$/.test(node.type);
	return (
		body?.type === 'BlockStatement' &&
		body.body.some((each) => each.type === 'IfStatement' && leaves(each.consequent))
	);
}

class Reader {
	/** Names can be defined by one another, in a circle or many times over. */
	private fuel = 300;

	constructor(private readonly bindings: Bindings) {}

	list(node: Node | null | undefined): Items {
		if (!node || this.fuel-- < 0) return UNKNOWN;
		if (node.type === 'Identifier') return this.named(node);
		if (node.type === 'ArrayExpression') {
			const [only, second] = node.elements;
			if (only?.type === 'SpreadElement' && !second) return this.list(only.argument);
			const isFixed = node.elements.every((each) => each?.type !== 'SpreadElement');
			const items = node.elements.flatMap((each) => this.item(each));
			return { items, size: isFixed ? node.elements.length : undefined };
		}
		const call = callOf(node);
		const made = call && this.called(call.on, call.method, call.args);
		if (made) return made;
		const items = this.item(node);
		return items.includes('unknown') ? UNKNOWN : { items, size: 1 };
	}

	private called(on: Node, method: string | undefined, args: Node[]): Items | undefined {
		const mapped = (callback: Node): Item[] =>
			resultsOf(callback).flatMap((each) => this.item(each));
		switch (method) {
			case 'all':
				return isName(on, '$input') ? GIVEN : undefined;
			case 'map':
				return { items: mapped(args[0]), size: this.list(on).size ?? this.sizeOfOther(on) };
			case 'values':
				return this.stored(isName(on, 'Object') ? args[0] : on);
			case 'flat':
				return callOf(on)?.method === 'map'
					? this.called(on, 'flatMap', callOf(on)?.args ?? [])
					: undefined;
			case 'reduce': {
				const [gathered] = resultsOf(args[0]);
				return gathered && args[1]?.type === 'ArrayExpression' ? this.stored(gathered) : undefined;
			}
			case 'from':
				return args[1]
					? { items: mapped(args[1]), size: this.list(args[0]).size === 'same' ? 'same' : 'varies' }
					: this.list(args[0]);
			case 'flatMap':
				return {
					items: resultsOf(args[0]).flatMap((each) => this.list(each).items),
					size: 'varies',
				};
			case 'sort':
			case 'reverse':
				return this.list(on);
			case 'filter':
			case 'slice': {
				const { items, size } = this.list(on);
				return { items, size: size === 'same' || size === 'fewer' ? 'fewer' : size && 'varies' };
			}
			default:
				return undefined;
		}
	}

	/** What is put into an object, a Map or a list, as in `groups[key] = { json }`. */
	private stored(object: Node | undefined): Items | undefined {
		const values = (object && this.bindings.get(object))?.read.flatMap(({ path }) => {
			const around = path.at(-2);
			const call = callOf(around);
			if (/^(set|push|concat)$/.test(call?.method ?? '')) return call?.args.slice(-1) ?? [];
			return around?.type === 'AssignmentExpression' && around.left === path.at(-1)
				? [around.right]
				: [];
		});
		return values?.length
			? { items: values.flatMap((each) => this.list(each).items), size: 'varies' }
			: undefined;
	}

	/** The items of another node are often as many as this one's. */
	private sizeOfOther(list: Node): Items['size'] {
		const value = this.valueOf(list) ?? list;
		return callOf(value)?.method === 'all' ? undefined : 'varies';
	}

	private valueOf(node: Node): Node | undefined {
		const binding = this.bindings.get(node);
		const owner = binding?.assigned.length === 0 ? binding.declared.path.at(-1) : undefined;
		const isWhole = owner?.type === 'VariableDeclarator' && owner.id === binding?.declared.name;
		return (isWhole && owner.init) || undefined;
	}

	private named(name: ESTree.Identifier): Items {
		const binding = this.bindings.get(name);
		if (!binding && name.name === 'items') return GIVEN;
		const value = this.valueOf(name);
		if (binding?.assigned.length) return this.stored(name) ?? UNKNOWN;
		if (!binding || !value) {
			const items = this.item(name);
			return items.includes('unknown') ? UNKNOWN : { items, size: 1 };
		}
		const start = this.list(value);
		const pushes = binding.read.filter(({ path }) =>
			/^(push|unshift)$/.test(keyOf(path.at(-1) as Node) ?? ''),
		);
		if (pushes.length === 0) return start.size === 0 ? UNKNOWN : start;
		const added = pushes.flatMap(({ path }) => callOf(path.at(-2))?.args ?? []);
		return {
			items: [...start.items, ...added.flatMap((each) => this.item(each))],
			size: start.size === 0 ? this.sizePushed(pushes, added, binding) : undefined,
		};
	}

	private sizePushed(pushes: Mention[], added: Node[], { declared }: Binding): Items['size'] {
		const loops = pushes.map(({ path }) =>
			path.filter((each) => !declared.path.includes(each) && this.repeats(each)),
		);
		const sure = pushes.filter(({ name, path }) => guardOf(name, path, path.length - 1) === 'none');
		if (added.some(({ type }) => type === 'SpreadElement')) return 'varies';
		if (loops.every((around) => around.length === 0))
			return sure.length === pushes.length ? added.length : undefined;
		if (!loops.every((around) => around.length === 1 && this.isOverInput(around[0])))
			return 'varies';
		if (added.length === 1)
			return sure.length === 1 && !skipsRounds(loops[0][0]) ? 'same' : 'fewer';
		// One push on each side of a test may still make one item of each.
		return sure.length > 0 ? 'varies' : undefined;
	}

	private repeats(node: Node): boolean {
		return (
			/^(For|While|DoWhile)/.test(node.type) || /^(forEach|map)$/.test(callOf(node)?.method ?? '')
		);
	}

	private isOverInput(loop: Node): boolean {
		let list = loop.type === 'ForOfStatement' ? loop.right : callOf(loop)?.on;
		if (loop.type === 'ForStatement' && loop.test?.type === 'BinaryExpression')
			list = (loop.test.right as ESTree.MemberExpression).object;
		if (callOf(list)?.method === 'entries') list = callOf(list)?.on;
		return this.list(list).size === 'same';
	}

	private item(node: Node | null | undefined): Item[] {
		if (!node || this.fuel-- < 0) return ['unknown'];
		switch (node.type) {
			case 'ObjectExpression': {
				const spreads = node.properties.filter((each) => each.type === 'SpreadElement');
				const inside = spreads.flatMap((each) => this.item(each.argument));
				if (inside.every((each) => each === 'json')) return [node];
				return inside.every((each) => each === 'given') ? ['given'] : ['unknown'];
			}
			case 'SpreadElement':
				return this.list(node.argument).items;
			case 'ConditionalExpression':
				return [...this.item(node.consequent), ...this.item(node.alternate)];
			case 'Identifier':
				return this.namedItem(node);
			case 'MemberExpression':
				if (keyOf(node) === 'json') return ['json'];
				if (node.computed)
					return this.list(node.object).size === 'same'
						? this.list(node.object).items
						: ['unknown'];
				return keyOf(node) === 'item' && isName(node.object, '$input') ? ['given'] : ['unknown'];
			default: {
				const call = callOf(node);
				const isOne = call && isName(call.on, '$input') && /^(first|last)$/.test(call.method ?? '');
				return isOne ? ['given'] : ['unknown'];
			}
		}
	}

	private namedItem(name: ESTree.Identifier): Item[] {
		const binding = this.bindings.get(name);
		if (!binding)
			return [name.name === 'item' ? 'given' : name.name === '$json' ? 'json' : 'unknown'];
		const value = this.valueOf(name);
		if (value) return this.item(value);
		const { path, name: declared } = binding.declared;
		const [owner, parent, loop] = [...path].reverse();
		if (loop?.type === 'ForOfStatement' && 'id' in owner && owner.id === declared)
			return this.list(loop.right).items;
		const isFirstParameter = 'params' in owner && owner.params[0] === declared;
		const call = isFirstParameter ? callOf(parent) : undefined;
		return call && call.method !== 'reduce' ? this.list(call.on).items : ['unknown'];
	}
}

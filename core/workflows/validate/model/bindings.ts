// The variables of a Code script, each with its own scope.
import type { ESTree } from 'meriyah';

import { memo } from '../../../common/memo';
import type { Script } from './types';
import { walkNames } from './walk';

type Node = ESTree.Node;

/** One place where a name stands. `path` holds the nodes around it, outermost first. */
export interface Mention {
	name: ESTree.Identifier;
	path: Node[];
}

export interface Binding {
	isConstant: boolean;
	declared: Mention;
	assigned: Mention[];
	read: Mention[];
}

/** By the identifier that reads or assigns to each. A name that is not declared has none. */
export type Bindings = ReadonlyMap<Node, Binding>;

const BLOCK = /^(BlockStatement|For(In|Of)?Statement|SwitchStatement|StaticBlock)$/;
const ASSIGNING = /^(AssignmentExpression|For(In|Of)Statement)$/;
const known = new WeakMap<Script, Bindings>();

export function bindingsOf(script: Script): Bindings {
	let bindings = known.get(script);
	if (!bindings) {
		try {
			bindings = resolve(script.body ?? []);
		} catch {
			// A very long chain can run the walk out of stack.
			bindings = new Map();
		}
		known.set(script, bindings);
	}
	return bindings;
}

function resolve(body: ESTree.Statement[]): Bindings {
	const scopes = new Map<Node | undefined, Map<string, Binding>>();
	const uses: [Mention, 'assigned' | 'read'][] = [];
	const visitor = {
		read(name: ESTree.Identifier, path: readonly Node[]): void {
			const isCounted = path.at(-1)?.type === 'UpdateExpression';
			uses.push([{ name, path: [...path] }, isCounted ? 'assigned' : 'read']);
		},
		written(name: ESTree.Identifier, around: readonly Node[]): void {
			const path = around.filter(({ type }) => type !== 'AssignmentPattern');
			const owner = path.at(-1);
			if (!owner) return;
			if (ASSIGNING.test(owner.type)) return void uses.push([{ name, path }, 'assigned']);
			const { kind } = (owner.type === 'VariableDeclarator' ? path.at(-2) : {}) as {
				kind?: string;
			};
			memo(scopes, scopeOf(name, path, kind), () => new Map()).set(name.name, {
				isConstant: kind === 'const',
				declared: { name, path },
				assigned: [],
				read: [],
			});
		},
	};
	for (const statement of body) walkNames(statement, visitor);

	const bindings = new Map<Node, Binding>();
	for (const [mention, how] of uses) {
		const { name, path } = mention;
		let binding: Binding | undefined;
		// The place before the first is the script itself.
		for (let depth = path.length - 1; !binding && depth >= -1; depth--)
			binding = scopes.get(path[depth])?.get(name.name);
		binding?.[how].push(mention);
		if (binding) bindings.set(name, binding);
	}
	return bindings;
}

function scopeOf(name: Node, path: Node[], kind: string | undefined): Node | undefined {
	const [owner, ...outer] = [...path].reverse();
	if (kind === 'var') return outer.find(({ type }) => type.includes('Function'));
	const isOuter =
		kind || (owner.type.endsWith('Declaration') && 'id' in owner && owner.id === name);
	return isOuter ? outer.find(({ type }) => BLOCK.test(type)) : owner;
}

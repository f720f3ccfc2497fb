import type { ESTree } from 'meriyah';

import type { WorkflowNode } from '../../catalog/workflow';
import { keyOf, textOf, type Node, type Script } from './parse';
import { scriptsIn } from './scripts-in';

/** A use of another node: `$('Name')`, `$items('Name')`, `$node['Name']` or `$item(0).$node.Name`. */
export interface Reference {
	/** Undefined where it is computed. */
	name: string | undefined;
	/** The call or the property read that names it. */
	naming: ESTree.MemberExpression | ESTree.CallExpression;
	/** The reads and calls after that. */
	rest: Node[];
}

export const NAMES_A_NODE = /\$(\s*\(|items|node)/;

export function referencesOf(script: Script): Reference[] {
	return script.uses('$', '$items', '$node', '$item').flatMap(({ name, node }) => {
		const chain = script.chainFrom(node);
		if (name === '$item' && keyOf(chain[1]) !== '$node') return [];
		const [naming, ...rest] = name === '$item' ? chain.slice(2) : chain;
		if (!naming) return [];
		if (naming.type === 'MemberExpression') {
			return name === '$items' ? [] : [{ name: keyOf(naming), naming, rest } as Reference];
		}
		const [first] = naming.arguments;
		return first ? [{ name: textOf(first), naming, rest }] : [];
	});
}

export function referencesIn(node: WorkflowNode): Reference[] {
	return scriptsIn(node, NAMES_A_NODE).flatMap(referencesOf);
}

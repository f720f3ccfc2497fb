import type { Rule } from '../../rule';
import { quote } from '../../wording';
import { portsOfType } from '../ports';

export const unlinkedInput: Rule = {
	id: 'unlinked-input',
	category: 'connections',
	severity: 'warning',
	type: 'missing_required',
	docs: 'A node that combines several inputs, such as a Merge, with nothing linked to one of them. Where it only appends them, this is a suggestion.',
	example: '{ "node": "Merge", "type": "main", "index": 1 }',
	node(node, { report }) {
		if ((node.ports.inputs?.length ?? 0) < 2) return;
		const inputs = portsOfType(node.ports.inputs, 'main') ?? [];
		const linked = new Set(
			node.incoming.filter((link) => link.type === 'main').map((link) => link.targetIndex),
		);
		const free = inputs.findIndex((_, index) => !linked.has(index));
		if (inputs.length < 2 || linked.size === 0 || free < 0) return;
		report({
			message: `Nothing is linked to input ${free} of ${quote(node.name)}, counted from 0. Link a branch to it with "index": ${free}.`,
			severity: node.parameters.values.mode === 'append' ? 'suggestion' : 'warning',
		});
	},
};

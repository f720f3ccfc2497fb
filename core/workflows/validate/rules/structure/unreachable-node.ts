import { spread } from '../../model/flow';
import type { NodeModel } from '../../model/types';
import type { Rule } from '../../rule';
import { plural, quote } from '../../wording';

export const unreachableNode: Rule = {
	id: 'unreachable-node',
	category: 'structure',
	severity: 'warning',
	type: 'invalid_reference',
	docs: 'A node that no trigger leads to. It is reported once, at the first node of the part that is cut off. A sub-node is reached through the node that it serves.',
	example: '"Start": { "main": [[{ "node": "Next", "type": "main", "index": 0 }]] }',
	needsWorkflow: true,
	workflow({ workflow: { nodes, flow }, report }) {
		if (!nodes.some((node) => node.isTrigger)) return;
		const servesAnother = (node: NodeModel): boolean =>
			node.outgoing.some((link) => link.type !== 'main');
		const cutOff = nodes.filter(
			(node) => !node.isNote && !flow.isReachable(node) && !servesAnother(node),
		);
		const covered = new Set<NodeModel>();
		// Those with no parent come first; whatever is then left hangs on a loop.
		for (const node of [...cutOff.filter((each) => each.parents.length === 0), ...cutOff]) {
			if (covered.has(node)) continue;
			const before = covered.size;
			spread([node], (each) => each.children.filter((child) => !flow.isReachable(child)), covered);
			const after = covered.size - before - 1;
			if (!node.enabled && after === 0) continue;
			const others = after > 0 ? ` and the ${plural(after, 'node')} after it` : '';
			report({
				node,
				message: `No trigger leads to ${quote(node.name)}, so it${others} will never run. Connect it or remove it.`,
			});
		}
	},
};

import { idFor, updateNode } from '../../fixes';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

export const duplicateId: Rule = {
	id: 'duplicate-id',
	category: 'structure',
	severity: 'error',
	type: 'invalid_value',
	docs: 'Two nodes with one `id`. n8n refuses to save the workflow.',
	fixDocs: 'Gives the later node a new id (high).',
	example: '"id": "6f1d2c9e-4b7a-4c1e-8d55-0a9b3e7c2f10"',
	workflow({ workflow, report }) {
		const owners = new Map<string, string>();
		for (const node of workflow.nodes) {
			const { id } = node.json;
			if (!id) continue;
			const owner = owners.get(id);
			if (owner === undefined) {
				owners.set(id, node.name);
				continue;
			}
			report({
				node,
				property: 'id',
				message: `${quote(node.name)} has the same id as ${quote(owner)}. Each node needs its own.`,
				fix: updateNode(node, { id: idFor(node, 'id') }, 'high', 'Give it a new id'),
			});
		}
	},
};

import type { Rule } from '../../rule';

export const tooManyOfType: Rule = {
	id: 'too-many-of-type',
	category: 'structure',
	severity: 'warning',
	type: 'invalid_value',
	docs: 'More nodes of a type than the editor allows in one workflow, such as a second Error Trigger. n8n starts from only one of them.',
	example: 'One Error Trigger, linked to each branch',
	workflow({ workflow, report }) {
		const counts = new Map<string, number>();
		for (const node of workflow.nodes) {
			const { maxNodes, displayName } = node.description ?? {};
			if (!maxNodes || !node.enabled) continue;
			const count = (counts.get(node.type) ?? 0) + 1;
			counts.set(node.type, count);
			if (count <= maxNodes) continue;
			report({
				node,
				message: `A workflow can have only ${maxNodes} "${displayName}". Remove or disable this one.`,
			});
		}
	},
};

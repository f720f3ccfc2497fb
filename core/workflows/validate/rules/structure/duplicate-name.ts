import { updateNode } from '../../fixes';
import type { Rule } from '../../rule';
import { quote } from '../../wording';

export const duplicateName: Rule = {
	id: 'duplicate-name',
	category: 'structure',
	severity: 'error',
	type: 'invalid_value',
	docs: 'Two nodes with one name. Links and expressions find nodes by name, and n8n refuses to save the workflow.',
	fixDocs:
		'Numbers the later node, and links and references stay with the first (low, since n8n ran the later one). Of a sticky note and a node, it numbers the note (high).',
	example: '"name": "Fetch 2"',
	workflow({ workflow, report }) {
		const lastNumber = new Map<string, number>();
		for (const node of workflow.nodes) {
			const first = workflow.byName.get(node.name) ?? node;
			if (first === node) continue;
			const renamed = first.isNote && !node.isNote ? first : node;
			let number = (lastNumber.get(node.name) ?? 1) + 1;
			while (workflow.byName.has(`${node.name} ${number}`)) number++;
			lastNumber.set(node.name, number);
			const name = `${node.name} ${number}`;
			report({
				node,
				property: 'name',
				message: `Another node is already named ${quote(node.name)}. Give this one its own name, such as ${quote(name)}.`,
				fix: updateNode(
					renamed,
					{ name },
					renamed.isNote ? 'high' : 'low',
					`Rename ${renamed === node ? 'it' : 'the note'} to ${quote(name)}`,
				),
			});
		}
	},
};

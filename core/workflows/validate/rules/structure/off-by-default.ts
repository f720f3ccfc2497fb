import type { Rule } from '../../rule';
import { quote } from '../../wording';

export const offByDefault: Rule = {
	id: 'off-by-default',
	category: 'structure',
	severity: 'warning',
	type: 'invalid_reference',
	docs: 'Execute Command or Local File Trigger, which n8n 2 has but does not load unless `NODES_EXCLUDE` is changed. It then refuses to run the workflow. This is reported for a catalog that was read from a folder; one from a running n8n has just the types that it loaded.',
	example: '"type": "n8n-nodes-base.ssh"',
	workflow({ workflow: { nodes, catalog }, report }) {
		for (const node of nodes) {
			if (!catalog.offByDefault?.includes(node.type.replace(/Tool$/, ''))) continue;
			const other = node.isTrigger ? 'a Schedule Trigger that reads the folder' : 'the SSH node';
			report({
				node,
				property: 'type',
				message: `n8n does not load ${quote(node.type)} by default, and then refuses to run this workflow. Set NODES_EXCLUDE="[]" on the instance, or use ${other}.`,
			});
		}
	},
};

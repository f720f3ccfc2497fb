import { groupFaults, groupsOf } from '../../../catalog/groups';
import type { Rule } from '../../rule';

export const nodeGroup: Rule = {
	id: 'node-group',
	category: 'structure',
	severity: 'error',
	type: 'invalid_value',
	docs: 'A group on the canvas that names a missing node, holds a trigger, leaves out a sub-node, or is not one connected part with one way in and one out. n8n refuses to save the workflow.',
	example: '"nodeGroups": [{ "id": "g1", "name": "Enrich", "nodeIds": ["a1", "a2"] }]',
	needsWorkflow: true,
	workflow({ workflow: { json, catalog }, report }) {
		for (const fault of groupFaults(json, groupsOf(json), catalog))
			report({
				property: 'nodeGroups',
				message: `${fault} Correct its "nodeIds", or remove the group.`,
			});
	},
};

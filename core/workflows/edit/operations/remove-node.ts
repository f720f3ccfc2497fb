import { isRecord } from '../../../common/records';
import { removeWires, wiresOf } from '../connections';
import type { OperationDefinition } from '../draft';
import { namedNode, NODE_REFERENCE, nodeNames, updateGroups } from '../nodes';

export const removeNode: OperationDefinition = {
	fields: NODE_REFERENCE,
	apply(draft, operation) {
		const { workflow } = draft;
		const node = namedNode(draft, operation);
		const { name } = node;
		workflow.nodes.splice(workflow.nodes.indexOf(node), 1);
		updateGroups(workflow, node.id);
		if (nodeNames(workflow).has(name)) return `Removed one of the nodes called "${name}"`;

		const wires = wiresOf(workflow).filter(({ source, link }) =>
			[source, link.node].includes(name),
		);
		removeWires(workflow, wires);
		for (const byName of [workflow.connections, workflow.pinData]) {
			if (isRecord(byName)) delete byName[name];
		}
		const links = wires.length === 1 ? 'its link' : `its ${wires.length} links`;
		return `Removed "${name}"${wires.length > 0 ? ` and ${links}` : ''}`;
	},
};

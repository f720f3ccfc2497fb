import { isRecord } from '../../../common/records';
import { describeWire, removeWires, wiresOf } from '../connections';
import type { OperationDefinition } from '../draft';
import { flag } from '../fields';
import { lookUp, nodeNames } from '../nodes';

export const cleanStaleConnections: OperationDefinition = {
	fields: ['dryRun'],
	apply(draft, operation) {
		const { workflow } = draft;
		const dryRun = flag(operation, 'dryRun');
		if (!isRecord(workflow.connections)) return undefined;
		const names = nodeNames(workflow);
		const isMissing = (name: string): boolean =>
			!names.has(name) && !lookUp(draft, name).some((node) => node.name === name);
		const staleSources = Object.keys(workflow.connections).filter(isMissing);
		const wires = wiresOf(workflow).filter(
			(wire) => isMissing(wire.source) || isMissing(wire.link.node),
		);
		if (wires.length + staleSources.length === 0) return undefined;

		if (!dryRun) {
			removeWires(workflow, wires);
			for (const source of staleSources) delete workflow.connections[source];
		}
		const listed =
			wires.length > 0 ? wires.map(describeWire) : staleSources.map((name) => `"${name}"`);
		return `${dryRun ? 'Would remove' : 'Removed'} stale links: ${listed.join('; ')}`;
	},
};

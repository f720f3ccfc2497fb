import { addWire, hasWire, removeWires } from '../connections';
import type { OperationDefinition } from '../draft';
import { asText } from '../fields';
import { knownPorts } from '../link-type';
import { matchWires, noSuchLink } from '../match-wires';
import { findNode } from '../nodes';
import { chosenInput, LINK_FIELDS } from '../outputs';

export const rewireConnection: OperationDefinition = {
	fields: ['source', 'from', 'to', ...LINK_FIELDS],
	apply(draft, operation) {
		const source = asText(operation.source, 'source');
		const from = asText(operation.from, 'from');
		const target = findNode(draft, asText(operation.to, 'to'));
		// Here the input is that of the new target, so it does not narrow the search.
		const search = { ...operation, targetIndex: undefined, targetInput: undefined };
		const wires = matchWires(draft, source, from, search);
		if (wires.length === 0) throw noSuchLink(draft, source, from);
		const input = chosenInput(operation);
		const inputs = knownPorts(draft, target).inputs;

		for (const wire of wires) {
			const { type, link } = wire;
			if (wire.source !== source && wire.source !== findNode(draft, source).name) {
				// Given backwards, from a parent: it is the sub-node that is exchanged.
				const exchanged = { ...wire, source: target.name, link: { ...link } };
				if (exchanged.source === wire.source) continue;
				if (!hasWire(draft.workflow, exchanged)) addWire(draft.workflow, exchanged);
				removeWires(draft.workflow, [wire]);
				continue;
			}
			const inputCount = inputs?.filter((port) => port.type === type).length;
			const hasSameInput = link.index < (inputCount ?? (target.type.endsWith('.merge') ? 2 : 1));
			const moved = { node: target.name, type, index: input ?? (hasSameInput ? link.index : 0) };
			const isSame = link.node === moved.node && link.index === moved.index;
			if (!isSame && hasWire(draft.workflow, { ...wire, link: moved })) {
				removeWires(draft.workflow, [wire]);
			} else {
				Object.assign(link, moved);
			}
		}
		return `Rewired "${source}" from "${from}" to "${target.name}"`;
	},
};

import { describeWire, removeWires } from '../connections';
import type { OperationDefinition } from '../draft';
import { asText, flag } from '../fields';
import { matchWires, noSuchLink } from '../match-wires';
import { LINK_FIELDS } from '../outputs';

export const removeConnection: OperationDefinition = {
	fields: ['source', 'target', 'ignoreErrors', ...LINK_FIELDS],
	apply(draft, operation) {
		const source = asText(operation.source, 'source');
		const target = asText(operation.target, 'target');
		const wires = matchWires(draft, source, target, operation);
		if (wires.length === 0) {
			if (flag(operation, 'ignoreErrors')) return undefined;
			throw noSuchLink(draft, source, target);
		}
		removeWires(draft.workflow, wires);
		return `Disconnected ${[...new Set(wires.map(describeWire))].join('; ')}`;
	},
};

import { describeWire, removeWires, wiresOf } from '../connections';
import type { OperationDefinition } from '../draft';
import { asText, flag } from '../fields';
import { matchWires, noSuchLink } from '../match-wires';
import { LINK_FIELDS } from '../outputs';

export const removeConnection: OperationDefinition = {
	fields: ['source', 'target', 'ignoreErrors', ...LINK_FIELDS],
	apply(draft, operation) {
		const source = asText(operation.source, 'source');
		const target = asText(operation.target, 'target');
		let wires = matchWires(draft, source, target, operation);
		if (wires.length === 0) {
			// The caller may not count on links going along with their rule, and name where they were.
			const former = matchWires(draft, source, target, operation, [...draft.followed.values()]);
			if (former.length === 0 && !flag(operation, 'ignoreErrors'))
				throw noSuchLink(draft, source, target);
			wires = wiresOf(draft.workflow).filter(({ link }) =>
				former.some((each) => each.link === link),
			);
			if (wires.length === 0) return undefined;
		}
		removeWires(draft.workflow, wires);
		return `Disconnected ${[...new Set(wires.map(describeWire))].join('; ')}`;
	},
};

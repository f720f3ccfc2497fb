import type { Connections, Link } from '../../catalog/workflow';
import { isRecord } from '../../../common/records';
import { wiresOf } from '../connections';
import type { Draft, OperationDefinition } from '../draft';
import { asRecord, invalidField, optionalIndex } from '../fields';
import { findNode } from '../nodes';

export const replaceConnections: OperationDefinition = {
	fields: ['connections'],
	apply(draft, operation) {
		const sources = Object.entries(asRecord(operation.connections, 'connections'));
		draft.workflow.connections = Object.fromEntries(
			sources.map(([source, byType]) => [
				findNode(draft, source).name,
				readSource(draft, byType, `connections.${source}`),
			]),
		);
		const wires = wiresOf(draft.workflow);
		for (const { link } of wires) draft.numbered.add(link);
		return `Replaced all connections (${wires.length} now)`;
	},
};

function readSource(draft: Draft, byType: unknown, field: string): Connections[string] {
	const entries = Object.entries(asRecord(byType, field)).map(([type, outputs]) => {
		const malformed = (): Error =>
			invalidField(`${field}.${type}`, 'a list for each output: [[{ "node", "type", "index" }]]');
		const readLink = (link: unknown): Link => {
			if (!isRecord(link) || typeof link.node !== 'string') throw malformed();
			return {
				node: findNode(draft, link.node).name,
				type: typeof link.type === 'string' ? link.type : type,
				index: optionalIndex(link.index, 'index') ?? 0,
			};
		};
		if (!Array.isArray(outputs) || !outputs.every((links) => Array.isArray(links ?? []))) {
			throw malformed();
		}
		return [type, outputs.map((links) => links?.map(readLink) ?? null)];
	});
	return Object.fromEntries(entries);
}

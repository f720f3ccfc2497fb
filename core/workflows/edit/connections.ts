import type { Connections, Link, Workflow } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { own, setOwn } from '../../common/json';
import { isRecord } from '../../common/records';

/** One link with the place where it is stored. */
export interface Wire {
	source: string;
	type: string;
	output: number;
	link: Link;
}

/** The links of one source, or of all, passing over whatever is not in the shape of a link. */
export function wiresOf(workflow: Workflow, onlySource?: string): Wire[] {
	const { connections } = workflow;
	if (!isRecord(connections)) return [];
	const sources = onlySource === undefined ? Object.keys(connections) : [onlySource];
	return sources.flatMap((source) => {
		const byType = own(connections, source);
		if (!isRecord(byType)) return [];
		return Object.entries(byType).flatMap(([type, outputs]) =>
			(Array.isArray(outputs) ? outputs : []).flatMap((links, output) =>
				(Array.isArray(links) ? links : [])
					.filter((link) => isRecord(link))
					.map((link) => ({ source, type, output, link })),
			),
		);
	});
}

export function hasWire(workflow: Workflow, { source, type, output, link }: Wire): boolean {
	return wiresOf(workflow, source).some(
		(wire) =>
			wire.type === type &&
			wire.output === output &&
			wire.link.node === link.node &&
			wire.link.type === link.type &&
			wire.link.index === link.index,
	);
}

export function addWire(workflow: Workflow, { source, type, output, link }: Wire): void {
	const connections: Connections = workflow.connections ?? {};
	const byType = own(connections, source) ?? {};
	const outputs = own(byType, type) ?? [];
	const links = outputs[output] ?? [];
	if (![connections, byType].every(isRecord) || ![outputs, links].every(Array.isArray)) {
		throw new ClearsightError(
			`The connections of "${source}" are not in the shape that n8n stores`,
			'Set them anew with replaceConnections.',
			'invalid_workflow',
		);
	}
	while (outputs.length < output) outputs.push([]);
	outputs[output] = [...links, link];
	setOwn(byType, type, outputs);
	setOwn(connections, source, byType);
	workflow.connections = connections;
}

/** An emptied output stays as `[]` while a later one has links, so that no output moves. */
export function removeWires({ connections }: Workflow, wires: Wire[]): void {
	for (const { source, type, output, link } of wires) {
		const outputs = connections[source][type];
		outputs[output] = (outputs[output] ?? []).filter((each) => each !== link);
		while (outputs.length > 0 && !outputs.at(-1)?.length) outputs.pop();
		if (outputs.length === 0) delete connections[source][type];
		if (Object.keys(connections[source]).length === 0) delete connections[source];
	}
}

export function describeWire({ source, type, output, link }: Wire): string {
	const from = output > 0 ? ` (output ${output})` : '';
	const into = link.index > 0 ? ` (input ${link.index})` : '';
	return `"${source}"${from} to "${link.node}"${into}${type === 'main' ? '' : ` as ${type}`}`;
}

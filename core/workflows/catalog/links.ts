import type { Connections } from './workflow';

/** One link, with both of its ends. */
export interface Edge {
	source: string;
	/** The connection type at the source: `main`, `ai_tool` and so on. */
	type: string;
	sourceIndex: number;
	target: string;
	targetType: string;
	targetIndex: number;
}

/** Every link of well-formed connections, in the order in which they are written. */
export function linksOf(connections: Connections): Edge[] {
	const edges: Edge[] = [];
	for (const source in connections) {
		const outputs = connections[source];
		for (const type in outputs) {
			const slots = outputs[type];
			for (let sourceIndex = 0; sourceIndex < slots.length; sourceIndex++) {
				for (const { node, type: targetType, index } of slots[sourceIndex] ?? []) {
					edges.push({ source, type, sourceIndex, target: node, targetType, targetIndex: index });
				}
			}
		}
	}
	return edges;
}

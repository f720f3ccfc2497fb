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
	for (const [source, outputs] of Object.entries(connections)) {
		for (const [type, slots] of Object.entries(outputs)) {
			slots.forEach((slot, sourceIndex) => {
				for (const { node, type: targetType, index } of slot ?? []) {
					edges.push({ source, type, sourceIndex, target: node, targetType, targetIndex: index });
				}
			});
		}
	}
	return edges;
}

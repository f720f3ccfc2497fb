export const LIMITS = { nodes: 10_000, depth: 100, values: 2_000_000, characters: 50_000_000 };

const count = (limit: number): string => limit.toLocaleString('en');

/** The limit that a workflow's nodes and connections go beyond, in words. */
export function exceededLimit(nodes: unknown[], connections: unknown): string | undefined {
	if (nodes.length > LIMITS.nodes) return `has more than ${count(LIMITS.nodes)} nodes`;
	let values = 0;
	let characters = 0;
	const tooDeep = (parent: object, depth: number): boolean => {
		if (depth > LIMITS.depth) return true;
		const children: unknown[] = Array.isArray(parent) ? parent : Object.values(parent);
		if ((values += children.length) > LIMITS.values) return false;
		for (let index = 0; index < children.length; index++) {
			const child = children[index];
			if (typeof child === 'string') characters += child.length;
			else if (typeof child === 'object' && child && tooDeep(child, depth + 1)) return true;
		}
		return false;
	};
	if (tooDeep([nodes, connections], 0)) return `nests more than ${LIMITS.depth} levels deep`;
	if (values > LIMITS.values) return `holds more than ${count(LIMITS.values)} values`;
	if (characters > LIMITS.characters)
		return `holds more than ${count(LIMITS.characters)} characters`;
	return undefined;
}

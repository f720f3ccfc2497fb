import type { NodeModel, WorkflowModel } from '../../model/types';

export interface Pinned {
	/** Null where the node was deleted and its data stayed. */
	node: NodeModel | null;
	/** To begin a sentence. */
	subject: string;
	items: unknown;
}

const MOST_DEPTH = 60;

export function pinnedIn({ json, byName }: WorkflowModel): Pinned[] {
	return Object.entries(json.pinData ?? {}).map(([name, items]) => ({
		node: byName.get(name) ?? null,
		subject: byName.has(name) ? 'The pinned data' : 'The pinned data of a deleted node',
		items: shallow(items, MOST_DEPTH),
	}));
}

/** The limits on a workflow's nesting do not cover its pinned data. */
function shallow(value: unknown, depth: number): unknown {
	if (typeof value !== 'object' || value === null) return value;
	if (depth === 0) return null;
	if (Array.isArray(value)) return value.map((entry) => shallow(entry, depth - 1));
	return Object.fromEntries(
		Object.entries(value).map(([key, entry]) => [key, shallow(entry, depth - 1)]),
	);
}

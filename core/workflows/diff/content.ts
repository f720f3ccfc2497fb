// What of a workflow says how it behaves, less what the editor keeps for its own use.
import { isRecord } from '../../common/records';
import { type Edge, linksOf } from '../catalog/links';
import type { Connections, Workflow, WorkflowNode } from '../catalog/workflow';
import { isStickyNote } from '../edit/rename';
import { tagNames } from '../edit/tags';

const NOT_SETTINGS = ['id', 'name', 'position', 'parameters', 'notesInFlow', 'color'];
const LABELS = ['cachedResultName', 'cachedResultUrl'];
/** The editor gives each entry of these lists a random `id`. */
const LISTS_WITH_IDS = ['assignments', 'conditions'];

function tidied(value: unknown, field = ''): unknown {
	if (Array.isArray(value)) return value.map((entry) => tidied(entry, field));
	if (!isRecord(value)) return value;
	const entries = Object.entries(value)
		.filter(([key]) => !LABELS.includes(key) && !(key === 'id' && LISTS_WITH_IDS.includes(field)))
		.map(([key, entry]) => [key, tidied(entry, key)] as const)
		.filter(([, entry]) => !isRecord(entry) || Object.keys(entry).length > 0);
	return Object.fromEntries(entries);
}

export function parametersOf(node: WorkflowNode): unknown {
	const parameters = isRecord(node.parameters) ? node.parameters : {};
	return tidied(isStickyNote(node) ? { content: parameters.content } : parameters);
}

/** A switch that is off is the same as none. */
export function nodeSettingsOf(node: WorkflowNode): unknown {
	const entries = Object.entries(node).filter(([key, on]) => on && !NOT_SETTINGS.includes(key));
	return tidied(Object.fromEntries(entries));
}

export function workflowSettingsOf(workflow: Workflow): unknown {
	const settings = Object.entries(isRecord(workflow.settings) ? workflow.settings : {});
	return {
		name: workflow.name || undefined,
		description: workflow.description || undefined,
		settings: Object.fromEntries(settings.filter(([, value]) => value !== 'DEFAULT')),
		tags: tagNames(workflow).sort(),
	};
}

/** The links that are well formed: a broken workflow may hold anything among them. */
export function soundLinksOf({ connections }: Workflow): Edge[] {
	const mapped = (value: unknown, change: (entry: unknown) => unknown): unknown =>
		Object.fromEntries(
			Object.entries(isRecord(value) ? value : {}).map(([key, entry]) => [key, change(entry)]),
		);
	const listed = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
	const isLink = (link: unknown): boolean => isRecord(link) && typeof link.node === 'string';
	const sound = mapped(connections, (outputs) =>
		mapped(outputs, (slots) => listed(slots).map((slot) => listed(slot).filter(isLink))),
	);
	return linksOf(sound as Connections).map((edge) => ({
		...edge,
		targetIndex: Number(edge.targetIndex) || 0,
	}));
}

import type { WorkflowNode } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { likelyMeant } from '../../common/nearest';
import { cloneJson } from '../../common/json';
import type { Draft } from './draft';
import { asPosition, asRecord, asText, invalidField } from './fields';
import { shapeFilters } from './filters';
import { followOutputs, routesOf } from './follow-outputs';
import { nodeNames, updateGroups } from './nodes';
import { isIndex, parsePath, type Path, removeAt, setAt, valueAt } from './path';
import { followRename } from './rename';

/** What n8n stores of a node. */
export const NODE_FIELDS = [
	...['id', 'name', 'type', 'typeVersion', 'position', 'parameters', 'credentials', 'webhookId'],
	...['disabled', 'notes', 'notesInFlow', 'onError', 'continueOnFail', 'alwaysOutputData'],
	...['executeOnce', 'retryOnFail', 'maxTries', 'waitBetweenTries', 'customTelemetryTags'],
	'extendsCredential',
];

const CHECKS: Record<string, (value: unknown, field: string) => unknown> = {
	id(value, field) {
		if (typeof value === 'object') throw invalidField(field, 'some text');
	},
	name: asText,
	type: asText,
	position: asPosition,
	parameters: asRecord,
	typeVersion(value, field) {
		if (typeof value !== 'number') throw invalidField(field, 'a number');
	},
};

export function checkNodeField(field: string, value: unknown): void {
	if (!NODE_FIELDS.includes(field)) {
		const meant = likelyMeant(field, NODE_FIELDS);
		throw new ClearsightError(
			`A node has no field "${field}"`,
			meant
				? `Did you mean "${meant}"?`
				: `If it is a parameter, it belongs at parameters.${field}.`,
			'invalid_path',
		);
	}
	CHECKS[field]?.(value, field);
}

/** Writes values at paths of a node, all or none. `null` removes. Returns what changed. */
export function writeFields(
	draft: Draft,
	node: WorkflowNode,
	updates: [path: string, value: unknown][],
): string | undefined {
	const writes = inSafeOrder(
		updates.map(([text, value]) => ({ text, path: parsePath(text), value })),
	);
	const next = cloneJson(node);
	const routes = routesOf(next);
	for (const { path, value } of writes) {
		if (value === null) removeAt(next, path);
		else setAt(next, path, cloneJson(value));
	}
	for (const { path, value } of writes) {
		const field = String(path[0]);
		if (value !== null || NODE_FIELDS.includes(field)) checkNodeField(field, next[field]);
		if (field === 'parameters') shapeFilters(next.parameters, path.slice(1), node.parameters);
	}

	const oldName = node.name;
	const isRenamed = next.name !== oldName;
	if (isRenamed && nodeNames(draft.workflow).has(next.name)) {
		throw new ClearsightError(
			`Another node is already called "${next.name}"`,
			'Choose another name, or rename that node first.',
			'duplicate_name',
		);
	}
	const differs = (path: Path): boolean =>
		JSON.stringify(valueAt(node, path)) !== JSON.stringify(valueAt(next, path));
	const changed = writes
		.filter(({ text, path }) => text !== 'name' && differs(path))
		.map(({ text, value }) => `${value === null ? 'removed' : 'set'} ${text}`);
	if (isRenamed) changed.unshift(`renamed to "${next.name}"`);
	changed.push(...followOutputs(draft, node, next, routes));

	replaceNode(draft, node, next);
	return changed.length > 0 ? `Changed "${oldName}": ${changed.join(', ')}` : undefined;
}

/** Entries leave a list last and from its end, so that every index means what it did at the start. */
function inSafeOrder<T extends { path: Path; value: unknown }>(writes: T[]): T[] {
	const shifts = ({ path, value }: T): boolean => value === null && isIndex(path.at(-1));
	const removals = writes
		.filter(shifts)
		.sort((a, b) => b.path.length - a.path.length || Number(b.path.at(-1)) - Number(a.path.at(-1)));
	return [...writes.filter((write) => !shifts(write)), ...removals];
}

function replaceNode({ workflow, unplaced }: Draft, node: WorkflowNode, next: WorkflowNode): void {
	const { id, name, position } = node;
	for (const field of Object.keys(node)) if (!Object.hasOwn(next, field)) delete node[field];
	Object.defineProperties(node, Object.getOwnPropertyDescriptors(next));
	if (JSON.stringify(position) !== JSON.stringify(node.position)) unplaced.delete(node);
	if (id !== node.id) updateGroups(workflow, id, node.id);
	// Where two nodes shared the name, its links and references stay with the one that keeps it.
	if (name !== node.name && !nodeNames(workflow).has(name)) followRename(workflow, name, node.name);
}

import { isRecord } from '../../common/records';
import { resolveParameters } from '../catalog';
import type { Catalog } from '../catalog/types';
import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { applyOperations } from '../edit';
import { nodeNames, uniqueName } from '../edit/nodes';
import type { Operation } from '../edit/types';
import { cannot, type Migration, type OldNode, type Replacement, type Values } from './migration';
import { followReaders, requireRoom } from './readers';
import { REMOVED } from './removed';
import { replaceNode } from './replace';
import { scriptsIn } from './script/scripts-in';
import type { UpgradeChange } from './types';

/** Throws `cannot` where the node has to stay. */
export function migrateNode(
	workflow: Workflow,
	node: WorkflowNode,
	migration: Migration<never>,
	catalog: Catalog,
): { workflow: Workflow; change: UpgradeChange } {
	const description = descriptionOf(node, catalog);
	const { values, unread } = resolveParameters(node, description);
	const old: OldNode<Values> = {
		node,
		values,
		workflow,
		nameFor: (role) => uniqueName(`${node.name} (${role})`, nodeNames(workflow)),
	};
	const replacement = migration.migrate(old as OldNode<never>);
	const { successor, before, after } = replacement;
	requireKnown(replacement, catalog);
	if (scriptsIn(node, /\$parameter/).some((script) => script.uses('$parameter').length > 0)) {
		throw cannot('One of its expressions reads its other parameters.');
	}
	if (after) requireRoom(old, description.group.includes('trigger'));

	const known = new Set(description.properties.map(({ name }) => name));
	const ignored = unread.filter(({ name, scope }) => !scope.prefix && !known.has(name));
	keepAsNote(
		replacement,
		node,
		ignored.map(({ name }) => name),
	);

	const replacing = replaceNode(old, replacement);
	const replaced = applied(workflow, replacing, catalog);
	const following = followReaders(replaced, old, replacement);
	const added = [before, after].flatMap((each) => each?.name ?? []);
	const label = catalog.description(successor.type, successor.typeVersion)?.displayName;
	const adding = added.length > 0 ? `, and added "${added.join('" and "')}" to keep its items` : '';
	return {
		workflow: applied(replaced, following, catalog),
		change: {
			node: node.name,
			from: node.type,
			to: successor.type,
			added,
			description: `Replaced ${REMOVED.get(node.type)?.label} with ${label}${adding}.`,
			notes: replacement.notes ?? [],
			operations: [...replacing, ...following],
		},
	};
}

type Description = NonNullable<ReturnType<Catalog['description']>>;

/** n8n runs a node that has only one implementation whatever version a workflow gives it. */
function descriptionOf({ type, typeVersion }: WorkflowNode, catalog: Catalog): Description {
	const all = new Set(catalog.versions(type).map((each) => catalog.description(type, each)));
	if (all.size === 0) {
		throw cannot(
			'This n8n no longer has the old node, so its settings cannot be read.',
			'Upgrade the workflow against an n8n 2, or a catalog exported from one.',
		);
	}
	const description = all.size === 1 ? [...all][0] : catalog.description(type, typeVersion);
	if (!description) throw cannot(`It has no version ${typeVersion}.`);
	return description;
}

function requireKnown({ successor, before, after }: Replacement, catalog: Catalog): void {
	for (const each of [successor, before, after]) {
		if (!each || catalog.versions(each.type).includes(each.typeVersion)) continue;
		throw cannot(
			`This n8n lacks version ${each.typeVersion} of ${each.type}.`,
			'Update to the latest n8n 2, and upgrade again.',
		);
	}
}

/** Parameters that the old node never had did nothing, but may be somebody's work. */
function keepAsNote(replacement: Replacement, node: WorkflowNode, names: string[]): void {
	const isEmpty = (value: unknown): boolean =>
		value === '' || (isRecord(value) && Object.keys(value).length === 0);
	const set = names.filter((name) => !isEmpty(node.parameters[name]));
	if (set.length === 0) return;
	const lines = set.map((name) => {
		const value = node.parameters[name];
		return `${name}: ${typeof value === 'string' ? value : JSON.stringify(value)}`;
	});
	const notes = [node.notes, 'Set on the old node, which ignored it:', ...lines];
	replacement.settings = { ...replacement.settings, notes: notes.filter(Boolean).join('\n') };
	replacement.notes = [
		...(replacement.notes ?? []),
		`The old node ignored "${set.join('" and "')}", so it may never have done what was meant. That text is kept in the node's notes.`,
	];
}

function applied(workflow: Workflow, operations: Operation[], catalog: Catalog): Workflow {
	if (operations.length === 0) return workflow;
	const { workflow: result, failed } = applyOperations(workflow, operations, { catalog });
	if (failed.length > 0) {
		throw cannot(`${failed[0].message}.`, 'Validate and repair the workflow, and upgrade again.');
	}
	return result;
}

import { randomUUID } from 'node:crypto';
import { defaultVersion, packageOf, shortName } from '../../catalog';
import { fullType } from '../../catalog/full-type';
import type { WorkflowNode } from '../../catalog/workflow';
import { ClearsightError } from '../../../common/errors';
import { nearest } from '../../../common/nearest';
import { cloneJson } from '../../../common/json';
import type { Draft, OperationDefinition } from '../draft';
import { asRecord, asText, isGiven } from '../fields';
import { shapeFilters } from '../filters';
import { checkNodeField } from '../node-fields';
import { nodeNames, nodesOf, uniqueName } from '../nodes';

const LISTENS = /\.(webhook|formTrigger|form|wait|chatTrigger|mcpTrigger)$/;

export const addNode: OperationDefinition = {
	fields: ['node'],
	apply(draft, operation) {
		const fields = Object.entries(cloneJson(asRecord(operation.node, 'node'))).filter(([, value]) =>
			isGiven(value),
		);
		for (const [field, value] of fields) checkNodeField(field, value);
		const given: Partial<WorkflowNode> = Object.fromEntries(fields);

		const type = knownType(draft, asText(given.type, 'node.type'));
		const typeVersion = given.typeVersion ?? newestVersion(draft, type);
		const description = draft.catalog?.description(type, typeVersion);
		const wanted = given.name ?? description?.defaults?.name ?? nameFromType(type);
		const name = uniqueName(wanted, nodeNames(draft.workflow));
		if (given.name && name !== given.name) refuseIfAmbiguous(draft, given.name, [name, given.id]);
		const idIsTaken = nodesOf(draft.workflow).some(({ id }) => id === given.id);
		if (given.id && idIsTaken) {
			throw new ClearsightError(
				`Another node already has the id "${given.id}"`,
				'Leave the id out to get a new one.',
				'duplicate_id',
			);
		}

		const defaults = { id: randomUUID(), position: [0, 0] as [number, number], parameters: {} };
		const node: WorkflowNode = { ...defaults, ...given, name, type, typeVersion };
		const listens = description ? !!description.webhooks?.length : LISTENS.test(type);
		if (listens) node.webhookId ??= randomUUID();
		shapeFilters(node.parameters);
		draft.workflow.nodes.push(node);
		if (!given.position) draft.unplaced.add(node);
		const renamed = given.name && name !== given.name ? `, because "${given.name}" is taken` : '';
		return `Added "${name}" (${type}, version ${typeVersion})${renamed}`;
	},
};

/** A type from a package that is not installed passes: the workflow may be for another n8n. */
function knownType({ catalog }: Draft, given: string): string {
	const type = fullType(given);
	if (!catalog || catalog.versions(type).length > 0) return type;
	if (!catalog.types().some((each) => packageOf(each) === packageOf(type))) return type;
	const closest = nearest(shortName(type), new Set(catalog.types().map(shortName)));
	const offered = closest.flatMap((name) =>
		catalog.types().filter((each) => shortName(each) === name),
	);
	throw new ClearsightError(
		`There is no node type "${given}"`,
		`The closest are ${offered.join(', ')}.`,
		'unknown_node_type',
	);
}

function newestVersion({ catalog, workflow }: Draft, type: string): number {
	const inCatalog = catalog && defaultVersion(catalog, type);
	if (inCatalog !== undefined) return inCatalog;
	const inUse = nodesOf(workflow).filter((node) => node.type === type);
	return Math.max(1, ...inUse.map((node) => node.typeVersion).filter(Number.isFinite));
}

function nameFromType(type: string): string {
	const words = shortName(type).replace(/([a-z])([A-Z])/g, '$1 $2');
	return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Other operations that use the taken name may mean the new node, and would change the old one. */
function refuseIfAmbiguous({ operations }: Draft, taken: string, newNames: unknown[]): void {
	const mentioned = operations
		.flatMap((each) => [
			each?.nodeName,
			each?.nodeId,
			each?.source,
			each?.target,
			each?.from,
			each?.to,
		])
		.filter(isGiven);
	if (!mentioned.includes(taken) || newNames.some((name) => mentioned.includes(name))) return;
	throw new ClearsightError(
		`Another node is already called "${taken}", so the other operations could mean either`,
		`Give the new node a name of its own, such as "${newNames[0]}", and use that for it.`,
		'duplicate_name',
	);
}

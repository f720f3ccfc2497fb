import { ClearsightError } from '../../common/errors';
import { cloneJson } from '../../common/json';
import type { Catalog } from '../catalog/types';
import type { Workflow, WorkflowNode } from '../catalog/workflow';
import { checkWorkflow } from '../edit/apply';
import { nodesOf } from '../edit/nodes';
import { validateWorkflow } from '../validate';
import type { Finding } from '../validate/types';
import { changedInN8n3 } from './changed';
import { migrateNode } from './migrate-node';
import { cannot } from './migration';
import { MIGRATIONS } from './migrations';
import { REMOVED, type Removed } from './removed';
import type { LeftToDo, UpgradeChange, UpgradeOptions, UpgradeResult } from './types';

interface State {
	workflow: Workflow;
	changes: UpgradeChange[];
	/** Found when first needed: most workflows have nothing to migrate. */
	errors?: Finding[];
}

/** Migrates the nodes that n8n 3 removes, and lists what needs a person. The input is not changed. */
export function upgradeWorkflow(given: Workflow, { catalog }: UpgradeOptions): UpgradeResult {
	checkWorkflow(given);
	const state: State = { workflow: cloneJson(given), changes: [] };
	let left: LeftToDo[];
	let count: number;
	// Migrating one node can clear the way for another.
	do {
		count = state.changes.length;
		const old = nodesOf(state.workflow).filter(({ type }) => REMOVED.has(type));
		left = old.flatMap((node) => attempt(state, node, catalog) ?? []);
	} while (left.length > 0 && state.changes.length > count);

	const { workflow, changes } = state;
	return { workflow, changes, left: [...left, ...changedInN8n3(workflow, catalog)] };
}

/** Returns what is left to do, if the node has to stay. */
function attempt(
	state: State,
	{ name, type }: WorkflowNode,
	catalog: Catalog,
): LeftToDo | undefined {
	const { label, successor } = REMOVED.get(type) as Removed;
	const todo = (why = '', advice = ''): LeftToDo => ({
		node: name,
		type,
		rule: 'removed-node',
		breaks: true,
		reason: `n8n 3 removes ${label}. ${why}`.trim(),
		advice: advice || `Replace it with ${successor}.`,
	});
	const migration = MIGRATIONS.get(type);
	if (!migration) return todo();
	try {
		// An earlier migration may have rewritten its expressions.
		const node = nodesOf(state.workflow).find((each) => each.name === name && each.type === type);
		const { workflow, change } = migrateNode(
			state.workflow,
			node as WorkflowNode,
			migration,
			catalog,
		);
		state.errors ??= validateWorkflow(state.workflow, { catalog }).errors;
		const { errors } = validateWorkflow(workflow, { catalog });
		refuseNewError(state.errors, errors);
		Object.assign(state, { workflow, errors, changes: [...state.changes, change] });
		return undefined;
	} catch (error) {
		if (error instanceof ClearsightError) return todo(error.message, error.advice);
		// A workflow's JSON may hold anything where a migration reads text or a list.
		if (error instanceof TypeError) return todo('Its parameters are not as n8n stores them.');
		throw error;
	}
}

function refuseNewError(before: Finding[], after: Finding[]): void {
	const unmatched = [...before];
	for (const { rule, node, message } of after) {
		const at = unmatched.findIndex((each) => each.rule === rule && each.node === node);
		if (at < 0)
			throw cannot(`Migrated, ${node ? `"${node}"` : 'it'} would have an error: ${message}`);
		unmatched.splice(at, 1);
	}
}

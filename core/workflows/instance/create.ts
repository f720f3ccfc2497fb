import type { Workflow } from '../catalog/workflow';
import { ClearsightError, messageOf } from '../../common/errors';
import type { EditOptions, Operation } from '../edit/types';
import type { EditReport } from './change';
import { applyOrThrow, compareErrors, refuseAddedErrors } from './check';
import { notesOnLosses, payloadOf } from './payload';
import { requireStorable } from './refusals';
import { removeStored } from './delete';
import { allowedRequests, describeStored, laterSteps, readSaved } from './save';
import { contentStep, type Save } from './steps';
import { runSteps } from './transaction';
import type { InstanceClient, SaveOptions, SaveResult, StoredWorkflow } from './types';

export interface CreateOptions
	extends Omit<SaveOptions, 'expectedRevision' | 'createBackup'>, Omit<EditOptions, 'catalog'> {
	/** Takes the place of the name in the JSON. */
	name?: string;
	/** Applied before saving. With these, the workflow may start from nothing. */
	operations?: Operation[];
	projectId?: string;
}

/** The new workflow is inactive, whatever its JSON says, unless publishing is asked for. */
export async function createWorkflow(
	client: InstanceClient,
	given: Workflow = { nodes: [], connections: {} },
	options: CreateOptions,
): Promise<SaveResult & EditReport> {
	const {
		workflow,
		requests: asked,
		...report
	} = applyOrThrow(given, options.operations ?? [], options);
	const requests = allowedRequests(asked, options);
	const name = options.name || workflow.name;
	if (!name) throw new ClearsightError('The new workflow has no name', 'Give it one.');
	// What the editor gives a new workflow. An export without it was made for the old order.
	const settings = given.settings
		? workflow.settings
		: { executionOrder: 'v1', ...workflow.settings };
	const next = { ...workflow, name, settings };

	requireStorable(next, true);
	const validation = compareErrors(undefined, next, options);
	const outcome = { previousVersionId: null, validation, ...report };
	if (options.validateOnly) {
		const nothing = { id: null, versionId: null, revision: null, active: false, published: false };
		return { ...nothing, name, saved: false, notes: [], ...outcome };
	}
	refuseAddedErrors(validation, options);

	const body = { ...payloadOf(next), projectId: options.projectId || undefined };
	const created = await client.send<StoredWorkflow>('POST', '/workflows', body);
	const save: Save = { client, before: created };
	const steps = laterSteps(save, next, requests, true);
	// Only an update takes a description.
	if (workflow.description) {
		steps.unshift(contentStep(save, { ...created, description: workflow.description }, false));
	}
	await runSteps(steps, () => discard(client, created));
	const after = steps.length > 0 ? await readSaved(save) : created;
	return { ...describeStored(after), saved: true, notes: notesOnLosses(next, after), ...outcome };
}

async function discard(client: InstanceClient, { id }: StoredWorkflow): Promise<string> {
	try {
		await removeStored(client, id);
		return 'The new workflow was deleted again';
	} catch (error) {
		return `The new workflow stands, with the ID ${id}, because deleting it failed: ${messageOf(error)}`;
	}
}

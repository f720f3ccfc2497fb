import { setTimeout as sleep } from 'node:timers/promises';
import type { Workflow } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { hasStatus } from './errors';
import { backupOf, checkRevision } from './revision';
import { publicationStep, type Save, type Step } from './steps';
import { runSteps, stateAfterFailure } from './transaction';
import type { InstanceClient, SaveOptions } from './types';
import { readWorkflow, workflowPath } from './workflows';

const UNPUBLISHING_WAITS_MS = [100, 200, 400, 800, 1600, 3200, 6400];

/** n8n unpublishes in the background, and until then refuses the deletion without doing any of it. */
export async function removeStored(client: InstanceClient, id: string): Promise<void> {
	for (const wait of [...UNPUBLISHING_WAITS_MS, undefined]) {
		try {
			return void (await client.send('DELETE', workflowPath(id)));
		} catch (error) {
			if (!wait || !hasStatus(error, 409) || !/being unpublished/.test(error.message)) throw error;
			await sleep(wait);
		}
	}
}

export interface DeleteOptions extends Pick<SaveOptions, 'createBackup' | 'expectedRevision'> {
	/** Take a published workflow off the air to delete it. Default: it is refused. */
	unpublish?: boolean;
}

export async function deleteWorkflow(
	client: InstanceClient,
	id: string,
	options: DeleteOptions = {},
): Promise<{
	id: string;
	name: string;
	deleted: true;
	previousVersionId: string;
	backup?: Workflow;
}> {
	const before = await readWorkflow(client, id);
	checkRevision(before, options.expectedRevision);
	if (before.active && !options.unpublish) {
		throw new ClearsightError(
			`"${before.name}" is published, so it was not deleted`,
			'Unpublish it first, or have the deletion do so.',
			'workflow_published',
		);
	}
	const save: Save = { client, before };
	const steps: Step[] = before.active ? [publicationStep(save, false)] : [];
	steps.push({ label: 'Deleting', run: () => removeStored(client, id) });
	await runSteps(steps, (isUncertain) => stateAfterFailure(save, isUncertain));
	return {
		id: before.id,
		name: before.name,
		deleted: true,
		previousVersionId: before.versionId,
		...(options.createBackup !== false && { backup: backupOf(before) }),
	};
}

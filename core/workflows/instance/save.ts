import type { Workflow } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { diffWorkflows } from '../diff';
import type { InstanceRequests } from '../edit/types';
import { compareErrors, refuseAddedErrors } from './check';
import { differingSettings, notesOnLosses, storedDefaults } from './payload';
import { requireStorable } from './refusals';
import {
	backupOf,
	changedContent,
	changedMeanwhile,
	checkRevision,
	hasSameTags,
	revisionOf,
} from './revision';
import {
	contentStep,
	differences,
	publicationStep,
	type Save,
	type Step,
	tagsStep,
	transferStep,
} from './steps';
import { runSteps, stateAfterFailure } from './transaction';
import type { InstanceClient, SaveOptions, SaveResult, StoredWorkflow } from './types';
import { isLive, readWorkflow } from './workflows';

/** The draft to base a change on, if it is still the one that the caller knows. */
export async function readForChange(
	client: InstanceClient,
	id: string,
	{ expectedRevision }: Pick<SaveOptions, 'expectedRevision'>,
): Promise<StoredWorkflow> {
	const workflow = await readWorkflow(client, id);
	checkRevision(workflow, expectedRevision);
	return workflow;
}

/** What is asked for beyond a draft, with the publishing switch taken into account. */
export function allowedRequests(
	requests: InstanceRequests,
	options: SaveOptions,
): InstanceRequests {
	if (options.publish && requests.active === false) {
		throw new ClearsightError(
			'The change both publishes and deactivates the workflow',
			'Switch publishing off, or leave out deactivateWorkflow.',
		);
	}
	const active = options.publish ? true : requests.active;
	if (options.draftsOnly && (active !== undefined || requests.projectId)) {
		throw beyondDrafts('Publishing, unpublishing and transferring are');
	}
	return { ...requests, active };
}

function beyondDrafts(what: string): ClearsightError {
	return new ClearsightError(
		`${what} not allowed here, where only drafts may be saved`,
		'Leave that out, and have someone with full access do it.',
		'drafts_only',
	);
}

/** The steps that follow the content. */
export function laterSteps(
	save: Save,
	next: Workflow,
	{ active, projectId }: InstanceRequests,
	isNewVersion: boolean,
): Step[] {
	const { before } = save;
	const steps = hasSameTags(before, next) ? [] : [tagsStep(save, next)];
	const isSoAlready = active ? isLive(before) && !isNewVersion : !before.active;
	if (active !== undefined && !isSoAlready) steps.push(publicationStep(save, active));
	if (projectId) steps.push(transferStep(save, projectId));
	return steps;
}

export function describeStored(
	workflow: StoredWorkflow,
): Pick<SaveResult, 'id' | 'name' | 'active' | 'published' | 'versionId' | 'revision'> {
	const { id, name, active, versionId } = workflow;
	return {
		id,
		name,
		active,
		published: isLive(workflow),
		versionId,
		revision: revisionOf(workflow),
	};
}

/** The workflow after a save that worked, which a failure of this read must not hide. */
export async function readSaved({ client, before }: Save): Promise<StoredWorkflow> {
	return await readWorkflow(client, before.id).catch((error: unknown) => {
		if (!(error instanceof ClearsightError)) throw error;
		throw new ClearsightError(
			`Workflow ${before.id} was saved, but could not be read again: ${error.message}`,
			`Do not repeat the change. The version before it was ${before.versionId}.`,
			'saved_but_unread',
		);
	});
}

/** The one way in which a stored workflow is changed: validated, guarded, and undone on failure. */
export async function saveWorkflow(
	client: InstanceClient,
	before: StoredWorkflow,
	next: Workflow,
	asked: InstanceRequests,
	options: SaveOptions,
): Promise<SaveResult> {
	const requests = allowedRequests(asked, options);
	const changesLiveSettings = before.active && differingSettings(before, next).length > 0;
	if (options.draftsOnly && changesLiveSettings) {
		throw beyondDrafts('The settings of a published workflow apply at once, so changing them is');
	}
	const hasNewContent = changedContent(before, next).length > 0;
	const dropped = hasNewContent && before.activeVersionId ? storedDefaults(before).join(', ') : '';
	if (options.draftsOnly && dropped) {
		throw new ClearsightError(
			`Nothing was changed: any save of "${before.name}" makes n8n drop its default settings (${dropped}) and publish the live version again, and only drafts may be saved here`,
			'Have someone with full access save it once, here or in the editor.',
			'drafts_only',
		);
	}
	requireStorable(next, hasNewContent, before);
	const validation = compareErrors(before, next, options);
	const result: SaveResult = {
		...describeStored(before),
		saved: false,
		previousVersionId: before.versionId,
		validation,
		notes: [],
	};
	if (options.validateOnly) return { ...result, diff: diffWorkflows(before, next).changes };
	refuseAddedErrors(validation, options);

	const save: Save = { client, before };
	const steps = laterSteps(save, next, requests, hasNewContent);
	if (hasNewContent) steps.unshift(contentStep(save, next, requests.active === true));
	if (steps.length === 0) return result;

	const checks = requests.active ? await options.beforePublish?.(next) : [];

	// The API has no conditional write, so look once more at the last moment.
	if (differences(before, await readWorkflow(client, before.id)).length > 0) {
		throw changedMeanwhile(before);
	}
	await runSteps(steps, (isUncertain) => stateAfterFailure(save, isUncertain));
	const after = await readSaved(save);

	const notes = hasNewContent ? notesOnLosses(next, after) : [];
	notes.push(...(checks ?? []));
	if (after.active && !isLive(after))
		notes.push('This is a draft: the published version still runs.');
	if (changesLiveSettings && after.active && !requests.active) {
		notes.push('Settings have no drafts in n8n, so the new ones already apply.');
	}
	if (dropped && after.active && !requests.active) {
		notes.push(
			`n8n dropped the default settings (${dropped}), and so restarted the published version's triggers. It does that only once.`,
		);
	}
	if (requests.active && before.active && !isLive(before) && hasNewContent) {
		notes.push('The draft held earlier unpublished changes, which are now live too.');
	}
	return {
		...result,
		...describeStored(after),
		// Of what this save wrote, so that a change made just after it is not taken as known.
		revision: revisionOf({ ...(save.written ?? before), tags: after.tags }),
		saved: true,
		notes,
		...(options.createBackup !== false && { backup: backupOf(before) }),
	};
}

import { ClearsightError } from '../../common/errors';
import { tagNames } from '../edit/tags';
import { hasStatus } from './errors';
import { differingSettings, payloadOf } from './payload';
import { changedContent, changedMeanwhile, hasSameTags } from './revision';
import { setTags } from './tags';
import type { Workflow } from '../catalog/workflow';
import type { InstanceClient, StoredWorkflow } from './types';
import { readWorkflow, workflowPath } from './workflows';

/** One write of several that belong together. */
export interface Step {
	/** Completes "… failed". */
	label: string;
	run(): Promise<void>;
	/** Also called when `run` failed, which may have done part of its work. */
	undo?(): Promise<void>;
}

/** What the steps of one save share. */
export interface Save {
	client: InstanceClient;
	before: StoredWorkflow;
	/** n8n's reply to the write of the content, once there is one. */
	written?: StoredWorkflow;
}

function needsPublish({ name }: Workflow): ClearsightError {
	return new ClearsightError(
		`"${name}" is active and this n8n cannot save a draft, so the change would go live at once`,
		'Switch publishing on to accept that, or deactivate the workflow first.',
		'publish_required',
	);
}

async function putContent(
	client: InstanceClient,
	current: StoredWorkflow,
	next: Workflow,
	mayGoLive: boolean,
): Promise<StoredWorkflow> {
	const [path, body] = [workflowPath(current.id), payloadOf(next, current)];
	if (current.activeVersionId !== undefined) {
		try {
			return await client.send('PUT', path, body, { publishIfActive: false });
		} catch (error) {
			// An older n8n refuses the parameter before it does anything.
			if (!hasStatus(error, 400) || !error.message.includes('publishIfActive')) throw error;
		}
	}
	if (current.active && !mayGoLive) throw needsPublish(current);
	return await client.send('PUT', path, body);
}

/** `activate` is the name that every version of n8n knows. */
function activate(
	client: InstanceClient,
	{ id, activeVersionId }: StoredWorkflow,
	versionId?: string | null,
): Promise<unknown> {
	const body = activeVersionId === undefined ? undefined : { versionId };
	return client.send('POST', `${workflowPath(id)}/activate`, body);
}

function deactivate(client: InstanceClient, { id }: StoredWorkflow): Promise<unknown> {
	return client.send('POST', `${workflowPath(id)}/deactivate`);
}

function hasSamePublication(a: StoredWorkflow, b: StoredWorkflow): boolean {
	return a.active === b.active && a.activeVersionId === b.activeVersionId;
}

async function restorePublication({ client, before }: Save): Promise<void> {
	if (hasSamePublication(before, await readWorkflow(client, before.id))) return;
	await (before.active
		? activate(client, before, before.activeVersionId)
		: deactivate(client, before));
}

export function contentStep(save: Save, next: Workflow, mayGoLive: boolean): Step {
	const { client, before } = save;
	let wentLive = false;
	return {
		label: 'Saving',
		async run() {
			save.written = await putContent(client, before, next, mayGoLive);
			// A host may pass over the request for a draft without a word.
			wentLive =
				before.active &&
				save.written.activeVersionId === save.written.versionId &&
				save.written.versionId !== before.activeVersionId;
			if (wentLive && !mayGoLive) throw needsPublish(before);
		},
		async undo() {
			if (!save.written) return;
			const now = await readWorkflow(client, before.id);
			if (changedContent(now, save.written).length > 0) throw changedMeanwhile(now);
			await putContent(client, now, before, true);
			if (wentLive) await restorePublication(save);
		},
	};
}

export function tagsStep({ client, before }: Save, next: Workflow): Step {
	const created: string[] = [];
	return {
		label: 'Setting the tags',
		run: () => setTags(client, before.id, tagNames(next), ({ id }) => created.push(id)),
		async undo() {
			if (!hasSameTags(before, await readWorkflow(client, before.id))) {
				await setTags(client, before.id, tagNames(before));
			}
			for (const id of created) await client.send('DELETE', `/tags/${encodeURIComponent(id)}`);
		},
	};
}

/** Publishes the version that this save wrote or read, never one that someone saved since. */
export function publicationStep(save: Save, active: boolean): Step {
	const { client, before } = save;
	return {
		label: active ? 'Publishing' : 'Unpublishing',
		async run() {
			const { versionId } = save.written ?? before;
			await (active ? activate(client, before, versionId) : deactivate(client, before));
		},
		undo: () => restorePublication(save),
	};
}

/** Always the last step, so it never has to be undone. */
export function transferStep({ client, before }: Save, destinationProjectId: string): Step {
	return {
		label: 'The transfer',
		async run() {
			const path = `${workflowPath(before.id)}/transfer`;
			await client.send('PUT', path, { destinationProjectId });
		},
	};
}

function ownerOf({ shared }: StoredWorkflow): unknown {
	return Array.isArray(shared)
		? shared.find(({ role }) => role === 'workflow:owner')?.projectId
		: undefined;
}

/** What is no longer as it was, in words. */
export function differences(before: StoredWorkflow, now: StoredWorkflow): string[] {
	const parts = changedContent(before, now).map((field) =>
		field === 'settings' ? `settings (${differingSettings(before, now).join(', ')})` : field,
	);
	if (!hasSameTags(before, now)) parts.push(`tags (now ${tagNames(now).join(', ') || 'none'})`);
	if (!hasSamePublication(before, now)) {
		parts.push(
			now.active
				? `published version (now ${now.activeVersionId ?? now.versionId})`
				: 'publication (now unpublished)',
		);
	}
	if (ownerOf(before) !== ownerOf(now)) parts.push(`project (now ${ownerOf(now)})`);
	return parts;
}

import { ClearsightError } from '../../common/errors';
import { pinnedFor } from './change';
import { collect } from './client';
import { hasStatus } from './errors';
import { segment } from './http';
import { isSame } from './revision';
import { readForChange, saveWorkflow } from './save';
import type {
	InstanceClient,
	SaveOptions,
	SaveResult,
	StoredWorkflow,
	WorkflowVersion,
} from './types';
import { readWorkflow, workflowPath } from './workflows';

export interface VersionSummary extends Pick<
	WorkflowVersion,
	'versionId' | 'name' | 'authors' | 'createdAt'
> {
	isDraft: boolean;
	isPublished: boolean;
}

const HISTORY_ADVICE =
	'Without a licence n8n keeps versions for 24 hours. Replace the workflow with a backup instead.';

function eachVersion(client: InstanceClient, id: string): AsyncGenerator<WorkflowVersion> {
	return client.pages(`${workflowPath(id)}/history`);
}

/** Newest first. */
export async function listVersions(
	client: InstanceClient,
	id: string,
	{ limit }: { limit?: number } = {},
): Promise<VersionSummary[]> {
	const workflow = await readWorkflow(client, id);
	const summarize = ({ versionId, name, authors, createdAt }: WorkflowVersion): VersionSummary => ({
		versionId,
		name,
		authors,
		createdAt,
		isDraft: versionId === workflow.versionId,
		isPublished: versionId === workflow.activeVersionId,
	});
	return await collect(eachVersion(client, id), summarize, limit);
}

export async function getVersion(
	client: InstanceClient,
	id: string,
	versionId: string,
): Promise<WorkflowVersion> {
	const version = segment(versionId, 'version ID');
	const isUnknownVersion = (error: unknown): boolean =>
		hasStatus(error, 404) && /version not found/i.test(error.message);
	const get = (path: string): Promise<WorkflowVersion> => client.get(`${workflowPath(id)}/${path}`);
	try {
		return await get(`versions/${version}`).catch((error: unknown) => {
			if (!hasStatus(error, 404) || isUnknownVersion(error)) throw error;
			// n8n 2.33 has this route alone.
			return get(version);
		});
	} catch (error) {
		if (!isUnknownVersion(error)) throw error;
		throw new ClearsightError(
			`The workflow has no version ${versionId}`,
			HISTORY_ADVICE,
			'not_found',
		);
	}
}

async function versionBefore(
	client: InstanceClient,
	draft: StoredWorkflow,
): Promise<WorkflowVersion> {
	for await (const { versionId } of eachVersion(client, draft.id)) {
		if (versionId === draft.versionId) continue;
		const version = await getVersion(client, draft.id, versionId);
		if (!isSame([version.nodes, version.connections], [draft.nodes, draft.connections]))
			return version;
	}
	throw new ClearsightError(`"${draft.name}" has no earlier version`, HISTORY_ADVICE, 'not_found');
}

/** Saves an earlier version, by default the last that differs, as a new one. */
export async function rollBackWorkflow(
	client: InstanceClient,
	id: string,
	options: SaveOptions & { versionId?: string },
): Promise<SaveResult & { restoredVersionId: string }> {
	const before = await readForChange(client, id, options);
	const version = await (options.versionId
		? getVersion(client, id, options.versionId)
		: versionBefore(client, before));
	const { nodes, connections, nodeGroups } = version;
	const next = { ...before, nodes, connections, nodeGroups, pinData: pinnedFor(before, version) };
	const result = await saveWorkflow(client, before, next, {}, options);
	return { ...result, restoredVersionId: version.versionId };
}

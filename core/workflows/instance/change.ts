import type { Workflow } from '../catalog/workflow';
import { ClearsightError } from '../../common/errors';
import { checkWorkflow } from '../edit/apply';
import type { EditOptions, EditResult, Operation } from '../edit/types';
import { fixWorkflow } from '../validate';
import type { FixOptions, FixResult } from '../validate/types';
import { applyOrThrow } from './check';
import { settingsObstacle } from './payload';
import { changedMeanwhile, checkRevision, CONTENT } from './revision';
import { readForChange, saveWorkflow } from './save';
import type { InstanceClient, SaveOptions, SaveResult, StoredWorkflow } from './types';

export type EditReport = Omit<EditResult, 'workflow' | 'requests'>;

export async function editWorkflow(
	client: InstanceClient,
	id: string,
	operations: Operation[],
	options: SaveOptions & EditOptions,
): Promise<SaveResult & EditReport> {
	const before = await readForChange(client, id, options);
	const { workflow, requests, ...report } = applyOrThrow(before, operations, options);
	const obstacle = settingsObstacle(before, workflow);
	if (obstacle) {
		throw new ClearsightError(
			`Nothing was changed, because ${obstacle}`,
			"Set a value that the API takes, or use the workflow's settings in the editor.",
			'invalid_setting',
		);
	}
	return { ...(await saveWorkflow(client, before, workflow, requests, options)), ...report };
}

/** Fields that the new JSON leaves out, such as the name, settings or tags, stay as they are. */
export async function replaceWorkflow(
	client: InstanceClient,
	id: string,
	workflow: Workflow,
	options: SaveOptions & { /** Ignore when the JSON was read. */ overwrite?: boolean },
): Promise<SaveResult> {
	checkWorkflow(workflow);
	const before = await readForChange(client, id, options);
	if (!options.overwrite && !options.expectedRevision) checkNotOutdated(before, workflow);
	const given = [...CONTENT, 'tags'].filter((field) => workflow[field] !== undefined);
	const next: Workflow = {
		...before,
		// These belong to the old nodes.
		connections: {},
		nodeGroups: [],
		pinData: pinnedFor(before, workflow),
		...Object.fromEntries(given.map((field) => [field, workflow[field]])),
	};
	return await saveWorkflow(client, before, next, {}, options);
}

/** The pinned data of those nodes that are still there. */
export function pinnedFor(
	before: Workflow,
	{ nodes }: Pick<Workflow, 'nodes'>,
): Workflow['pinData'] {
	const names = new Set(nodes.map((node) => node?.name));
	return Object.fromEntries(
		Object.entries(before.pinData ?? {}).filter(([name]) => names.has(name)),
	);
}

/** JSON that came from this workflow tells when it was read, by our mark or else by n8n's. */
function checkNotOutdated(current: StoredWorkflow, given: Workflow): void {
	if (given.id !== current.id) return;
	if (typeof given.revision === 'string') return checkRevision(current, given.revision);
	const isOutdated = ['versionId', 'updatedAt'].some(
		(mark) => given[mark] && given[mark] !== current[mark],
	);
	if (isOutdated) throw changedMeanwhile(current);
}

export async function applyFixes(
	client: InstanceClient,
	id: string,
	options: Omit<SaveOptions, 'allowErrors'> & FixOptions,
): Promise<SaveResult & Omit<FixResult, 'workflow'>> {
	const before = await readForChange(client, id, options);
	const { workflow, ...fixes } = fixWorkflow(before, options);
	// Fixing skips whatever adds an error, so any that look new were only hidden by another.
	const saved = await saveWorkflow(client, before, workflow, {}, { ...options, allowErrors: true });
	return { ...saved, ...fixes };
}

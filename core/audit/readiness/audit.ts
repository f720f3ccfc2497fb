import { translatorFor } from '../../data/language';
import type { Catalog } from '../../workflows/catalog/types';
import { eachWorkflow, publishedVersion } from '../../workflows/instance';
import type { InstanceClient, StoredWorkflow } from '../../workflows/instance/types';
import { REMOVED, upgradeWorkflow } from '../../workflows/upgrade';
import { scrubberFor } from '../../common/secrets';
import { hasTags, noneTagged, workflowUrl } from '../survey';
import type { AuditOptions } from '../types';
import { READINESS_VERSION, STATUSES } from './types';
import type { Readiness, ReadinessStatus, ReadinessTask, WorkflowReadiness } from './types';

/** What n8n 3 means for each workflow that the API key may read. It changes nothing. */
export async function auditReadiness(
	client: InstanceClient,
	{ catalog, tags = [], now = new Date() }: Pick<AuditOptions, 'catalog' | 'tags' | 'now'>,
): Promise<Readiness> {
	const workflows: WorkflowReadiness[] = [];
	for await (const workflow of eachWorkflow(client)) {
		if (workflow.isArchived || !hasTags(workflow, tags)) continue;
		workflows.push(readinessOf(workflow, workflowUrl(client, workflow.id), catalog));
		// Upgrading is synchronous, and n8n has other work.
		await new Promise(setImmediate);
	}
	if (tags.length > 0 && workflows.length === 0) throw noneTagged(tags);

	const rank = ({ status, state }: WorkflowReadiness): number =>
		2 * STATUSES.indexOf(status) + Number(state === 'draft');
	const count = (status: ReadinessStatus): number =>
		workflows.filter((each) => each.status === status).length;
	return {
		version: READINESS_VERSION,
		instance: client.baseUrl,
		auditedAt: now.toISOString(),
		summary: {
			workflowsChecked: workflows.length,
			ready: count('ready'),
			automatic: count('automatic'),
			review: count('review'),
			manual: count('manual'),
		},
		workflows: workflows.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name)),
	};
}

function readinessOf(stored: StoredWorkflow, url: string, catalog: Catalog): WorkflowReadiness {
	const t = translatorFor();
	const published = publishedVersion(stored);
	const workflow = published ?? stored;
	const { changes, left } = upgradeWorkflow(workflow, { catalog });
	const scrub = scrubberFor(workflow.nodes);
	const subjectOf = (type: string): string =>
		REMOVED.get(type)?.label ?? catalog.description(type)?.displayName ?? type;

	const tasks: ReadinessTask[] = [
		...left.map(({ node, type, breaks, reason, advice }): ReadinessTask => ({
			node: node && scrub(node),
			subject: type === null ? t('readiness.settings') : subjectOf(type),
			work: breaks ? 'manual' : 'review',
			reason: scrub(reason),
			advice: scrub(advice),
		})),
		...changes.map(({ node, from }): ReadinessTask => ({
			node: scrub(node),
			subject: subjectOf(from),
			work: 'automatic',
			reason: t('readiness.removed', { node: subjectOf(from) }),
			advice: t('readiness.runUpgrade'),
		})),
	];
	return {
		id: stored.id,
		name: scrub(stored.name),
		url,
		state: published ? 'published' : 'draft',
		status: STATUSES.find((status) => tasks.some(({ work }) => work === status)) ?? 'ready',
		tasks,
	};
}

/** One flat record for each task. */
export function readinessRows({
	workflows,
}: Readiness): (ReadinessTask & Record<string, unknown>)[] {
	return workflows.flatMap(({ id, name, url, state, tasks }) =>
		tasks.map((task) => ({
			workflowId: id,
			workflowName: name,
			workflowUrl: url,
			workflowState: state,
			...task,
		})),
	);
}

// An n8n API in memory, for the dates and failures that a real one cannot be given.
import { createClient } from '../../../core/workflows/instance';
import { chain, manualTrigger, node } from '../../support/workflows';

export const NOW = new Date('2026-06-01T00:00:00Z');
export const daysAgo = (days) => new Date(NOW.getTime() - days * 86_400_000).toISOString();

export function stored(id, rest = {}) {
	const sound = chain(manualTrigger(), node('Done', 'noOp', 1));
	return {
		id,
		name: id,
		active: false,
		versionId: 'v1',
		updatedAt: daysAgo(1),
		settings: {},
		...sound,
		...rest,
	};
}

/** `refuse` gives a status for a path. */
export function instance({
	workflows = [],
	executions = [],
	credentials = [],
	audit = [] as unknown,
	refuse = {},
}) {
	const requests = [];
	const transport = async ({ url, body }) => {
		const { pathname, searchParams } = new URL(url);
		const path = pathname.replace('/api/v1/', '');
		requests.push({ path, body: body && JSON.parse(body) });
		const asksForRunning = searchParams.get('status') === 'running';
		const runs = executions.filter(
			({ workflowId, status }) =>
				workflowId === searchParams.get('workflowId') && (status === 'running') === asksForRunning,
		);
		const reply =
			path === 'audit' ? audit : { data: { workflows, credentials, executions: runs }[path] };
		return {
			status: refuse[path] ?? 200,
			headers: {},
			body: JSON.stringify(refuse[path] ? {} : reply),
		};
	};
	return { requests, client: createClient({ baseUrl: 'http://n8n.invalid', transport }) };
}

import { createClient } from '../../../core/workflows/instance/client';
import { useJsonServer } from '../../support/json-server';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
/** A Monday. */
export const NOW = Date.UTC(2026, 2, 16, 8);

/** A run that started `daysAgo` before NOW. */
export function run(workflowId, daysAgo, status = 'success', seconds = 2, rest = {}) {
	const started = NOW - daysAgo * DAY;
	const [startedAt, stoppedAt] = [0, seconds].map((s) =>
		new Date(started + s * 1000).toISOString(),
	);
	return { workflowId, status, mode: 'trigger', startedAt, stoppedAt, ...rest };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A loopback server that lists workflows and executions as n8n's API does. */
export function useInstance() {
	const server = useJsonServer();
	return {
		server,
		/** Executions get their ids in the order of their start, or of `createdAt`. */
		holding(workflows, runs) {
			const madeAt = (each) => Date.parse(each.createdAt ?? each.startedAt);
			const all = runs
				.toSorted((a, b) => madeAt(a) - madeAt(b))
				.map((each, index) => ({ id: String(index + 1), ...each }))
				.reverse();
			const stored = workflows.map((each) => ({ active: true, name: each.id, ...each }));
			server.answer = ({ path, query }) => answer(path.replace('/api/v1/', ''), query, stored, all);
			return createClient({ baseUrl: server.url });
		},
	};
}

function answer(path, query, workflows, executions) {
	if (path === 'tags') {
		return { body: { data: workflows.flatMap(({ tag }) => (tag ? { name: tag } : [])) } };
	}
	if (path === 'workflows') {
		return { body: { data: workflows.filter(({ tag }) => !query.tags || tag === query.tags) } };
	}
	if (path !== 'executions') {
		const found = executions.find(({ id }) => path === `executions/${id}`);
		return found.isPruned ? { status: 404, body: { message: 'Not Found' } } : { body: found };
	}
	const left = executions.filter(
		({ id, status, workflowId }) =>
			(status === 'running') === (query.status === 'running') &&
			(!query.workflowId || workflowId === query.workflowId) &&
			Number(id) < Number(query.cursor ?? Infinity),
	);
	const data = left.slice(0, query.limit).map(({ data: _data, ...listed }) => listed);
	return { body: { data, nextCursor: left.length > data.length ? data.at(-1).id : null } };
}

export const kpisOf = ({ kpis }) => Object.fromEntries(kpis.map(({ id, value }) => [id, value]));
export const tableOf = ({ tables }, title) => tables.find((each) => each.title.startsWith(title));

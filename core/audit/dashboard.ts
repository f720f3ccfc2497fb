// The audit as a table and a plan for the dashboard pipeline.
import { distinctNames } from '../common/distinct-names';
import { buildDashboard } from '../data/dashboard';
import type { Dashboard, DataTable } from '../data/dashboard/types';
import { tableOf, textColumn } from '../data/table';
import type { Table } from '../data/table/types';
import { auditAdvice, auditInsights } from './advice';
import { auditPlan, THE_INSTANCE } from './plan';
import { findingRows, type AuditRow } from './rows';
import type { Audit } from './types';
import { auditSummary, REMEDIES, severityLabel } from './wording';

const MOST_DETAIL_ROWS = 2000;
const MOST_URGENT_ROWS = 15;

/** One row for each finding. */
function auditTable(audit: Audit): Table {
	const rows = findingRows(audit);
	const labels = distinctNames(audit.workflows, [THE_INSTANCE]);
	const column = (
		name: string,
		cell: (row: AuditRow) => string | null | undefined,
	): ReturnType<typeof textColumn> =>
		textColumn(
			name,
			rows.map((row) => cell(row)?.trim()),
		);
	return tableOf([
		column('Severity', ({ severity }) => severityLabel(severity)),
		column('Workflow', ({ workflowId }) =>
			workflowId === null ? THE_INSTANCE : labels.get(workflowId),
		),
		column('Node', ({ node }) => node),
		column('Topic', ({ topic }) => topic),
		column('Finding', ({ message }) => message),
		column('Fix', ({ remedy }) => REMEDIES[remedy]),
	]);
}

/** The PDF has no details, so it lists at least these. */
function urgentTables(audit: Audit): DataTable[] {
	const all = findingRows(audit);
	const urgent = ['critical', 'high'].flatMap((wanted) =>
		all.filter(({ severity }) => severity === wanted),
	);
	if (urgent.length === 0) return [];
	const columns = ['Severity', 'Workflow', 'Node', 'Finding'].map((name) => ({
		name,
		label: name,
		format: { kind: 'text' as const },
	}));
	const rows = urgent
		.slice(0, MOST_URGENT_ROWS)
		.map(({ severity, workflowName, node, message }) => [
			severityLabel(severity),
			workflowName ?? THE_INSTANCE,
			node,
			message,
		]);
	return [{ title: 'Most Urgent Findings', columns, rows, total_rows: urgent.length }];
}

/** A dashboard for `renderDashboard`. Its words are the audit's own, not those for a business table. */
export async function auditDashboard(
	audit: Audit,
	{ title }: { title?: string } = {},
): Promise<Dashboard> {
	const dashboard = await buildDashboard(auditTable(audit), {
		plan: auditPlan(),
		title,
		detailRows: MOST_DETAIL_ROWS,
	});
	return {
		...dashboard,
		meta: {
			...dashboard.meta,
			empty_message: auditSummary(audit),
			notes: [
				...audit.notChecked.map(({ part, reason }) => `Not checked: ${part}. ${reason}`),
				`${audit.instance}, as it was on ${audit.auditedAt.slice(0, 10)} (UTC).`,
			],
			reading: [],
		},
		summary: auditSummary(audit),
		tables: urgentTables(audit),
		insights: auditInsights(audit),
		recommendations: auditAdvice(audit),
		// A grade for the table of findings would be read as a grade for the instance.
		data_quality: { score: null, grade: null, checks: [], reasons: [] },
	};
}

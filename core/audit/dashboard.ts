// The audit as a table and a plan for the dashboard pipeline.
import { buildDashboard } from '../dashboard';
import type { Dashboard } from '../dashboard/types';
import {
	PLAN_VERSION,
	type ChartPlan,
	type Condition,
	type Grouping,
	type KpiPlan,
	type Measure,
	type Plan,
} from '../plan/types';
import { tableOf, textColumn } from '../table';
import type { Table } from '../table/types';
import { auditAdvice, auditInsights } from './advice';
import { findingRows, type AuditRow } from './rows';
import { SEVERITIES, type Audit } from './types';
import { auditSummary, REMEDIES, severityLabel } from './wording';

const THE_INSTANCE = '(the instance)';
const MOST_DETAIL_ROWS = 2000;

/** One row for each finding. */
function auditTable(audit: Audit): Table {
	const rows = findingRows(audit);
	const labels = workflowLabels(audit);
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

/** Two workflows may share a name, and must still be counted apart. */
function workflowLabels({ workflows }: Audit): Map<string, string> {
	const taken = new Set([THE_INSTANCE]);
	return new Map(
		workflows.map(({ id, name }) => {
			const plain = name.trim() || 'Unnamed';
			let label = plain;
			for (let copy = 2; taken.has(label); copy++) label = `${plain} (${copy})`;
			taken.add(label);
			return [id, label];
		}),
	);
}

function findings(label: string, ...where: Condition[]): Measure {
	const measure: Measure = {
		column: null,
		aggregation: 'count',
		label,
		format: { kind: 'number' },
		good: 'down',
	};
	return where.length > 0 ? { ...measure, where } : measure;
}

function auditPlan(): Plan {
	const all = findings('Findings');
	const inWorkflows: Condition = { column: 'Workflow', op: 'not_in', value: [THE_INSTANCE] };
	const only = (column: string, value: string): Condition => ({ column, op: 'in', value: [value] });
	const kpi = (id: string, measure: Measure): KpiPlan => ({
		id,
		kind: 'value',
		label: measure.label,
		measure,
	});
	const bars = (
		id: string,
		title: string,
		x: Grouping,
		rationale: string,
		measure = all,
	): ChartPlan => ({
		id,
		type: 'bar_horizontal',
		title,
		spec: { measures: [measure], x },
		rationale,
	});
	return {
		version: PLAN_VERSION,
		domain: 'generic',
		title: 'n8n Audit',
		row_noun: { one: 'finding', many: 'findings' },
		roles: {
			primary_measure: null,
			primary_date: null,
			dimensions: ['Severity', 'Topic', 'Workflow', 'Fix'],
			secondary_measures: [],
			ignore: [],
		},
		measure: all,
		kpis: [
			kpi('findings', all),
			kpi('critical', findings('Critical', only('Severity', 'Critical'))),
			kpi('high', findings('High', only('Severity', 'High'))),
			kpi('workflows', {
				...findings('Workflows with Findings', inWorkflows),
				column: 'Workflow',
				aggregation: 'distinct',
			}),
			kpi('automatic', {
				...findings('Fixable Automatically', only('Fix', REMEDIES.automatic)),
				good: 'neither',
			}),
		],
		charts: [
			bars(
				'by_severity',
				'Findings by Severity',
				{ column: 'Severity', order: SEVERITIES.map(severityLabel) },
				'How urgent the findings are.',
			),
			bars(
				'by_topic',
				'Findings by Topic',
				{ column: 'Topic', limit: 12 },
				'Which kinds of problem recur.',
			),
			bars(
				'by_workflow',
				'Findings by Workflow',
				{ column: 'Workflow', limit: 10 },
				'Where the work is.',
				findings('Findings', inWorkflows),
			),
			bars('by_fix', 'Findings by Kind of Fix', { column: 'Fix' }, 'Who has to act.'),
		],
		plan_source: 'fallback',
		model_used: null,
		warning: null,
	};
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
	const day = audit.auditedAt.slice(0, 10);
	return {
		...dashboard,
		meta: {
			...dashboard.meta,
			empty_message: auditSummary(audit),
			notes: audit.notChecked.map(({ part, reason }) => `Not checked: ${part}. ${reason}`),
			reading: [
				{ label: 'Instance', value: audit.instance },
				{ label: 'Audited', value: day },
			],
		},
		summary: auditSummary(audit),
		insights: auditInsights(audit),
		recommendations: auditAdvice(audit),
		// A grade for the table of findings would be read as a grade for the instance.
		data_quality: { score: null, grade: null, checks: [], reasons: [] },
	};
}

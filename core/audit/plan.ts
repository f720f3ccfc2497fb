import type { Translator } from '../data/language';
import { PLAN_VERSION, type Plan } from '../data/plan/types';
import { type ChartPlan, type Grouping, type KpiPlan, type Measure } from '../data/query/types';
import { SEVERITIES } from './types';

/** The name of a column of the audit's table, which is also its heading. */
export function columnName(
	column: 'Severity' | 'Workflow' | 'Node' | 'Topic' | 'Finding' | 'Fix',
	t: Translator,
): string {
	return t(`audit.column.${column}`);
}

function findings(label: string, formula = 'Count()'): Measure {
	return { formula, label, format: { kind: 'number' }, good: 'down' };
}

export function auditPlan(t: Translator): Plan {
	const [severity, topic, workflow, fix] = (['Severity', 'Topic', 'Workflow', 'Fix'] as const).map(
		(column) => columnName(column, t),
	);
	const severities = SEVERITIES.map((each) => t('audit.severity', { severity: each }));
	const [critical, high] = severities;
	const all = findings(t('audit.count'));
	const inWorkflows = `[${workflow}] != "${t('audit.theInstance')}"`;
	const only = (column: string, value: string): string => `CountIf([${column}] = "${value}")`;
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
		title: t('audit.title'),
		row_noun: { one: t('audit.finding'), many: t('audit.findings') },
		roles: {
			primary_measure: null,
			primary_date: null,
			dimensions: [severity, topic, workflow, fix],
			secondary_measures: [],
			ignore: [],
		},
		measure: all,
		kpis: [
			kpi('findings', all),
			kpi('critical', findings(critical, only(severity, critical))),
			kpi('high', findings(high, only(severity, high))),
			kpi(
				'workflows',
				findings(t('audit.workflowCount'), `DistinctIf([${workflow}], ${inWorkflows})`),
			),
			kpi('automatic', {
				...findings(
					t('audit.automaticCount'),
					only(fix, t('audit.remedy', { remedy: 'automatic' })),
				),
				good: 'neither',
			}),
		],
		charts: [
			bars(
				'by_severity',
				t('audit.bySeverity'),
				{ column: severity, order: severities },
				t('audit.bySeverityWhy'),
			),
			bars('by_fix', t('audit.byFix'), { column: fix }, t('audit.byFixWhy')),
			bars('by_topic', t('audit.byTopic'), { column: topic, limit: 12 }, t('audit.byTopicWhy')),
			bars(
				'by_workflow',
				t('audit.byWorkflow'),
				{ column: workflow, limit: 10 },
				t('audit.byWorkflowWhy'),
				findings(t('audit.count'), `CountIf(${inWorkflows})`),
			),
		],
		plan_source: 'fallback',
		model_used: null,
		warning: null,
	};
}

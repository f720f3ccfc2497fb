import { PLAN_VERSION, type Plan } from '../data/plan/types';
import { type ChartPlan, type Grouping, type KpiPlan, type Measure } from '../data/query/types';
import { SEVERITIES } from './types';
import { REMEDIES, severityLabel } from './wording';

/** In the Workflow column, for a finding that belongs to none. */
export const THE_INSTANCE = '(the instance)';

function findings(label: string, formula = 'Count()'): Measure {
	return { formula, label, format: { kind: 'number' }, good: 'down' };
}

export function auditPlan(): Plan {
	const all = findings('Findings');
	const inWorkflows = `[Workflow] != "${THE_INSTANCE}"`;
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
			kpi(
				'workflows',
				findings('Workflows with Findings', `DistinctIf([Workflow], ${inWorkflows})`),
			),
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
			bars('by_fix', 'Findings by Kind of Fix', { column: 'Fix' }, 'Who has to act.'),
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
				findings('Findings', `CountIf(${inWorkflows})`),
			),
		],
		plan_source: 'fallback',
		model_used: null,
		warning: null,
	};
}

import type { Translator } from '../../data/language';
import { PLAN_VERSION, type Plan } from '../../data/plan/types';
import type { KpiPlan, Measure } from '../../data/query/types';
import { STATUSES, type ReadinessStatus } from './types';

export function readinessPlan(t: Translator): Plan {
	const [workflow, status, state, subject, work] = (
		['workflow', 'status', 'state', 'subject', 'work'] as const
	).map((name) => t(`readiness.${name}`));
	const is = (column: string, value: ReadinessStatus | 'published'): string =>
		`[${column}] = "${t(`readiness.${value}`)}"`;
	const counting = (label: string, formula: string): Measure => ({
		formula,
		label,
		format: { kind: 'number' },
		good: 'neither',
	});
	const kpi = (id: string, label: string, condition: string): KpiPlan => ({
		id,
		kind: 'value',
		label,
		measure: counting(label, `DistinctIf([${workflow}], ${condition})`),
	});
	const workflows = counting(t('readiness.workflows'), `Distinct([${workflow}])`);
	const breaks = `${is(state, 'published')} and (${is(work, 'manual')} or ${is(work, 'automatic')})`;
	return {
		version: PLAN_VERSION,
		domain: 'generic',
		title: t('readiness.title'),
		row_noun: { one: t('readiness.rowOne'), many: t('readiness.rowMany') },
		roles: {
			primary_measure: null,
			primary_date: null,
			dimensions: [status, state, subject, work],
			secondary_measures: [],
			ignore: [],
		},
		measure: workflows,
		kpis: [
			kpi('ready', t('readiness.kpiReady'), is(status, 'ready')),
			kpi('automatic', t('readiness.kpiAutomatic'), is(status, 'automatic')),
			kpi('review', t('readiness.kpiReview'), is(status, 'review')),
			kpi('manual', t('readiness.kpiManual'), is(status, 'manual')),
			kpi('breaking', t('readiness.kpiBreaking'), breaks),
		],
		charts: [
			{
				id: 'by_status',
				type: 'bar_horizontal',
				title: t('readiness.byStatus'),
				spec: {
					measures: [workflows],
					x: { column: status, order: STATUSES.map((each) => t(`readiness.${each}`)).reverse() },
				},
				rationale: t('readiness.byStatusWhy'),
			},
			{
				id: 'by_subject',
				type: 'bar_horizontal',
				title: t('readiness.bySubject'),
				spec: {
					measures: [counting(t('readiness.changes'), `CountIf(not IsBlank([${subject}]))`)],
					x: { column: subject, limit: 12 },
				},
				rationale: t('readiness.bySubjectWhy'),
			},
		],
		plan_source: 'fallback',
		model_used: null,
		warning: null,
	};
}

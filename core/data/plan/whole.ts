import { isRecord } from '../../common/records';
import { repeatsFormula } from './simple-form';
import { PLAN_VERSION, type Plan } from './types';

const isText = (value: unknown): boolean => typeof value === 'string';
const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
	Array.isArray(value) && value.every(test);

/** Whether a plan has all that a planner gives it. Any other needs checking and completing. */
export function isWholePlan(plan: unknown): plan is Plan {
	if (!isRecord(plan) || (plan.version !== 1 && plan.version !== PLAN_VERSION)) return false;
	const { roles, row_noun: noun, version } = plan;
	const isMeasure = (value: unknown): boolean =>
		isRecord(value) &&
		[version === 1 ? value.aggregation : value.formula, value.label, value.good].every(isText) &&
		(version === 1 ? value.column !== undefined : repeatsFormula(String(value.formula), value)) &&
		isRecord(value.format);
	const isKpi = (kpi: unknown): boolean =>
		isRecord(kpi) &&
		[kpi.id, kpi.kind, kpi.label].every(isText) &&
		(kpi.kind !== 'top' || isText(kpi.dimension)) &&
		isMeasure(kpi.measure);
	const isChart = (chart: unknown): boolean =>
		isRecord(chart) &&
		[chart.id, chart.type, chart.title, chart.rationale].every(isText) &&
		isRecord(chart.spec) &&
		[chart.spec.x, chart.spec.split].every(
			(by) => by === undefined || (isRecord(by) && isText(by.column)),
		) &&
		isListOf(chart.spec.measures, isMeasure);
	return (
		isRecord(roles) &&
		[roles.primary_measure, roles.primary_date].every((name) => name === null || isText(name)) &&
		[roles.dimensions, roles.secondary_measures, roles.ignore].every((names) =>
			isListOf(names, isText),
		) &&
		isRecord(noun) &&
		[plan.title, noun.one, noun.many].every(isText) &&
		(version === 1 || plan.where === undefined) &&
		isMeasure(plan.measure) &&
		isListOf(plan.kpis, isKpi) &&
		isListOf(plan.charts, isChart)
	);
}

import { completeChart } from '../charts/draft';
import { shapeFault } from '../charts/rules';
import type { Context } from '../context';
import { withUniqueIds } from '../ids';
import { growthKpi, topKpi, valueKpi } from '../kpis';
import type { Planner } from '../planner';
import { planRunLog } from '../runs';
import { RUN_LOG_ROLES } from '../runs/types';
import type { ChartPlan, KpiPlan, Measure, Roles } from '../../query/types';
import type { Plan } from '../types';
import { checkConditions, completeMeasure } from './measure';
import {
	parsePlan,
	refusePlan,
	type SuppliedChart,
	type SuppliedKpi,
	type SuppliedMeasure,
	type SuppliedPlan,
} from './schema';

type Complete = (measure: SuppliedMeasure, at: string) => Measure;

/** A user's plan, checked against the table. It keeps what it has, and the rules add the rest. */
export function suppliedPlan(given: object | string, planner: Planner): Plan {
	const plan = parsePlan(given);
	const { fields } = planner;
	if (fields.all.length === 0)
		return { ...planner.plan(planner.settle()), ...(plan.title && { title: plan.title }) };

	let context = planner.settle(rolesIn(plan, planner), plan.row_noun);
	const where = plan.where && checkConditions(plan.where, fields, 'where');
	const complete: Complete = (measure, at) => completeMeasure(measure, context, at, where);
	// A measure that is pinned beside the plan wins over the plan's own.
	const { column, aggregation, times } = context.measure;
	const isOwn = plan.measure && (plan.measure.column?.trim() ?? null) === column;
	const measure = complete(
		isOwn && plan.measure ? plan.measure : { column, aggregation, times },
		'measure',
	);
	context = { ...context, measure };

	const usual = planOfRuns(plan, planner) ?? planner.plan(context);
	const kpis = plan.kpis?.map((kpi, index) =>
		completeKpi(kpi, `kpis[${index}]`, context, complete),
	);
	const charts = plan.charts?.map((chart, index) =>
		checkedChart(chart, `charts[${index}]`, context, complete),
	);
	return {
		...usual,
		domain: plan.domain ?? usual.domain,
		title: plan.title ?? usual.title,
		...(where && { where }),
		kpis: kpis ? withUniqueIds(kpis) : usual.kpis,
		charts: charts ? withUniqueIds(charts) : usual.charts,
		plan_source: plan.plan_source ?? 'fallback',
		model_used: plan.model_used ?? null,
		warning: planner.warningFor(
			context,
			[...(kpis ?? usual.kpis), ...(charts ?? usual.charts)],
			where,
		),
	};
}

/** The plan's own columns stand, and none is looked for. */
function planOfRuns({ run_log: log, roles }: SuppliedPlan, planner: Planner): Plan | undefined {
	if (!log) return undefined;
	const named = RUN_LOG_ROLES.map((role) => [role, log.columns[role] ?? null]);
	const usual = planRunLog(planner, Object.fromEntries(named), roles?.dimensions);
	return usual?.run_log ? { ...usual, run_log: { ...log, columns: usual.run_log.columns } } : usual;
}

function rolesIn({ roles = {}, measure }: SuppliedPlan, { fields }: Planner): Partial<Roles> {
	if (measure && roles.primary_measure !== undefined && roles.primary_measure !== measure.column) {
		refusePlan(
			`roles.primary_measure is ${JSON.stringify(roles.primary_measure)}, but measure.column is ${JSON.stringify(measure.column)}`,
			'Make the two agree, or remove one of them.',
		);
	}
	return {
		...roles,
		...(measure && { primary_measure: measure.column }),
		// Nothing is lost when a column that was left out has gone.
		ignore: roles.ignore?.filter((name) => fields.find(name)),
	};
}

function completeKpi(kpi: SuppliedKpi, at: string, context: Context, complete: Complete): KpiPlan {
	const measure = kpi.measure ? complete(kpi.measure, at) : context.measure;
	let usual = valueKpi(measure);
	if (kpi.kind === 'growth') {
		if (!context.date && context.fields.rowCount > 0)
			refusePlan(`${at}: growth needs a primary date`);
		usual = growthKpi(measure);
	} else if (kpi.kind === 'top') {
		const name =
			kpi.dimension ?? context.dimensions[0]?.name ?? refusePlan(`${at}: "top" needs a dimension`);
		usual = topKpi(measure, context.fields.get(name, `in the plan's ${at}`));
	}
	const label = kpi.label && kpi.label + addedCurrency(kpi.measure, measure);
	return { ...usual, id: kpi.id ?? usual.id, label: label ?? usual.label };
}

/** " in EUR", where a measure had to be held to one currency that its own label does not name. */
function addedCurrency(given: SuppliedMeasure | undefined, { label }: Measure): string {
	return given?.label && label.startsWith(given.label) ? label.slice(given.label.length) : '';
}

function checkedChart(
	given: SuppliedChart,
	at: string,
	context: Context,
	complete: Complete,
): ChartPlan {
	const { spec, ...rest } = given;
	for (const grouping of [spec.x, spec.split]) {
		if (grouping) context.fields.get(grouping.column, `in the plan's ${at}`);
	}
	const measures = spec.measures?.map((measure) => complete(measure, at));
	if (measures?.length === 0) refusePlan(`${at}: "measures" is empty`);
	const title =
		rest.title && rest.title + (measures ? addedCurrency(spec.measures?.[0], measures[0]) : '');
	const chart = completeChart({ ...rest, ...spec, measures, title }, context);
	const fault = context.fields.rowCount > 0 && shapeFault(chart, context.fields);
	return fault ? refusePlan(`${at}: ${fault}`) : chart;
}

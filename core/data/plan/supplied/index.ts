import { completeChart } from '../charts/draft';
import { shapeFault } from '../charts/rules';
import type { Context } from '../context';
import { withUniqueIds } from '../ids';
import { growthKpi } from '../cards';
import { topKpi, valueKpi } from '../kpis';
import { checkedRecipeParts } from './recipe-parts';
import { Planner } from '../planner';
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
import { leadColumn, quantityOf } from '../../query/engine/quantity';
import { allOf, parseFormula, printFormula } from '../../query/formula';
import { conditionOf } from '../../query/formula/simple';
import { conjunctsOf, heldTo } from '../../query/formula/terms';
import {
	checkCondition,
	checkFigure,
	checkRowValue,
	type NamedFormula,
	within,
} from '../../query/formula/check';
import { currenciesHeld } from '../../query/currencies';
import { type Profile } from '../../profile/types';
import { isMeasurable, type Fields } from '../fields';
import { inCurrency } from '../measures';
import { matchName } from '../../../common/match-name';

export type Complete = (measure: SuppliedMeasure, at: string) => Measure;

/** A user's plan, checked against the table. It keeps what it has, and the rules add the rest. */
export function suppliedPlan(given: object | string, planner: Planner): Plan {
	const plan = parsePlan(given);
	const { fields } = planner;
	if (fields.all.length === 0)
		return { ...planner.plan(planner.settle()), ...(plan.title && { title: plan.title }) };

	const profile = profileFor(plan, fields.profile);
	const metrics = metricsIn(plan);
	const column = measuredColumn(plan, planner, profile, metrics);
	let context = planner.settle(rolesIn(plan, column, planner), plan.row_noun);
	const filter = filterIn(plan, fields, profile);
	const complete: Complete = (measure, at) =>
		completeMeasure(measure, context, at, { filter, metrics, profile });
	// A measure that is pinned beside the plan wins over the plan's own.
	const { primary_measure: pinned = column } = planner.pinned;
	const isOwn = plan.measure && fields.find(pinned) === fields.find(column);
	const measure =
		isOwn && plan.measure ? complete(plan.measure, 'measure') : inFilter(context, filter);
	context = { ...context, measure };

	const usual = planOfRuns(plan, planner) ?? planner.plan(context);
	const kpis = plan.kpis?.map((kpi, index) =>
		completeKpi(kpi, `kpis[${index}]`, context, complete),
	);
	const charts = plan.charts?.map((chart, index) =>
		checkedChart(chart, `charts[${index}]`, context, complete),
	);
	const isFiltered = plan.filter !== undefined || plan.where !== undefined;
	const primary =
		isOwn && plan.measure?.formula ? { primary_measure: fields.find(column)?.name ?? null } : {};
	return {
		...usual,
		roles: { ...usual.roles, ...primary },
		...(plan.period && { period: plan.period }),
		...(plan.compare_with && { compare_with: plan.compare_with }),
		domain: plan.domain ?? usual.domain,
		title: plan.title ?? usual.title,
		...(isFiltered && { filter }),
		...checkedRecipeParts(plan, context, complete),
		kpis: kpis ? withUniqueIds(kpis) : usual.kpis,
		charts: charts ? withUniqueIds(charts) : usual.charts,
		plan_source: plan.plan_source ?? 'fallback',
		model_used: plan.model_used ?? null,
		warning: planner.warningFor(
			context,
			[...(kpis ?? usual.kpis), ...(charts ?? usual.charts)],
			isFiltered ? (filter ?? '') : undefined,
		),
	};
}

/** The plan's own columns stand, and none is looked for. */
function planOfRuns({ run_log: log, roles }: SuppliedPlan, planner: Planner): Plan | undefined {
	if (!log) return undefined;
	const named = RUN_LOG_ROLES.map((role) => [role, log.columns[role] ?? null]);
	const { options, fields } = planner;
	const runLog = Object.fromEntries(named);
	const ofRuns = new Planner(fields, { ...options, wanted: undefined, runLog, storedLog: log });
	return ofRuns.plan(ofRuns.settle({ dimensions: roles?.dimensions }));
}

/** A run log's columns are put into its own words and units only later, so any kind will do. */
function profileFor({ run_log: log }: SuppliedPlan, profile: Profile): Profile {
	const tidied: unknown[] = Object.values(log?.columns ?? {});
	const columns = profile.column_profile.map((column) =>
		tidied.includes(column.name) ? { ...column, semantic: 'empty' as const } : column,
	);
	return { ...profile, column_profile: columns };
}

/** A formula may refer to the plan's KPIs, by their labels or ids. */
function metricsIn({ kpis = [] }: SuppliedPlan): NamedFormula[] {
	return kpis.flatMap(({ id, kind, label, measure }) => {
		const formula = kind === 'value' ? measure?.formula : undefined;
		const name = label ?? measure?.label;
		const names = id && !(name && matchName(id, [name])) ? [name, id] : [name];
		return names.flatMap((each) => (each && formula ? [{ name: each, formula }] : []));
	});
}

function filterIn(
	{ filter, where = [] }: SuppliedPlan,
	fields: Fields,
	profile: Profile,
): string | undefined {
	const own = filter && within("The plan's filter", () => checkCondition(filter, profile));
	const all = allOf([
		own || undefined,
		...checkConditions(where, fields, 'where').map(conditionOf),
	]);
	return all && printFormula(all);
}

/** The rules' own measure, in the currency that the plan's filter keeps. */
function inFilter({ measure, fields }: Context, filter: string | undefined): Measure {
	const field = fields.find(currenciesHeld(measure, fields.profile)[0]?.column.name);
	const kept = filter && heldTo(conjunctsOf(parseFormula(filter)), field?.currency_column);
	return field && kept ? inCurrency(measure, field, kept, fields.t) : measure;
}

/** The column that the plan's measure is about; undefined where it has no measure. */
function measuredColumn(
	{ roles = {}, measure }: SuppliedPlan,
	{ fields }: Planner,
	profile: Profile,
	metrics: NamedFormula[],
): string | null | undefined {
	if (!measure) return undefined;
	const { formula, column = null } = measure;
	if (formula !== undefined) {
		const checked = within("The plan's measure", () => checkFigure(formula, profile, metrics));
		if (roles.primary_measure !== undefined) return roles.primary_measure;
		const field = fields.find(leadColumn(quantityOf(checked)));
		return field && isMeasurable(field) ? field.name : null;
	}
	if (roles.primary_measure !== undefined && roles.primary_measure !== column) {
		refusePlan(
			`roles.primary_measure is ${JSON.stringify(roles.primary_measure)}, but measure.column is ${JSON.stringify(column)}`,
			'Make the two agree, or remove one of them.',
		);
	}
	return column;
}

function rolesIn(
	{ roles = {} }: SuppliedPlan,
	column: string | null | undefined,
	{ fields }: Planner,
): Partial<Roles> {
	return {
		...roles,
		...(column !== undefined && { primary_measure: column }),
		// Nothing is lost when a column that was left out has gone.
		ignore: roles.ignore?.filter((name) => fields.find(name)),
	};
}

function completeKpi(kpi: SuppliedKpi, at: string, context: Context, complete: Complete): KpiPlan {
	const given = kpi.measure?.formula ? { label: kpi.label, ...kpi.measure } : kpi.measure;
	const measure = given ? complete(given, at) : context.measure;
	let usual = valueKpi(measure, context.fields.t);
	if (kpi.kind === 'growth') {
		if (!context.date && context.fields.rowCount > 0)
			refusePlan(`${at}: growth needs a primary date`);
		usual = growthKpi(measure, context.fields.t);
	} else if (kpi.kind === 'top') {
		const name =
			kpi.dimension ?? context.dimensions[0]?.name ?? refusePlan(`${at}: "top" needs a dimension`);
		usual = topKpi(measure, context.fields.get(name, `in the plan's ${at}`), context.fields.t);
	}
	const label = kpi.label && kpi.label + addedCurrency(given, measure);
	const optional = kpi.optional && { optional: true };
	return {
		...usual,
		id: kpi.id ?? usual.id,
		label: label ?? usual.label,
		...optional,
		...(kpi.target && { target: kpi.target }),
	};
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
		const { formula } = grouping ?? {};
		if (grouping && !formula) context.fields.get(grouping.column, `in the plan's ${at}`);
		if (!grouping || !formula) continue;
		const checked = within(`The plan's ${at}`, () =>
			checkRowValue(formula, context.fields.profile),
		);
		grouping.formula = printFormula(checked);
	}
	const measures = spec.measures?.map((measure) => complete(measure, at));
	if (measures?.length === 0) refusePlan(`${at}: "measures" is empty`);
	const title =
		rest.title && rest.title + (measures ? addedCurrency(spec.measures?.[0], measures[0]) : '');
	const chart = completeChart({ ...rest, ...spec, measures, title }, context);
	const fault = context.fields.rowCount > 0 && shapeFault(chart, context.fields);
	return fault ? refusePlan(`${at}: ${fault}`) : chart;
}

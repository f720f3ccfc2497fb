// A user's own metrics and filter, laid over a plan from any source.
import { ClearsightError } from '../../../common/errors';
import { matchName } from '../../../common/match-name';
import { isRecord } from '../../../common/records';
import { currencyOf } from '../../profile/column';
import type { Profile } from '../../profile/types';
import { isSameQuantity } from '../../query/engine/quantity';
import { allOf, parseFormula, printFormula, type Formula } from '../../query/formula';
import { checkCondition, within } from '../../query/formula/check';
import { conjunctsOf, heldTo } from '../../query/formula/terms';
import { measureOf } from '../../query/measure';
import type { KpiPlan, Measure, Metric } from '../../query/types';
import { slug, withUniqueIds } from '../ids';
import type { Plan, PlanOptions } from '../types';
import { chartsAbout } from './charts';
import { doubtsOn } from './doubts';
import { targetOf } from './target';

type Wishes = Pick<PlanOptions, 'metrics' | 'filter' | 'plan' | 'table'>;

const MOST_METRICS = 8;
/** The rules' own cards fill up to this many. */
const USUAL_CARDS = 6;

/** The profile of the rows that a filter keeps, as far as that is one currency of several. */
export function profileUnder(profile: Profile, { filter }: Wishes): Profile {
	const conditions = ownConditions(filter, profile);
	const columns = profile.column_profile.map((column) => {
		const currency = heldTo(conditions, column.currency_column);
		if (currency === undefined) return column;
		const { currency_column: _by, sum_by_currency: _sums, ...rest } = column;
		return { ...rest, format: { kind: 'money' as const, currency: currencyOf(currency) } };
	});
	return { ...profile, column_profile: columns };
}

/** The metrics lead the KPIs, and the first becomes what the trend, charts and findings are about. */
export function withWishes(given: Plan, profile: Profile, wishes: Wishes): Plan {
	const conditions = ownConditions(wishes.filter, profile);
	const metrics = checkMetrics(wishes.metrics);
	if (conditions.length === 0 && metrics.length === 0) return given;
	const isChosen = !wishes.plan;
	const plan = withConditions(given, conditions, isChosen);
	const measures = metrics.map(({ name, formula, ...options }) =>
		within(`The metric "${name}"`, () =>
			measureOf(formula, profile, { ...options, label: name, metrics, filter: plan.filter }),
		),
	);
	const doubts = doubtsOn(measures, conditions, profile, wishes.table).filter(
		(each) => !plan.warning?.includes(each),
	);
	const warning = [...doubts, plan.warning ?? []].flat().join(' ') || null;
	if (measures.length === 0) return { ...plan, warning };

	// A date has no trend, and no group leads in it.
	const lead = measures.find(({ format }) => format.kind !== 'date');
	const own = measures.map((measure, index): KpiPlan => {
		const id = slug(metrics[index].name) || `metric_${index + 1}`;
		return {
			id,
			kind: 'value',
			label: measure.label,
			measure,
			...targetOf(metrics[index], measure, profile),
		};
	});
	const isShown = ({ kind, measure }: KpiPlan): boolean =>
		kind === 'value' && measures.some((each) => isSameQuantity(each, measure));
	const kpis = [
		...own,
		...plan.kpis.filter((kpi) => !isShown(kpi) && !own.some(({ label }) => label === kpi.label)),
	];
	return {
		...plan,
		// The user's own headline is no guess.
		doubts: undefined,
		...(lead && { measure: lead, charts: chartsAbout(lead, plan, profile, isChosen) }),
		kpis: withUniqueIds(kpis.slice(0, isChosen ? Math.max(own.length, USUAL_CARDS) : MOST_METRICS)),
		warning,
	};
}

function ownConditions(filter: string | undefined, profile: Profile): Formula[] {
	if (filter === undefined || filter === null || (typeof filter === 'string' && !filter.trim()))
		return [];
	return conjunctsOf(within('The filter', () => checkCondition(filter, profile)));
}

function withConditions(plan: Plan, conditions: Formula[], isChosen: boolean): Plan {
	const earlier = conjunctsOf(plan.filter ? parseFormula(plan.filter) : undefined);
	const all = allOf([
		...new Map([...earlier, ...conditions].map((each) => [printFormula(each), each])).values(),
	]);
	if (!all) return plan;
	const filtered = { ...plan, filter: printFormula(all) };
	if (!isChosen) return filtered;
	// One client's report has no use for a chart by client.
	const varies = (column: string | undefined): boolean => heldTo(conditions, column) === undefined;
	const isKept = ({ column, step, part }: NonNullable<Plan['charts'][0]['spec']['x']>): boolean =>
		!!step || !!part || varies(column);
	return {
		...filtered,
		roles: { ...plan.roles, dimensions: plan.roles.dimensions.filter(varies) },
		kpis: plan.kpis.filter((kpi) => kpi.kind !== 'top' || varies(kpi.dimension)),
		charts: plan.charts.filter(({ spec }) => [spec.x ?? [], spec.split ?? []].flat().every(isKept)),
	};
}

export function checkMetrics(given: unknown): Metric[] {
	const refuse = (problem: string, advice: string): never => {
		throw new ClearsightError(problem, advice, 'invalid_option');
	};
	const shape =
		'Give a list such as [{ name: "Margin", formula: "Sum([Profit]) / Sum([Sales])" }].';
	if (given === undefined || given === null) return [];
	if (!Array.isArray(given)) return refuse('The metrics are not a list', shape);
	if (given.length > MOST_METRICS) {
		refuse(
			`A dashboard takes ${MOST_METRICS} metrics, not ${given.length}`,
			'Keep those that matter most.',
		);
	}
	const names: string[] = [];
	return given.map((metric: unknown, index) => {
		if (!isRecord(metric)) return refuse(`Metric ${index + 1} is not an object`, shape);
		const name = typeof metric.name === 'string' ? metric.name.trim() : '';
		if (!name) refuse(`Metric ${index + 1} has no name`, shape);
		if (matchName(name, names))
			refuse(`Two metrics are named "${name}"`, 'Give each a name of its own.');
		names.push(name);
		const { formula, format, good, definition, target } = metric as unknown as Metric;
		const ways: Measure['good'][] = ['up', 'down', 'neither'];
		if (good && !ways.includes(good)) {
			refuse(
				`The metric "${name}" cannot have "${good}" as its good way`,
				`Use one of ${ways.join(', ')}.`,
			);
		}
		return {
			name,
			formula,
			format: format || undefined,
			good: good || undefined,
			target,
			definition: definition ? String(definition) : undefined,
		};
	});
}

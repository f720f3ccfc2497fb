// A model's choice of recipe and its formulas, held to the checks that the rules' own meet.
import { ClearsightError } from '../../../common/errors';
import { isSameQuantity } from '../../query/engine/quantity';
import { measureOf } from '../../query/measure';
import type { KpiPlan } from '../../query/types';
import { recipeNamed } from '../../recipes';
import { MOST_KPIS } from '../cards';
import type { Context } from '../context';
import { slug, withUniqueIds } from '../ids';
import { doubtsOn } from '../metrics/doubts';
import { Planner } from '../planner';
import type { Plan } from '../types';
import type { ModelAnswer } from './answer';
import { withoutFigures } from './charts';

const MOST_METRICS = 3;

function unlessRefused<T>(attempt: () => T): T | undefined {
	try {
		return attempt();
	} catch (error) {
		if (error instanceof ClearsightError) return undefined;
		throw error;
	}
}

/** A planner on the model's recipe, if the table meets its needs. The user's own choice stands. */
export function plannerFor(
	{ recipe, recipe_columns: columns }: ModelAnswer,
	usual: Planner,
): Planner | undefined {
	const { options, fields } = usual;
	if (!recipe || options.wanted) return undefined;
	return unlessRefused(() => {
		const recipeColumns = { ...columns, ...options.recipeColumns };
		const planner = new Planner(fields, { ...options, wanted: recipeNamed(recipe), recipeColumns });
		const { figures } = planner.settle();
		return figures && figures.match.unmet === undefined ? planner : undefined;
	});
}

/** Further cards. One that does not parse, or adds up what must not be, is left out. */
export function withModelMetrics(
	plan: Plan,
	{ metrics = [] }: ModelAnswer,
	context: Context,
): Plan {
	const { profile } = context.fields;
	const cards = metrics.flatMap((metric): KpiPlan[] => {
		const label = withoutFigures(metric?.name, context);
		const measure =
			metric &&
			label &&
			unlessRefused(() => measureOf(metric.formula, profile, { label, filter: plan.filter }));
		if (!measure || doubtsOn([measure], [], profile, undefined).length > 0) return [];
		const isShown = plan.kpis.some((kpi) => isSameQuantity(kpi.measure, measure));
		return isShown
			? []
			: [
					{
						id: slug(label) || 'metric',
						kind: 'value',
						label: measure.label,
						measure,
						optional: true,
					},
				];
	});
	const added = cards.slice(0, MOST_METRICS);
	return {
		...plan,
		kpis: withUniqueIds([...plan.kpis.slice(0, MOST_KPIS - added.length), ...added]),
	};
}

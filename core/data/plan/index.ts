import { translatorFor } from '../language';
import { withoutHidden } from '../profile/hidden';
import { pinAggregations } from '../profile/pins';
import type { Profile } from '../profile/types';
import { FEWEST_ROWS } from './charts';
import { Fields } from './fields';
import { readGoalPeriod, type GoalPeriod } from './goal-period';
import { Planner, withWarning } from './planner';
import { wantedRecipe } from './recipe/choice';
import { RunLogMatch } from './runs';
import { withSimpleForms } from './simple-form';
import type { Plan, PlanOptions } from './types';
import { profileUnder, withWishes } from './metrics';
import { withFreeIds } from './kept-figures';

/** Chooses the roles, KPIs and charts of a table: from a supplied plan, by a model, or by rules. */
export async function planCharts(profile: Profile, options: PlanOptions = {}): Promise<Plan> {
	const { table: _table, model: _model, signal, ...naming } = options;
	signal?.throwIfAborted();
	const pinned = pinAggregations(withoutHidden(profile, naming), options.aggregations);
	const { rest, ...asked } = readGoalPeriod(options.goal ?? '');
	const goal = asked.period ? rest : options.goal;
	const plan = withPeriod(
		await choosePlan(profileUnder(pinned, options), { ...options, goal }, !!asked.period),
		asked,
		pinned,
	);
	// A run log's ids are as old as those that other tables keep.
	const kpis =
		options.plan || plan.run_log ? plan.kpis : withFreeIds(plan.kpis, pinned, plan.roles);
	return withSimpleForms(withWishes({ ...plan, kpis }, pinned, options));
}

function withPeriod(
	plan: Plan,
	{ period, compareWith }: Omit<GoalPeriod, 'rest'>,
	profile: Profile,
): Plan {
	if (!period) return plan;
	const date = profile.column_profile.find(({ name }) => name === plan.roles.primary_date);
	if (!date?.granularity && profile.row_count > 0)
		return withWarning(plan, translatorFor()('notes.goalUndated'));
	return { ...plan, period, ...(compareWith && { compare_with: compareWith }) };
}

async function choosePlan(
	profile: Profile,
	options: PlanOptions,
	isOfPeriod: boolean,
): Promise<Plan> {
	// A supplied plan says itself whether it is a run log's.
	const runLog = options.plan ? false : options.runLog;
	const wishes = { ...options, runLog, wanted: await wantedRecipe(options.recipe) };
	const planner = new Planner(new Fields(profile), wishes);

	// These two load zod, which the rules have no need of.
	if (options.plan) {
		const { suppliedPlan } = await import('./supplied');
		return suppliedPlan(options.plan, planner);
	}
	// A run log's payloads and errors are not for a model's eyes.
	const isRunLog = (): boolean => planner.settle().figures?.match instanceof RunLogMatch;
	if (options.model && profile.row_count >= FEWEST_ROWS && !isRunLog()) {
		const { modelPlan } = await import('./model');
		return await modelPlan(options.model, planner, options);
	}

	const { columns, step, aggregation, unused } = planner.goal;
	const { t } = planner.fields;
	const isUnheard =
		!isOfPeriod && options.goal?.trim() && columns.length === 0 && !step && !aggregation;
	const parts = t.list(unused.map((text) => t('common.quoted', { text })));
	return withWarning(
		planner.plan(planner.settle()),
		isUnheard ? t('notes.goalUnheard') : parts && t('notes.goalUnused', { parts }),
	);
}

import { planCharts } from '../plan';
import { withWishes } from '../plan/metrics';
import { migratePlan } from '../plan/migrate';
import type { Plan, PlanOptions } from '../plan/types';
import { isWholePlan } from '../plan/whole';
import type { Profile } from '../profile/types';

/** A whole plan stands, with the metrics and the filter laid over it. Any other is completed. */
export async function planFor(profile: Profile, wishes: PlanOptions): Promise<Plan> {
	return isWholePlan(wishes.plan)
		? withWishes(migratePlan(wishes.plan, profile), profile, wishes)
		: await planCharts(profile, wishes);
}

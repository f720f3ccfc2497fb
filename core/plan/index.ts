import { pinAggregations } from '../profile/pins';
import type { Profile } from '../profile/types';
import { recogniseDomain } from './domains';
import { Fields } from './fields';
import { readGoal } from './goal';
import { settleRoles } from './roles';
import { checkPins, givenRoles } from './roles/pins';
import { rulePlan } from './rule-plan';
import type { Plan, PlanOptions } from './types';

export async function planCharts(profile: Profile, options: PlanOptions = {}): Promise<Plan> {
	const fields = new Fields(pinAggregations(profile, options.aggregations));
	const domain = recogniseDomain(fields);
	const pins = checkPins(givenRoles(options.roles), fields);
	return rulePlan(settleRoles(fields, pins, readGoal(options.goal, fields), domain), domain);
}

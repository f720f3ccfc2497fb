import { checkCondition, checkFigure, within } from '../../query/formula/check';
import type { Context } from '../context';
import type { Plan } from '../types';
import type { Complete } from '.';
import type { SuppliedPlan } from './schema';

/** What a recipe gave a stored plan. The rules' doubts are not about cards that a user chose. */
export function checkedRecipeParts(
	{ recipe, attention, kpis, doubts }: SuppliedPlan,
	{ fields }: Context,
	complete: Complete,
): Pick<Plan, 'recipe' | 'attention' | 'doubts'> {
	const lists = attention?.map((list, index) => {
		const at = `attention[${index}]`;
		const { where, having, key } = list;
		if (key) fields.get(key, `in the plan's ${at}`);
		const [by, ...show] = [list.by, ...list.show].map(
			(name) => fields.get(name, `in the plan's ${at}`).name,
		);
		within(`The plan's ${at}`, () => {
			if (where) checkCondition(where, fields.profile);
			if (having) checkFigure(`If(${having}, 1, 0)`, fields.profile);
		});
		return { ...list, by, show, measures: list.measures.map((measure) => complete(measure, at)) };
	});
	return {
		...(recipe && { recipe }),
		...(lists && { attention: lists }),
		...(kpis && { doubts }),
	};
}

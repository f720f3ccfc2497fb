import { printFormula } from '../../query/formula';
import type { AttentionPlan } from '../types';
import type { RecipeFigures } from './figures';

/** The lists for which the table has the columns. Whether anything is on them shows later. */
export function recipeAttention(figures: RecipeFigures): AttentionPlan[] {
	const { recipe, binder } = figures.match;
	const isUnique = (name: string): boolean =>
		figures.match.bindingOf(name)?.column.cardinality === figures.match.profile.row_count;
	return Object.entries(recipe.attention ?? {}).flatMap(([id, list]): AttentionPlan[] => {
		const by = binder.column(list.by);
		const key = binder.column(list.key);
		const where = binder.condition(list.where);
		const having = binder.formula(list.having, 'figure');
		const measures = list.metrics.flatMap((metric) => figures.one(metric) ?? []);
		const isWhole =
			(!list.where || where) && (!list.having || having) && figures.one(list.metrics[0]);
		if (by === undefined || !isWhole) return [];
		return [
			{
				id,
				title: figures.word(`${id}_list`) ?? id,
				by,
				...(key && key !== by && isUnique(key) && { key }),
				...(where && { where: printFormula(where) }),
				...(having && { having: printFormula(having) }),
				measures,
				show: (list.show ?? [])
					.flatMap((role) => binder.column(role) ?? [])
					.filter((name) => name !== by),
				...(list.lowestFirst && { lowest_first: true }),
			},
		];
	});
}

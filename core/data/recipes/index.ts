import { ClearsightError } from '../../common/errors';
import { nearest } from '../../common/nearest';
import { RECIPES } from './kinds';
import { generic } from './kinds/generic';
import type { Evidence } from './match/evidence';
import { Match } from './match/match';
import { preferred } from './match/prefer';
import { bindRoles, type RolePins } from './match/roles';
import type { Recipe } from './types';

export { Evidence } from './match/evidence';
export { Match, RECIPES, generic };

export const RECIPE_IDS = [...RECIPES, generic].map(({ id }) => id);

export function recipeNamed(id: string): Recipe {
	const recipe = [...RECIPES, generic].find((each) => each.id === id.trim().toLowerCase());
	if (recipe) return recipe;
	throw new ClearsightError(
		`There is no recipe "${id.slice(0, 60)}".`,
		`The nearest is "${nearest(id, RECIPE_IDS)[0]}". The recipes are ${RECIPE_IDS.join(', ')}.`,
		'invalid_recipe',
	);
}

/** A recipe on a table, whether or not it fits. */
export function applyRecipe(recipe: Recipe, evidence: Evidence, pins: RolePins = {}): Match {
	const roles = Object.keys(recipe.roles);
	const stray = Object.keys(pins).find((name) => !roles.includes(name));
	if (stray !== undefined) {
		throw new ClearsightError(
			`The recipe "${recipe.id}" has no role "${stray}".`,
			`Its roles are ${roles.join(', ')}.`,
			'invalid_role',
		);
	}
	return new Match(recipe, bindRoles(recipe, evidence, pins), evidence);
}

/**
 * The recipes whose needs the table meets, the likeliest first. A column speaks for a recipe the
 * more, the fewer others have a role for it: "Deal Stage" says much, and "Date" little.
 */
export function fittingRecipes(evidence: Evidence, pins: RolePins = {}): Match[] {
	const matches = RECIPES.filter(({ roles }) =>
		Object.keys(pins).every((name) => Object.hasOwn(roles, name)),
	).map((recipe) => applyRecipe(recipe, evidence, pins));
	const named = new Map(matches.map((match) => [match, namedColumns(match)]));
	const claims = (column: string): number =>
		[...named.values()].filter((each) => each.has(column)).length;
	const support = (match: Match): number =>
		[...(named.get(match) ?? [])].reduce(
			(sum, [column, weight]) => sum + weight / claims(column),
			0,
		);
	const isRuledOut = ({ unless: names }: Recipe): boolean =>
		names !== undefined && evidence.candidates.some((each) => each.claim({ kind: 'sign', names }));
	return preferred(
		matches.filter((match) => !isRuledOut(match.recipe) && match.unmet === undefined),
		[support],
	);
}

/** A header that only holds a role's name counts half, and so do values that speak for themselves. */
function namedColumns({ bindings }: Match): Map<string, number> {
	const telling = [...bindings.values()]
		.flat()
		.filter(({ naming, role }) => naming !== 'none' || role.classes);
	return new Map(telling.map(({ column, naming }) => [column.name, naming === 'whole' ? 1 : 0.5]));
}

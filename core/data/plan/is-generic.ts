import type { Plan } from './types';

/** Whether nothing is known of the table but what its columns are. */
export function isGeneric({ recipe }: Pick<Plan, 'recipe'>): boolean {
	return (recipe?.id ?? 'generic') === 'generic';
}

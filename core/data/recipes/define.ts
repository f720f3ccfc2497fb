// Short ways to write the plain data of a recipe.
import type { Choice, Choices, Metric, Names, Role, RoleKind } from './types';

type Extras = Omit<Role, 'kind' | 'names'>;

const role =
	(kind: RoleKind) =>
	(names: Names, extras?: Extras): Role => ({ kind, names, ...extras });

export const money = role('money');
export const count = role('count');
export const number = role('number');
export const rate = role('rate');
export const duration = role('duration');
export const date = role('date');
export const key = role('key');
export const category = role('category');
export const flag = role('flag');
export const sign = role('sign');

export function status(names: Names, classes: Record<string, Names>, extras?: Extras): Role {
	return { kind: 'status', names, classes, ...extras };
}

/** The named date, or else the table's main one. */
export const mainDate = (names: Names): Role => date(names, { unnamed: true });
export const hours = (names: Names): Role => duration(names, { inHours: true });

const metric =
	(good: Metric['good']) =>
	(formula: Choices, extras?: Omit<Metric, 'formula' | 'good'>): Metric => ({
		formula,
		good,
		...extras,
	});

/** More is good news, bad news, or neither. */
export const up = metric('up');
export const down = metric('down');
export const plain = metric('neither');

export const when = (condition: string, is: string): Choice => ({ when: condition, is });

export const PERCENT = { format: 'percent' } as const;
export const NO_CARD = { card: false } as const;
export const TIMELESS = { timeless: true } as const;

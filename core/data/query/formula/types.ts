import type { FunctionName } from './functions';

/** A parsed formula. `at` is where a part starts in the text that it was parsed from. */
export type Formula = Literal | Reference | Call;

export interface Literal {
	kind: 'literal';
	value: number | string | boolean;
	at?: number;
}

/** `[Name]`: a column, or outside aggregates another metric. */
export interface Reference {
	kind: 'reference';
	name: string;
	at?: number;
}

/** A function or an operator, with its arguments. */
export interface Call {
	kind: 'call';
	name: FunctionName | Operator;
	args: Formula[];
	at?: number;
}

export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** `not` and `negate` take one argument, and the others two. */
export type Operator = '+' | '-' | '*' | '/' | 'and' | 'or' | 'not' | 'negate' | Comparison;

/** A greater number binds more tightly. */
export const PRECEDENCE: Record<Operator, number> = {
	or: 1,
	and: 2,
	not: 3,
	'=': 4,
	'!=': 4,
	'<': 4,
	'<=': 4,
	'>': 4,
	'>=': 4,
	'+': 5,
	'-': 5,
	'*': 6,
	'/': 6,
	negate: 7,
};

export const MAX_FORMULA_LENGTH = 20_000;
export const MAX_FORMULA_DEPTH = 100;

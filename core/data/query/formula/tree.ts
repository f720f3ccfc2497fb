import { isAggregateName, type AggregateName } from './functions';
import type { Call, Formula, Literal, Reference } from './types';

export const literal = (value: Literal['value']): Literal => ({ kind: 'literal', value });
export const reference = (name: string): Reference => ({ kind: 'reference', name });
export const call = (name: Call['name'], ...args: Formula[]): Call => ({
	kind: 'call',
	name,
	args,
});

/** The conditions joined by "and"; undefined if there are none. */
export function allOf(conditions: (Formula | undefined)[]): Formula | undefined {
	const given = conditions.filter((each) => each !== undefined);
	return given.length > 0 ? given.reduce((all, each) => call('and', all, each)) : undefined;
}

export function isAggregate(formula: Formula): formula is Call & { name: AggregateName } {
	return formula.kind === 'call' && isAggregateName(formula.name);
}

/**
 * Rebuilds a formula from the leaves up. `change` gets each part with its arguments already
 * changed, and whether it lies within an aggregate. Giving nothing back keeps the part.
 */
export function mapFormula(
	formula: Formula,
	change: (part: Formula, isInAggregate: boolean) => Formula | undefined,
	isInAggregate = false,
): Formula {
	const isInside = isInAggregate || isAggregate(formula);
	const part =
		formula.kind === 'call'
			? { ...formula, args: formula.args.map((each) => mapFormula(each, change, isInside)) }
			: formula;
	return change(part, isInAggregate) ?? part;
}

/** The formula and all within it, in the order in which they are read. */
export function partsOf(formula: Formula): Formula[] {
	return formula.kind === 'call' ? [formula, ...formula.args.flatMap(partsOf)] : [formula];
}

/** The names in square brackets, each once. */
export function referencesOf(formula: Formula): string[] {
	const names = partsOf(formula).flatMap((part) => (part.kind === 'reference' ? [part.name] : []));
	return [...new Set(names)];
}

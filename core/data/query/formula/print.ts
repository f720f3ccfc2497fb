import { PRECEDENCE, type Formula, type Operator } from './types';

/** The one spelling of a formula. Parsing it gives the same formula again. */
export function printFormula(formula: Formula): string {
	if (formula.kind === 'reference') return bracketed(formula.name);
	if (formula.kind === 'literal') {
		const { value } = formula;
		return typeof value === 'string' ? `"${value.replace(/["\\]/g, '\\$&')}"` : String(value);
	}
	const { name, args } = formula;
	const binds = precedenceOf(formula);
	if (binds === Infinity) return `${name}(${args.map(printFormula).join(', ')})`;
	const side = (part: Formula, least: number): string =>
		precedenceOf(part) < least ? `(${printFormula(part)})` : printFormula(part);
	if (name === 'not') return `not ${side(args[0], PRECEDENCE.negate)}`;
	if (name === 'negate') return `-${side(args[0], Infinity)}`;
	return `${side(args[0], binds)} ${name} ${side(args[1], binds + 1)}`;
}

/** A column as a formula names it: "[Unit Price]". */
export function bracketed(name: string): string {
	const isPlain = /^[^[\]\\]*(?:\[[^[\]\\]*\][^[\]\\]*)*$/.test(name);
	return `[${isPlain ? name : name.replace(/[[\]\\]/g, '\\$&')}]`;
}

export function precedenceOf(formula: Formula): number {
	return (formula.kind === 'call' && PRECEDENCE[formula.name as Operator]) || Infinity;
}

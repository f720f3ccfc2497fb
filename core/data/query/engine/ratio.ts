import { printFormula } from '../formula/print';
import { compile, formulaOfTerm, type Term } from '../formula/terms';
import { call } from '../formula/tree';
import type { Formula } from '../formula/types';
import { isFixed, isLinear, quantityOf, withTermsInPlace } from './quantity';
import type { Quantity } from './types';

/** A figure as one total over another. The denominator is each group's weight in the whole. */
export interface Ratio {
	numerator: Quantity;
	denominator: Quantity;
}

type Fraction = [top: Formula, bottom: Formula];

const TOTALS: Term['aggregation'][] = ['sum', 'count', 'once', 'distinct'];

/** Averages and shares are ratios too, and so are `1 - A / B` and `A / C - B / C`. */
export function ratioParts({ formula }: Quantity): Ratio | undefined {
	const { terms, outer } = compile(formula);
	const [top, bottom] = fractionOf(outer, terms) ?? [];
	return top && bottom && { numerator: quantityOf(top), denominator: quantityOf(bottom) };
}

export function isRatio(quantity: Quantity): boolean {
	return ratioParts(quantity) !== undefined;
}

function fractionOf(outer: Formula, terms: Term[]): Fraction | undefined {
	if (outer.kind === 'literal') return undefined;
	if (outer.kind === 'reference') return meanAsFraction(terms[Number(outer.name)]);
	const { name, args } = outer;
	const [a, b] = args;
	const [first, second] = args.map((each) => fractionOf(each, terms));
	if (name === 'negate') return first && [call(name, first[0]), first[1]];
	if (name === '*' || name === '/') {
		if (first && isFixed(b)) return [call(name, first[0], b), first[1]];
		if (second && name === '*' && isFixed(a)) return [call(name, a, second[0]), second[1]];
		const isOfTotals = name === '/' && args.every((each) => isTotal(each, terms));
		return isOfTotals ? [withTermsInPlace(a, terms), withTermsInPlace(b, terms)] : undefined;
	}
	const bottom = (first ?? second)?.[1];
	if ((name !== '+' && name !== '-') || !bottom) return undefined;
	const tops = [first, second].flatMap((fraction, side) => {
		if (isFixed(args[side])) return [call('*', args[side], bottom)];
		return fraction && printFormula(fraction[1]) === printFormula(bottom) ? [fraction[0]] : [];
	});
	return tops.length === 2 ? [call(name, ...tops), bottom] : undefined;
}

function meanAsFraction({ aggregation, value, where }: Term): Fraction | undefined {
	const count = (of: Formula | null, among: Formula[]): Formula =>
		formulaOfTerm({ aggregation: 'count', value: of, where: among });
	if (aggregation === 'share' && value) return [count(null, [...where, value]), count(null, where)];
	if (aggregation !== 'average') return undefined;
	return [formulaOfTerm({ aggregation: 'sum', value, where }), count(value, where)];
}

function isTotal(outer: Formula, terms: Term[]): boolean {
	const isOfTotals = (part: Formula): boolean =>
		part.kind === 'call'
			? part.args.every(isOfTotals)
			: part.kind === 'literal' || TOTALS.includes(terms[Number(part.name)].aggregation);
	return isLinear(outer) && isOfTotals(outer);
}

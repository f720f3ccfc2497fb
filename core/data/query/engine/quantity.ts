// What follows from a formula's shape alone.
import { parseFormula } from '../formula/parse';
import { printFormula } from '../formula/print';
import { compile, formulaOfTerm, mapTerms, type Term } from '../formula/terms';
import { mapFormula, referencesOf } from '../formula/tree';
import type { Formula } from '../formula/types';
import type { Grouping } from '../types';
import type { Quantity } from './types';

export const ROWS: Quantity = { formula: 'Count()' };
export const [ROW_TERM] = termsOf(ROWS);

export function quantityOf(formula: Formula): Quantity {
	return { formula: printFormula(formula) };
}

export function termsOf({ formula }: Quantity): Term[] {
	return compile(formula).terms;
}

/** The aggregate, where the formula is one and nothing more. */
export function soleTerm({ formula }: Quantity): Term | undefined {
	const { terms, outer } = compile(formula);
	return outer.kind === 'reference' ? terms[0] : undefined;
}

export function aggregationOf(quantity: Quantity): Term['aggregation'] | undefined {
	return soleTerm(quantity)?.aggregation;
}

/** Every column that it reads, in its conditions too. */
export function columnsRead(quantity: Quantity): string[] {
	return [...new Set(termsOf(quantity).map(formulaOfTerm).flatMap(referencesOf))];
}

/** The columns whose values it is made from. */
export function valueColumns(quantity: Quantity): string[] {
	const values = termsOf(quantity).flatMap(({ value }) => value ?? []);
	return [...new Set(values.flatMap(referencesOf))];
}

/** The column that it is chiefly about; null where it counts rows. A time Between is its end's. */
export function leadColumn(quantity: Quantity): string | null {
	const value = termsOf(quantity)[0]?.value;
	const isElapsed = value?.kind === 'call' && value.name === 'Between';
	return (isElapsed && referencesOf(value).at(-1)) || (valueColumns(quantity)[0] ?? null);
}

/** The column, where the formula is one aggregate of its cells as they are. */
export function plainColumn(quantity: Quantity): string | undefined {
	const { value, where } = soleTerm(quantity) ?? {};
	return value?.kind === 'reference' && !where?.length ? value.name : undefined;
}

/** Whether only rows that meet some condition have a part in it. */
export function isConditional(quantity: Quantity): boolean {
	return termsOf(quantity).every(({ where }) => where.length > 0);
}

export function isRowCount(quantity: Quantity): boolean {
	return isSameQuantity(quantity, ROWS);
}

/** A total of cells: where they are all blank, it is not 0 but unknown. */
export function isPlainTotal(quantity: Quantity): boolean {
	return (
		isMadeOf(quantity, ['sum', 'once']) && !termsOf(quantity).some(({ where }) => where.length)
	);
}

/**
 * Parts add up to the whole, across categories. One that goes by a key does so only where no key
 * lies in two categories: see `addsUpBy`.
 */
export function addsUp(quantity: Quantity): boolean {
	return isMadeOf(quantity, ['sum', 'count', 'once', 'first', 'latest']);
}

/** Parts add up across time too, so a longer period holds more. */
export function accumulates(quantity: Quantity): boolean {
	return isMadeOf(quantity, ['sum', 'count', 'once']);
}

/** How things stand on the last date. */
export function isLevel(quantity: Quantity): boolean {
	return isMadeOf(quantity, ['latest']);
}

/** An average or a share: each row has a value, and all weigh the same. */
export function isMean(quantity: Quantity): boolean {
	const aggregation = aggregationOf(quantity);
	return aggregation === 'average' || aggregation === 'share';
}

function isMadeOf({ formula }: Quantity, aggregations: Term['aggregation'][]): boolean {
	const { terms, outer } = compile(formula);
	return isLinear(outer) && terms.every(({ aggregation }) => aggregations.includes(aggregation));
}

/** Terms added, taken away, or multiplied by fixed numbers. */
export function isLinear(outer: Formula): boolean {
	if (outer.kind !== 'call') return outer.kind === 'reference';
	const [a, b] = outer.args;
	switch (outer.name) {
		case 'negate':
		case '+':
		case '-':
			return outer.args.every(isLinear);
		case '*':
			return (isLinear(a) && isFixed(b)) || (isFixed(a) && isLinear(b));
		case '/':
			return isLinear(a) && isFixed(b);
		case 'Coalesce':
			return isLinear(a) && b.kind === 'literal' && b.value === 0;
		default:
			return false;
	}
}

export function isFixed(outer: Formula): boolean {
	return referencesOf(outer).length === 0;
}

/** The same figure with each aggregate changed. */
export function withTerms<Q extends Quantity>(quantity: Q, change: (term: Term) => Term): Q {
	return { ...quantity, ...quantityOf(mapTerms(parseFormula(quantity.formula), change)) };
}

/** The same figure, of only the rows that meet a condition. */
export function restricted<Q extends Quantity>(quantity: Q, condition: Formula): Q {
	return withTerms(quantity, (term) => ({ ...term, where: [...term.where, condition] }));
}

/** Of a sum, the average of the same rows. */
export function averaged<Q extends Quantity>(quantity: Q): Q {
	if (aggregationOf(quantity) !== 'sum') return quantity;
	return withTerms(quantity, (term) => ({ ...term, aggregation: 'average' }));
}

/** The same cells, one by one, as a histogram or a scatter takes them; if it has such cells. */
export function eachValue(quantity: Quantity): Term | undefined {
	const term = soleTerm(quantity);
	if (!term?.value) return undefined;
	return { aggregation: 'percentile', fraction: 0.5, value: term.value, where: term.where };
}

/** These cannot be had from totals: units must keep different values apart. */
export function needsEachValue({ aggregation }: Term): boolean {
	return aggregation === 'percentile';
}

/** It takes the rows of the first or last date. */
export function goesByDate({ aggregation }: Term): boolean {
	return aggregation === 'first' || aggregation === 'latest';
}

const inputKeys = new WeakMap<Term, string>();

/** Equal for terms that one `Input` serves. Stored dashboards hold it. */
export function inputKey(term: Term): string {
	let key = inputKeys.get(term);
	if (key === undefined) {
		const aggregation = term.aggregation === 'average' ? 'sum' : term.aggregation;
		key = printFormula(formulaOfTerm({ ...term, aggregation, fraction: 0.5 }));
		inputKeys.set(term, key);
	}
	return key;
}

/** Equal for formulas that differ only in how they are spelt. */
export function quantityKey({ formula }: Quantity): string {
	const { terms, outer } = compile(formula);
	return printFormula(withTermsInPlace(outer, terms));
}

export function withTermsInPlace(outer: Formula, terms: Term[]): Formula {
	return mapFormula(outer, (part) =>
		part.kind === 'reference' ? formulaOfTerm(terms[Number(part.name)]) : part,
	);
}

export function isSameQuantity(a: Quantity, b: Quantity): boolean {
	return a.formula === b.formula || quantityKey(a) === quantityKey(b);
}

export function groupingKey(grouping: Grouping): string {
	const { column, step, part } = grouping;
	return `${part ? `${part}-of` : (step ?? 'value')} ${column}`;
}

// A formula as the engine takes it: its aggregates, and the arithmetic on their results.
import { memo } from '../../../common/memo';
import { mistake } from './mistake';
import { parseFormula } from './parse';
import { printFormula } from './print';
import { allOf, call, isAggregate, literal, mapFormula, reference } from './tree';
import type { AggregateName } from './functions';
import type { Call, Formula } from './types';

/** One aggregate, however it was spelt: `SumIf(x, c)` and `Sum(If(c, x))` are the same. */
export interface Term {
	aggregation:
		| 'sum'
		| 'once'
		| 'average'
		| 'percentile'
		| 'min'
		| 'max'
		| 'count'
		| 'distinct'
		| 'share'
		| 'first'
		| 'latest';
	/** What each row gives; of a share, its condition. null counts rows. */
	value: Formula | null;
	/** Only rows that meet them all count. */
	where: Formula[];
	key?: Formula;
	fraction?: number;
}

export interface Compiled {
	terms: Term[];
	/** The formula, with the reference "0" in place of the first term, and so on. */
	outer: Formula;
}

const AGGREGATIONS: Record<AggregateName, Term['aggregation']> = {
	Sum: 'sum',
	SumIf: 'sum',
	SumOnce: 'once',
	Average: 'average',
	AverageIf: 'average',
	Median: 'percentile',
	Percentile: 'percentile',
	Min: 'min',
	Max: 'max',
	Count: 'count',
	CountIf: 'count',
	Distinct: 'distinct',
	DistinctIf: 'distinct',
	Share: 'share',
	First: 'first',
	Latest: 'latest',
};

const MOST_KEPT = 1000;
const compiled = new Map<string, Compiled>();

export function compile(text: string): Compiled {
	if (compiled.size > MOST_KEPT) compiled.clear();
	return memo(compiled, text, () => {
		const terms: Term[] = [];
		const places = new Map<string, number>();
		const outer = mapFormula(parseFormula(text), (part, isInAggregate) => {
			if (isInAggregate) return part;
			if (part.kind === 'reference') throw missingAggregate(text, part);
			if (!isAggregate(part)) return part;
			const term = termOf(part);
			const place = memo(places, printFormula(formulaOfTerm(term)), () => terms.push(term) - 1);
			return reference(String(place));
		});
		return { terms, outer };
	});
}

export function missingAggregate(text: string, part: Formula): Error {
	const name = printFormula(part);
	const advice = `Say how its rows are put together, as in Sum(${name}) or Average(${name}).`;
	return mistake(text, part.at, `${name} needs an aggregate around it`, advice);
}

export function termOf({ name, args }: Call & { name: AggregateName }): Term {
	const aggregation = AGGREGATIONS[name];
	if (name === 'CountIf') return { aggregation, value: null, where: conjunctsOf(args[0]) };
	const condition = name === 'SumOnce' ? args[2] : /If$|Share/.test(name) ? args[1] : undefined;
	const term: Term = { aggregation, value: args[0] ?? null, where: conjunctsOf(condition) };
	while (name !== 'Share' && term.value?.kind === 'call' && term.value.name === 'If') {
		if (term.value.args.length > 2) break;
		term.where.push(...conjunctsOf(term.value.args[0]));
		term.value = term.value.args[1];
	}
	if (['SumOnce', 'First', 'Latest'].includes(name) && args[1]) term.key = args[1];
	if (aggregation === 'percentile') {
		term.fraction = args[1]?.kind === 'literal' ? Number(args[1].value) : 0.5;
	}
	return term;
}

/** The shortest way to write a term. */
export function formulaOfTerm({ aggregation, value, where, key, fraction }: Term): Formula {
	const condition = allOf(where);
	if (value === null) return condition ? call('CountIf', condition) : call('Count');
	const given = (...parts: (Formula | undefined)[]): Formula[] =>
		parts.filter((part) => part !== undefined);
	const kept = condition ? call('If', condition, value) : value;
	switch (aggregation) {
		case 'sum':
		case 'average':
		case 'distinct': {
			const name = ({ sum: 'Sum', average: 'Average', distinct: 'Distinct' } as const)[aggregation];
			return condition ? call(`${name}If`, value, condition) : call(name, value);
		}
		case 'share':
			return call('Share', ...given(value, condition));
		case 'once':
			return call('SumOnce', ...given(value, key, condition));
		case 'percentile':
			return fraction === 0.5
				? call('Median', kept)
				: call('Percentile', kept, literal(fraction ?? 0.5));
		default: {
			const names = {
				count: 'Count',
				min: 'Min',
				max: 'Max',
				first: 'First',
				latest: 'Latest',
			} as const;
			return call(names[aggregation], ...given(kept, key));
		}
	}
}

/** The formula with each of its aggregates changed. */
export function mapTerms(formula: Formula, change: (term: Term) => Term): Formula {
	return mapFormula(formula, (part) =>
		isAggregate(part) ? formulaOfTerm(change(termOf(part))) : part,
	);
}

/** The conditions that "and" joins. */
export function conjunctsOf(condition: Formula | undefined): Formula[] {
	if (!condition) return [];
	const isJoined = condition.kind === 'call' && condition.name === 'and';
	return isJoined ? condition.args.flatMap(conjunctsOf) : [condition];
}

export interface Listing {
	column: string;
	values: (string | number)[];
	isLeftOut: boolean;
}

/** What a condition lists, if it only keeps or leaves out some values of one column. */
export function listingOf(condition: Formula): Listing | undefined {
	if (condition.kind !== 'call') return undefined;
	const { name, args } = condition;
	if (name === 'not') {
		const inner = listingOf(args[0]);
		return inner && { ...inner, isLeftOut: !inner.isLeftOut };
	}
	if (!['=', '!=', 'In', 'Exact'].includes(name)) return undefined;
	const [subject, ...options] = args[0].kind === 'literal' ? args.toReversed() : args;
	const values = options.flatMap((each) =>
		each.kind === 'literal' && typeof each.value !== 'boolean' ? [each.value] : [],
	);
	if (subject.kind !== 'reference' || values.length < options.length) return undefined;
	return { column: subject.name, values, isLeftOut: name === '!=' };
}

/** The one value of a column to which some condition holds the rows. */
export function heldTo(conditions: Formula[], column: string | undefined): string | undefined {
	const listing = conditions
		.map(listingOf)
		.find((each) => each && each.column === column && !each.isLeftOut && each.values.length === 1);
	return listing && String(listing.values[0]);
}

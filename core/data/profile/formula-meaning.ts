import { type Meaning, meaning } from './meaning';
import { isMoney, type NumberFacts } from './number-facts';
import type { Relation } from './types';

/** What a column is by its own cells and header. */
type Lookup = (name: string) => Meaning | undefined;

/** What the formulas that a column is part of make of it. They overrule its header. */
export function formulaMeaning(
	facts: NumberFacts,
	relations: Relation[],
	lookup: Lookup,
): Meaning | undefined {
	const { name } = facts.column;
	const own = lookup(name);
	if (own && (own.type !== 'numeric' || own.aggregation === 'none')) return undefined;

	const meaningIn = (relation: Relation): Meaning | undefined => {
		const { kind, column, of } = relation;
		if (column !== name && !of.includes(name)) return undefined;
		if (kind === 'running_total' && column === name) {
			return meaning('level', { note: `It is a running total of ${of[0]}.` });
		}
		if (kind === 'product')
			return (column === name ? asProduct : asFactor)(facts, relation, lookup);
		// "Current" among the age bands of a debt is no reading.
		const isPart = of.length > 2 && facts.header.words.join() === 'current';
		if (kind !== 'sum' || (own && !isPart)) return undefined;
		const kin = [column, ...of].map(lookup).find(Boolean);
		return meaning(kin?.semantic ?? 'quantity', { note: `${column} is ${of.join(' plus ')}.` });
	};
	const ratios = relations.filter(({ kind }) => kind === 'ratio' || kind === 'weighted');
	const ratio = ratios.find(({ column }) => column === name);
	if (ratio) return asRatio(ratio, lookup);
	// What a ratio is made from adds up, whatever else it is a factor of.
	const isPart = ratios.some(({ of }) => of.includes(name));
	const found = relations
		.map(meaningIn)
		.find((each) => each && (!isPart || each.aggregation !== 'average'));
	return found ?? (isPart && !own ? meaning(isMoney(facts) ? 'money' : 'quantity') : undefined);
}

function asRatio({ kind, column, of, form }: Relation, lookup: Lookup): Meaning {
	const [own, top, bottom] = [column, ...of].map(lookup);
	const note =
		kind === 'weighted'
			? `It is a ratio, weighted by ${of[0]}.`
			: `It is worked out from ${of[0]} divided by ${of[1]}.`;
	if (own?.aggregation === 'average') return { ...own, note };
	const isPrice =
		kind === 'ratio' && !form && top?.semantic === 'money' && bottom?.semantic === 'quantity';
	return meaning(isPrice ? 'unit_price' : 'rate', { note });
}

/** So many times so much adds up, even where it is called "Price". */
function asProduct(
	{ stats }: NumberFacts,
	{ column, of }: Relation,
	lookup: Lookup,
): Meaning | undefined {
	const own = lookup(column);
	if (own && own.semantic !== 'unit_price') return undefined;
	const factors = of.map((factor) => lookup(factor)?.semantic);
	const hasPrice = factors.includes('unit_price');
	const isAmount = factors.includes('quantity') || (!own && (hasPrice || !factors.some(Boolean)));
	if (!isAmount) return undefined;
	const note = `It is ${of[0]} times ${of[1]}.`;
	return meaning(hasPrice || !stats.isWhole ? 'money' : 'quantity', { note });
}

/** Of two factors only one can add up: the other is so much for each of it. */
function asFactor(
	facts: NumberFacts,
	{ column, of }: Relation,
	lookup: Lookup,
): Meaning | undefined {
	const { name } = facts.column;
	const otherName = of[0] === name ? of[1] : of[0];
	const [own, other] = [lookup(name), lookup(otherName)];
	if (!own && !other) return meaning(facts.stats.isWhole ? 'quantity' : 'rate');
	if (other?.aggregation !== 'sum' || (own && own.aggregation !== 'sum')) return undefined;
	if (own?.semantic === 'quantity' && facts.stats.isWhole) return undefined;

	const note = `It is ${column} divided by ${otherName}.`;
	if (other.semantic === 'quantity') {
		const isPrice = isMoney(facts) || lookup(column)?.semantic === 'money';
		return meaning(isPrice ? 'unit_price' : 'rate', { note });
	}
	return !own || facts.header.has('rateOrAmount') ? meaning('rate', { note }) : undefined;
}

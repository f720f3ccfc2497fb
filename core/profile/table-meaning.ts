import type { Header } from './header';
import { type Meaning, meaning } from './meaning';
import { holdsYears, isBareValue, isMoney, type NumberFacts } from './number-facts';
import type { NumberStats } from './number-stats';
import type { Relation, Semantic } from './types';

/** A column as far as it is known by itself. */
export interface Known {
	header: Header;
	meaning: Meaning | undefined;
	/** No value repeats. */
	isUnique: boolean;
	stats?: NumberStats;
}

/** What the rest of the table says about a number column. */
export class Surroundings {
	private readonly byName: Map<string, Known>;
	private readonly isMeasurements: boolean;
	private readonly isCounts: boolean;
	private readonly hasSnapshots: boolean;
	private readonly sellsSingly: boolean;

	constructor(
		columns: Known[],
		private readonly relations: Relation[],
		private readonly isCumulative: (values: Float64Array) => boolean,
	) {
		this.byName = new Map(columns.map((column) => [column.header.text, column]));
		const of = (...semantics: Semantic[]): Known[] =>
			columns.filter((each) => each.meaning && semantics.includes(each.meaning.semantic));

		const sensed = of('reading').filter(({ header }) => header.has('reading')).length;
		const fractional = columns.filter((each) => !each.meaning && !each.stats?.isWhole).length;
		const amounts = of('money', 'quantity').length;
		this.isMeasurements =
			(sensed >= 2 && sensed > amounts) ||
			(sensed + fractional >= 4 && amounts === 0) ||
			of('category', 'code', 'identifier').some(({ header }) => header.has('series'));

		this.isCounts = of('quantity').length >= 3;

		const keys = of('identifier', 'name').filter(({ isUnique }) => isUnique);
		const isList = keys.some(({ header }) => header.has('party', 'name', 'reference', 'staff'));
		const times = [...of('date'), ...of('date_part').filter(({ header }) => header.has('year'))];
		this.hasSnapshots = !isList && times.some(({ header }) => !header.has('later', 'birth'));

		this.sellsSingly =
			of('identifier', 'date').some(({ header }) => header.has('trade')) &&
			!of('quantity').some(({ header }) => header.has('count', 'counted')) &&
			!of('money').some(({ header }) => header.has('revenue', 'total') || header.isOnly('amount'));
	}

	/** The column's meaning once formulas and neighbours have had their say. */
	settle(facts: NumberFacts): Meaning {
		const own = this.byName.get(facts.column.name)?.meaning;
		const settled = this.byFormula(facts, own) ?? own ?? this.byShape(facts);
		const { header } = facts;

		const mayBeCount =
			settled.semantic === 'quantity' ||
			(!own && facts.stats.isWhole && settled.aggregation === 'average');
		// Daily figures can grow steadily too, but a total to date starts from next to nothing.
		const { min, max } = facts.stats;
		const startsLow = min >= 0 && (min <= max / 100 || header.has('total'));
		if (mayBeCount && startsLow && this.isCumulative(facts.column.values)) {
			return meaning('level', { note: 'It only rises over time, as a total to date does.' });
		}
		if (settled.semantic === 'level' && !settled.note && !this.hasSnapshots) {
			return { ...settled, aggregation: 'sum', note: 'Each row is another item, so it adds up.' };
		}
		if (settled.semantic === 'money' && !settled.note && this.isUnitCost(facts)) {
			return meaning('unit_price', { note: 'It is of the size of a price, and not of a total.' });
		}
		const isPlainPrice = header.has('price') && !header.has('unitPrice', 'per', 'average');
		if (settled.semantic === 'unit_price' && isPlainPrice && this.sellsSingly) {
			return meaning('money', { note: 'Each row is one sale with no quantity, so it adds up.' });
		}
		return settled;
	}

	/** A "Cost" a little under the price, where each row is several items. */
	private isUnitCost({ header, stats }: NumberFacts): boolean {
		if (!header.endsWith('cost') || header.has('total', 'extra')) return false;
		const columns = [...this.byName.values()];
		const isSeveral = columns.some(
			(each) => each.header.has('count', 'sold') && (each.stats?.mean ?? 0) >= 4,
		);
		return (
			isSeveral &&
			columns.some((each) => {
				const ratio = stats.mean / (each.stats?.mean ?? NaN);
				return each.header.has('price', 'unitPrice') && ratio > 0.3 && ratio < 1;
			})
		);
	}

	private byFormula(facts: NumberFacts, own: Meaning | undefined): Meaning | undefined {
		const { name } = facts.column;
		if (own && (own.type !== 'numeric' || own.aggregation === 'none')) return undefined;
		const semanticOf = (other: string): Semantic | undefined =>
			this.byName.get(other)?.meaning?.semantic;
		const adds = (other: string): boolean => this.byName.get(other)?.meaning?.aggregation === 'sum';

		for (const { kind, column, of } of this.relations) {
			if (kind === 'running_total' && column === name) {
				return meaning('level', { note: `It is a running total of ${of[0]}.` });
			}
			if (kind === 'product' && column === name && (!own || own.semantic === 'unit_price')) {
				const hasPrice = of.some((factor) => semanticOf(factor) === 'unit_price');
				const hasCount = of.some((factor) => semanticOf(factor) === 'quantity');
				if (hasCount || (!own && of.every((factor) => !semanticOf(factor) || hasPrice))) {
					const semantic = hasPrice || !facts.stats.isWhole ? 'money' : 'quantity';
					return meaning(semantic, { note: `It is ${of[0]} times ${of[1]}.` });
				}
			}
			if (kind === 'product' && of.includes(name) && (!own || own.aggregation === 'sum')) {
				const other = of[0] === name ? of[1] : of[0];
				const note = `It is ${column} divided by ${other}.`;
				const isCounted = own?.semantic === 'quantity' && facts.stats.isWhole;
				// Of two factors only one can add up: the other is so much for each of it.
				if (adds(other) && !isCounted && (semanticOf(other) === 'quantity' || !own)) {
					const isPrice = isMoney(facts) || semanticOf(column) === 'money';
					return meaning(isPrice && semanticOf(other) === 'quantity' ? 'unit_price' : 'rate', {
						note,
					});
				}
				if (own?.semantic === 'money' && facts.header.has('rateOrAmount') && adds(other)) {
					return meaning('rate', { note });
				}
				if (!own && !semanticOf(other)) return meaning(facts.stats.isWhole ? 'quantity' : 'rate');
			}
			if (kind === 'sum' && !own && (column === name || of.includes(name))) {
				const kin = [column, ...of].map(semanticOf).find(Boolean);
				return meaning(kin ?? 'quantity', { note: `${column} is ${of[0]} plus ${of[1]}.` });
			}
		}
		return undefined;
	}

	/** With no word to go by. An average is never nonsense, so a total needs the evidence. */
	private byShape(facts: NumberFacts): Meaning {
		const { header, stats, column } = facts;
		const { isWhole, min, max, mean, std, count, distinct } = stats;
		const spread = std / Math.abs(mean);
		if (holdsYears(facts) && count >= 8 && !column.derivedFrom) {
			return meaning('date_part', { note: 'Its values look like years.' });
		}
		const isFixedWidth = isWhole && min >= 1e5 && String(min).length === String(max).length;
		if (isFixedWidth && count >= 10 && !isBareValue(header)) {
			if (min >= 1e9 || (distinct === count && spread < 0.05)) {
				return meaning('identifier', { note: 'Its values look like serial numbers.' });
			}
		}
		if (!isWhole && min >= 0 && max <= 1) return meaning(this.isMeasurements ? 'reading' : 'rate');
		if (this.isMeasurements) return meaning('reading');

		const isPlural = /[^siu]s$/.test(header.words.at(-1) ?? '');
		if (header.has('total')) return meaning(isWhole ? 'quantity' : 'money');
		const isAmount = isBareValue(header) || column.derivedFrom !== undefined;
		if (isAmount && (isWhole || max > 100)) return meaning('quantity');
		if (isWhole && min >= 0 && max <= 10 && !isPlural)
			return meaning(mean < 1 ? 'reading' : 'rating');
		if (
			isWhole &&
			min >= 0 &&
			((isPlural && spread >= 0.25) ||
				this.isCounts ||
				(spread >= 0.4 && max > 100 && (distinct > 12 || count < 50)))
		) {
			return meaning('quantity');
		}
		if (stats.isCents && !isWhole && spread >= 0.5 && max > 500) return meaning('quantity');
		return meaning('reading');
	}
}

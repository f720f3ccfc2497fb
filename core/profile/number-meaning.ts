import { type Meaning, meaning } from './meaning';
import { isBareValue, isMoney, isZeroOrOne, MONEY_WORDS, type NumberFacts } from './number-facts';
import { labellingMeaning } from './number-labels';
import { currencyIn, timeUnitIn } from './units';

/** What a number column is by its own cells and header; undefined where they do not tell. */
export function numberMeaning(facts: NumberFacts): Meaning | undefined {
	const { column } = facts;
	if (column.unit === 'time_of_day') return meaning('time_of_day');
	if (column.unit === 'duration') return duration(facts);
	if (column.unit === 'percent') return meaning('rate');
	if (facts.header.isQuestion) return answer(facts);
	const isMarkedMoney = column.currency ?? column.currencyColumn;
	return (isMarkedMoney ? undefined : labellingMeaning(facts)) ?? averaged(facts) ?? added(facts);
}

function answer({ stats }: NumberFacts): Meaning {
	if (isZeroOrOne(stats)) return meaning('flag');
	return meaning(stats.min >= 0 && stats.max <= 10 ? 'rating' : 'reading');
}

function duration({ header }: NumberFacts): Meaning {
	const isWorked = header.has('counted') && !header.has('average', 'per', 'duration');
	return meaning('duration', isWorked ? { aggregation: 'sum' } : {});
}

function averaged(facts: NumberFacts): Meaning | undefined {
	const { header, stats, column } = facts;
	const saysAmount = header.has('amount', 'total');
	const hasTimeUnit = timeUnitIn(header) !== undefined;
	// In "Tax 5%" the sign belongs to the name of an amount.
	const hasPercentSign = /(?<!\d ?)%/.test(header.text);

	if (hasPercentSign || header.has('percent')) return meaning('rate');
	if (header.has('unitPrice') && !header.has('total')) return meaning('unit_price');
	if (header.has('rate', 'ratio', 'proportion') && !header.endsWith('amount', 'count', 'price')) {
		const isPrice = column.currency ?? (header.isOnly('rate') && stats.mean > 100);
		return meaning(isPrice ? 'unit_price' : 'rate');
	}
	if (header.has('average') || header.has('per') || header.startsWith('bound')) {
		if (header.has('rating')) return meaning('rating');
		if (isMoney(facts)) return meaning('unit_price');
		if (header.has('duration') || (hasTimeUnit && !header.has('per'))) return meaning('duration');
		return meaning(header.has('age') ? 'age' : header.has('reading', 'bound') ? 'reading' : 'rate');
	}
	if (header.has('count') && !hasTimeUnit) {
		return header.has('attribute', 'age') ? meaning('reading') : undefined;
	}
	if (header.has('price') && !saysAmount && !header.endsWith('revenue')) {
		return meaning('unit_price');
	}
	if (
		header.has('rating') &&
		(!header.has('level') || stats.max <= 5) &&
		(!isMoney(facts) || header.endsWith('rating') || stats.max <= 100)
	) {
		return meaning(header.has('reading') ? 'reading' : 'rating');
	}
	if (header.has('age') && (!isMoney(facts) || stats.max <= 120)) return meaning('age');
	if (header.has('duration') || hasTimeUnit) {
		const isAmount = isMoney(facts) && !header.endsWith('duration') && !hasTimeUnit;
		if (header.isOnly('total') || isAmount || header.endsWith(...MONEY_WORDS)) return undefined;
		const isTimesheet = header.words.length === 1 && timeUnitIn(header) === 3600;
		return isTimesheet ? meaning('duration', { aggregation: 'sum' }) : duration(facts);
	}
	if (header.isOnly('quote')) return stats.isWhole ? undefined : meaning('unit_price');
	if (header.has('reading', 'attribute') && !header.has('level', 'counted', 'total')) {
		if (!isMoney(facts) || header.endsWith('attribute')) return meaning('reading');
	}
	if (header.has('rateOrAmount') && !saysAmount && !isMoney(facts)) {
		const isFraction = stats.min >= -1 && stats.max <= 1;
		const isPercent =
			stats.min >= 0 &&
			stats.max <= 100 &&
			stats.isWhole &&
			(stats.distinct <= 12 || stats.count >= 30);
		if (isFraction || isPercent) return meaning('rate');
	}
	return undefined;
}

function added(facts: NumberFacts): Meaning | undefined {
	const { header, stats } = facts;
	if (header.has('cumulative')) return meaning('level');
	if (header.has('level') && !header.has('revenue', 'cost', 'counted', 'rateOrAmount')) {
		return meaning('level');
	}
	if (header.has('count', 'sold') && !header.has('amount', 'cost', 'price'))
		return meaning('quantity');
	const isMarked = facts.column.currency ?? facts.column.currencyColumn ?? currencyIn(header);
	if (isMarked) return meaning('money');
	if (header.endsWith('counted')) return meaning('quantity');
	if (isMoney(facts) || header.has('rateOrAmount')) return meaning('money');
	// A bare "Value" holds anything, so its figures decide.
	if (header.has('amount') && !isBareValue(header)) return meaning('money');
	if (header.has('counted') || (header.has('number') && stats.isWhole)) return meaning('quantity');
	const isPlain = header.isOnly('total', 'filler', 'trade', 'net') && header.has('total');
	if (header.isOnly('target', 'actual')) return meaning('money');
	if (isPlain || header.has('target', 'actual'))
		return meaning(stats.isWhole ? 'quantity' : 'money');
	return undefined;
}

import type { NumberColumn } from '../table/types';
import type { Header } from './header';
import { keyMeaning, type Meaning, meaning } from './meaning';
import type { NumberStats } from './number-stats';
import { currencyIn, timeUnitIn } from './units';
import type { Concept } from './vocabulary';

export interface NumberFacts {
	column: NumberColumn;
	header: Header;
	stats: NumberStats;
}

export const MONEY_WORDS: Concept[] = ['revenue', 'profit', 'cost', 'money', 'pay', 'extra'];
const ADDING_WORDS: Concept[] = [...MONEY_WORDS, 'amount', 'total', 'count', 'counted'];
const MEASURE_WORDS: Concept[] = [...ADDING_WORDS, 'price', 'unitPrice', 'level', 'age', 'rating'];

const DATE_PARTS: [Concept, number][] = [
	['quarter', 4],
	['month', 12],
	['week', 54],
	['day', 366],
	['clock', 59],
];

/** What a number column is by its own cells and header; undefined where they do not tell. */
export function numberMeaning(facts: NumberFacts): Meaning | undefined {
	const { column } = facts;
	if (column.unit === 'time_of_day') return meaning('time_of_day');
	if (column.unit === 'duration') return duration(facts);
	if (column.unit === 'percent') return meaning('rate');
	if (facts.header.isQuestion) return answer(facts);
	const isMarkedMoney = column.currency ?? column.currencyColumn;
	return (isMarkedMoney ? undefined : label(facts)) ?? averaged(facts) ?? added(facts);
}

export function isMoney({ column, header }: NumberFacts): boolean {
	if (header.has('count')) return false;
	const isMarked = column.currency ?? column.currencyColumn ?? currencyIn(header);
	return isMarked !== undefined || header.has(...MONEY_WORDS, 'price', 'unitPrice', 'funds');
}

export function holdsYears({ isWhole, min, max }: NumberStats): boolean {
	return isWhole && min >= 1700 && max <= 2200;
}

function isZeroOrOne({ isWhole, min, max }: NumberStats): boolean {
	return isWhole && min >= 0 && max <= 1;
}

function answer({ stats }: NumberFacts): Meaning {
	if (isZeroOrOne(stats)) return meaning('flag');
	return meaning(stats.min >= 0 && stats.max <= 10 ? 'rating' : 'reading');
}

/** Numbers that name, place or date a row, and measure nothing. */
function label(facts: NumberFacts): Meaning | undefined {
	const { header, stats } = facts;
	const isOnEarth = stats.min >= -180 && stats.max <= 360 && !stats.isWhole;
	const saysPlace = header.has('coordinate') && !header.has(...MEASURE_WORDS, 'duration');
	if (saysPlace && (isOnEarth || !header.words.includes('long'))) return meaning('coordinate');
	if (/^[xy]$/i.test(header.text) && !stats.isCents) return meaning('coordinate');
	if (header.endsWith('id')) return keyMeaning(stats, true);
	if (!stats.isWhole) return undefined;

	const saysMeasure = header.has(...MEASURE_WORDS);
	if (header.startsWith('id')) return keyMeaning(stats, true);
	if (isDatePart(facts)) return meaning('date_part');
	if (isZeroOrOne(stats)) {
		const counts = header.has('count', 'amount', 'total', 'rateOrAmount', 'extra', 'number');
		const isEvident = stats.distinct === 2 && (stats.count >= 20 || !saysMeasure);
		if (header.has('flag') || (isEvident && !counts)) return meaning('flag');
	}
	if (stats.min < 0) return undefined;

	if (
		(header.has('postal') && !saysMeasure) ||
		header.endsWith('code') ||
		header.startsWith('code')
	) {
		if (!header.has('count', 'total')) return keyMeaning(stats, false);
	}
	if (header.has('reference') && !saysMeasure && !header.has('duration', 'percent', 'rate')) {
		return keyMeaning(stats, false);
	}
	if (isNumbering(facts)) return keyMeaning(stats, false);
	const isUnbroken = stats.distinct === stats.count && stats.max - stats.min + 1 === stats.count;
	if (isUnbroken && !saysMeasure && (stats.count >= 15 || header.has('rowNumber'))) {
		if (!holdsYears(stats)) return meaning('identifier', { note: 'It numbers the rows.' });
	}
	return isGroupNumber(facts) ? keyMeaning(stats, false) : undefined;
}

/** "Store" that holds 1 to 45, and "Payment Type" that holds 1 to 4. */
function isGroupNumber({ header, stats }: NumberFacts): boolean {
	if (!header.endsWith('group', 'status', 'trait', 'place', 'party')) return false;
	if (header.has('count', 'duration', 'attribute', 'reading', 'rating', 'per')) return false;
	const { distinct, count, max } = stats;
	if (header.words.length === 1) return distinct <= count / 2 && !header.has(...MEASURE_WORDS);
	// "Food Service" is as likely a mark out of five.
	const isScale = distinct >= 5 && [5, 7, 10].includes(max) && header.endsWith('place', 'party');
	return (
		!isScale &&
		(distinct <= 12 ? distinct <= count / 3 : header.endsWith('place') && distinct <= count / 5)
	);
}

function isDatePart({ header, stats }: NumberFacts): boolean {
	if (holdsYears(stats) && header.has('year', 'date', 'birth', 'clock')) return true;
	if (header.has(...MEASURE_WORDS.filter((each) => each !== 'money'), 'per', 'average'))
		return false;
	// A year of 0 stands for "never", and 202403 is a month.
	if (header.has('year') && stats.min >= 0 && (stats.max <= 2200 || stats.min > 190_000))
		return true;
	if (header.isOnly('date', 'month', 'week', 'quarter', 'day')) return true;
	if (header.has('scheduled') && header.endsWith('clock'))
		return stats.min >= 0 && stats.max <= 2400;
	if (header.has('duration') && !header.has('day')) return false;
	if (header.has('reading', 'bad', 'rate', 'percent') || stats.min < 0) return false;
	return DATE_PARTS.some(([part, most]) => header.has(part) && stats.max <= most);
}

/** "Order number" and "No. factura", but not "Num orders" or "Número de hijos". */
function isNumbering({ header, stats }: NumberFacts): boolean {
	if (/^[#№]$|\S ?#$/.test(header.text)) return true;
	if (header.has('count', 'counted', 'total', 'attribute')) return false;
	if (header.isOnly('number'))
		return stats.distinct === stats.count && stats.max <= stats.count * 2;
	if (header.endsWith('number')) return true;
	const isPlural = header.words.slice(1).some((word) => word.length > 3 && word.endsWith('s'));
	return header.startsWith('number') && !isPlural && stats.min > 0 && stats.max > 50;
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
		(!isMoney(facts) || header.endsWith('rating'))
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
		const isStepped = stats.min >= 0 && stats.max <= 100 && stats.distinct <= 12 && stats.isWhole;
		if (isFraction || isStepped) return meaning('rate');
	}
	return undefined;
}

function added(facts: NumberFacts): Meaning | undefined {
	const { header, stats } = facts;
	if (header.has('cumulative')) return meaning('level');
	if (header.has('level') && !header.has('revenue', 'cost', 'counted', 'rateOrAmount')) {
		return meaning('level');
	}
	if (header.has('count', 'sold') && !header.has('amount', 'cost')) return meaning('quantity');
	const isMarked = facts.column.currency ?? facts.column.currencyColumn ?? currencyIn(header);
	if (isMarked) return meaning('money');
	if (header.endsWith('counted')) return meaning('quantity');
	if (isMoney(facts) || header.has('rateOrAmount')) return meaning('money');
	// A bare "Value" holds anything, so its figures decide.
	if (header.has('amount') && !isBareValue(header)) return meaning('money');
	if (header.has('counted') || (header.has('number') && stats.isWhole)) return meaning('quantity');
	const isPlain = header.isOnly('total', 'filler', 'trade', 'net') && header.has('total');
	if (isPlain || header.has('target', 'actual'))
		return meaning(stats.isWhole ? 'quantity' : 'money');
	return undefined;
}

export function isBareValue(header: Header): boolean {
	return header.has('anyValue') && !header.has('trade', 'party', 'total', 'net', 'target');
}

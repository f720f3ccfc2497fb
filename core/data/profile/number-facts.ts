import type { NumberColumn } from '../table/types';
import type { Header } from './header';
import type { NumberStats } from './number-stats';
import { currencyIn } from './units';
import type { Concept } from './vocabulary';

export interface NumberFacts {
	column: NumberColumn;
	header: Header;
	stats: NumberStats;
}

export const MONEY_WORDS: Concept[] = ['revenue', 'profit', 'cost', 'money', 'pay', 'extra'];
const ADDING_WORDS: Concept[] = [...MONEY_WORDS, 'amount', 'total', 'count', 'counted'];
export const MEASURE_WORDS: Concept[] = [
	...ADDING_WORDS,
	'price',
	'unitPrice',
	'level',
	'age',
	'rating',
];

export function isMoney({ column, header }: NumberFacts): boolean {
	if (header.has('count')) return false;
	const isMarked = column.currency ?? column.currencyColumn ?? currencyIn(header);
	return isMarked !== undefined || header.has(...MONEY_WORDS, 'price', 'unitPrice', 'funds');
}

export function holdsYears({ header, stats: { isWhole, min, max } }: NumberFacts): boolean {
	const [first, last] = header.has('year', 'birth') ? [1000, 2200] : [1900, 2050];
	return isWhole && min >= first && max <= last;
}

export function isZeroOrOne({ isWhole, min, max }: NumberStats): boolean {
	return isWhole && min >= 0 && max <= 1;
}

export function isBareValue(header: Header): boolean {
	return header.has('anyValue') && !header.has('trade', 'party', 'total', 'net', 'target');
}

import { cellsOf } from '../table/codes';
import type { Column, DateColumn, TextColumn } from '../table/types';
import { sumByCurrency } from './currencies';
import { DAY, granularityOf, isoDate } from './dates';
import { countDistinct } from './distinct';
import { numberFormat } from './format';
import { Header } from './header';
import { labelOf } from './label';
import { type Meaning, meaning } from './meaning';
import { holdsYears, isBareValue, type NumberFacts } from './number-facts';
import { rangeOf, tallyNumbers } from './number-stats';
import { naturalOrder } from './order';
import { textMeaning, yesAmong } from './text-meaning';
import { INSPECTED_VALUES, textStats } from './text-stats';
import type { ColumnProfile } from './types';
import type { ValueFormat } from '../language/types';
import { currencyIn } from './units';

const SAMPLE_VALUES = 5;
const TOP_VALUES = 12;
const LONGEST_SAMPLE = 120;

/** A column's value in one row as the profile shows it, or null where it is missing. */
export function cellOf(column: Column, row: number): string | number | null {
	if (column.kind === 'text') {
		if (column.codes[row] < 0) return null;
		const text = column.labels.get(column.codes[row]);
		if (text.length <= LONGEST_SAMPLE) return text;
		return `${text.slice(0, LONGEST_SAMPLE).replace(/\p{Cs}$/u, '')}…`;
	}
	const value = column.values[row];
	if (Number.isNaN(value)) return null;
	return column.kind === 'date' ? isoDate(value, column.hasTime) : value + 0;
}

function sampleOf(column: Column, distinct: number): (string | number)[] {
	const cells = cellsOf(column);
	const seen: number[] = [];
	const sample: (string | number)[] = [];
	for (let row = 0; row < cells.length && seen.length < Math.min(distinct, SAMPLE_VALUES); row++) {
		const cell = seen.includes(cells[row]) ? null : cellOf(column, row);
		if (cell === null) continue;
		seen.push(cells[row]);
		sample.push(cell);
	}
	return sample;
}

function described(
	column: Column,
	{ count, distinct }: { count: number; distinct: number },
	found: Meaning,
	format: ValueFormat,
): ColumnProfile {
	const rows = cellsOf(column).length;
	return {
		name: column.name,
		label: labelOf(new Header(column.name), format),
		inferred_type: found.type,
		semantic: found.semantic,
		aggregation: found.aggregation,
		format,
		cardinality: distinct,
		null_pct: rows ? Number(((100 * (rows - count)) / rows).toPrecision(6)) : 0,
		sample: column.hidden ? [] : sampleOf(column, distinct),
		...(column.hidden && { hidden: true }),
		...(found.note && { note: found.note }),
		...(column.derivedFrom && { derived_from: column.derivedFrom }),
		...(column.joinedOn && { joined_on: column.joinedOn }),
	};
}

export function emptyProfile(column: Column): ColumnProfile {
	return described(column, { count: 0, distinct: 0 }, meaning('empty'), { kind: 'text' });
}

export function dateProfile(column: DateColumn): ColumnProfile {
	const { count, min, max } = rangeOf(column.values);
	if (count === 0) return emptyProfile(column);
	const distinct = countDistinct(column.values, { min, max }, column.hasTime ? 1000 : DAY);
	return {
		...described(column, { count, distinct }, meaning('date'), { kind: 'date' }),
		date_min: isoDate(min, column.hasTime),
		date_max: isoDate(max, column.hasTime),
		granularity: granularityOf(column.values, distinct),
	};
}

export function textProfile(column: TextColumn): ColumnProfile {
	const stats = textStats(column);
	if (stats.count === 0) return emptyProfile(column);
	const found = textMeaning(new Header(column.name), stats);
	const profile = described(column, stats, found, { kind: 'text' });
	// The corner above a sheet's row labels is often blank, or says no more than that.
	if (['Column 1', 'Row Labels'].includes(column.name)) profile.label = 'Item';
	const isGroups = found.semantic !== 'identifier' && found.type !== 'text';
	if (!isGroups || stats.distinct > INSPECTED_VALUES) return profile;

	const values = stats.values.map(({ value }) => value);
	profile.top_values = stats.values.slice(0, TOP_VALUES);
	if (found.semantic === 'flag') return { ...profile, true_values: yesAmong(values) };
	const order = naturalOrder(values);
	return order ? { ...profile, order } : profile;
}

export function numberProfile(
	facts: NumberFacts,
	found: Meaning,
	currencies: TextColumn | undefined,
): ColumnProfile {
	const { column, stats, header } = facts;
	const { min, max, mean, std, sum } = stats;
	const format = numberFormat(facts, found);
	const profile = { ...described(column, stats, found, format), min, max };

	if (column.outsidePeriods) profile.outside_periods = true;
	if (['flag', 'code'].includes(found.semantic)) {
		profile.top_values = tallyNumbers(column.values).slice(0, TOP_VALUES);
	}
	if (found.semantic === 'flag') profile.true_values = [1];
	if (found.semantic === 'date_part' && holdsYears(facts)) {
		profile.date_min = `${min}-01-01`;
		profile.date_max = `${max}-01-01`;
		profile.granularity = 'year';
	}

	const isUnnamedAmount =
		found.type === 'numeric' &&
		['quantity', 'reading'].includes(found.semantic) &&
		!header.has('count', 'counted', 'number', 'reading', 'attribute') &&
		(!stats.isWhole ||
			isBareValue(header) ||
			header.has('total', 'target', 'actual') ||
			!!column.derivedFrom);
	const mayBeMoney = format.kind === 'money' || isUnnamedAmount || column.currencyColumn;
	if (!currencies || !mayBeMoney) return { ...profile, mean, std, sum };

	const sums = sumByCurrency(column.values, currencies);
	const named = sums.filter(({ currency }) => currency !== '');
	if (named.length > 1) {
		return {
			...profile,
			format: { kind: 'money' },
			currency_column: currencies.name,
			sum_by_currency: sums,
		};
	}
	const currency = format.currency ?? (named[0] && currencyOf(named[0].currency));
	return { ...profile, format: currency ? { kind: 'money', currency } : format, mean, std, sum };
}

/** A cell of a currency column as a format names it. */
export function currencyOf(cell: string): string {
	return currencyIn(new Header(cell)) ?? (/^[a-z]{3}$/i.test(cell) ? cell.toUpperCase() : cell);
}

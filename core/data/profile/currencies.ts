import { Sums } from '../../common/sum';
import { textsOf } from '../table/codes';
import type { Table, TextColumn } from '../table/types';
import { Header } from './header';
import type { NumberFacts } from './number-facts';
import type { ColumnProfile } from './types';
import { currencyIn } from './units';

const MOST_CURRENCIES = 200;

/** The columns that say which currency a row's amounts are in. */
export function currencyColumns(table: Table): TextColumn[] {
	const codes = new Set(Intl.supportedValuesOf('currency'));
	return table.columns.filter((column): column is TextColumn => {
		if (column.kind !== 'text' || column.derivedFrom) return false;
		const { labels, name } = column;
		if (labels.size === 0 || labels.size > MOST_CURRENCIES) return false;
		const values = textsOf(labels);
		const header = new Header(name);
		if (header.has('currency')) return !header.has('rate', 'flag');
		// Airports and teams have three letters too, so one of the codes must be a common one.
		return (
			values.every((value) => codes.has(value) || /^\p{Sc}$/u.test(value)) &&
			values.some((value) => currencyIn(new Header(value)))
		);
	});
}

/** The column that has the currency of each of these amounts, if any does. */
export function currencyColumnOf(
	{ column, header }: NumberFacts,
	table: Table,
	candidates: TextColumn[],
): TextColumn | undefined {
	const marked = table.columns.find(({ name }) => name === column.currencyColumn);
	if (marked?.kind === 'text') return marked;
	// A sign such as $ is shared by many currencies; a code settles it.
	const own = column.currency ?? currencyIn(header) ?? '';
	if (/^[A-Z]{3}$/.test(own)) return undefined;
	if (header.has('converted'))
		return candidates.find(({ name }) => new Header(name).has('converted'));
	// Of "Source currency" and "Target currency", "Source amount" goes with the first.
	const shared = ({ name }: TextColumn): number =>
		new Header(name).words.filter((word) => header.words.includes(word)).length;
	const distance = (other: TextColumn): number =>
		Math.abs(table.columns.indexOf(other) - table.columns.indexOf(column));
	return candidates.toSorted((a, b) => shared(b) - shared(a) || distance(a) - distance(b))[0];
}

export function sumByCurrency(
	values: Float64Array,
	{ codes, labels }: TextColumn,
): NonNullable<ColumnProfile['sum_by_currency']> {
	// Group 0 is for the rows that name no currency.
	const sums = new Sums(labels.size + 1);
	const counts = new Int32Array(labels.size + 1);
	for (let row = 0; row < values.length; row++) {
		if (Number.isNaN(values[row])) continue;
		sums.add(codes[row] + 1, values[row]);
		counts[codes[row] + 1]++;
	}
	return [...counts]
		.map((rows, group) => ({
			currency: group ? labels.get(group - 1) : '',
			sum: sums.get(group),
			rows,
		}))
		.filter(({ rows }) => rows > 0)
		.sort((a, b) => b.rows - a.rows || (a.currency < b.currency ? -1 : 1));
}

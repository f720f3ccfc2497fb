// A balance after each of a day's several entries: only the order of the rows says which came last.
import type { Translator } from '../language';
import type { DateColumn, NumberColumn, Table } from '../table/types';
import { Header } from './header';
import { isPanel } from './panel';
import { isRunningTotal } from './running-total';
import type { ClosingRow, ColumnProfile, Relation } from './types';

const MOST_AMOUNTS = 6;
const MOST_SORTED_ROWS = 100_000;
const HALF_CENT = 0.0051;

/** Marks the running balances whose closing rows are known, and notes those whose are not. */
export function withClosingRows(
	table: Table,
	profiles: ColumnProfile[],
	relations: Relation[],
	t: Translator,
): { columns: ColumnProfile[]; notes: string[] } {
	const where = (test: (profile: ColumnProfile) => boolean): number[] =>
		[...profiles.keys()].filter((at) => test(profiles[at]));
	const dates = where(
		({ semantic, name }) => semantic === 'date' && !new Header(name).has('birth'),
	);
	const amounts = where(({ semantic }) => semantic === 'money' || semantic === 'quantity')
		.slice(0, MOST_AMOUNTS)
		.map((at) => (table.columns[at] as NumberColumn).values);
	const repeating = dates.filter((at) => profiles[at].cardinality < table.rowCount);
	const notes: string[] = [];

	const columns = profiles.map((profile, index): ColumnProfile => {
		const column = table.columns[index];
		if (profile.semantic !== 'level' || column.kind !== 'number' || repeating.length === 0)
			return profile;
		const runs = isRunningTotal(column.name, relations);
		const isLedger =
			new Header(column.name).has('funds', 'cumulative') &&
			profiles.some(({ semantic }) => semantic === 'money');
		const known = dates.flatMap((at): [string, ClosingRow][] => {
			const { name, values } = table.columns[at] as DateColumn;
			const row = profile.currency_column ? undefined : closingRow(values, column.values, amounts);
			return row ? [[name, row]] : [];
		});
		if (known.length > 0) {
			const note = 'It is the balance after each entry.';
			return { ...profile, aggregation: 'latest', note, closing_row: Object.fromEntries(known) };
		}
		const isUnknown =
			(runs || isLedger) &&
			profile.aggregation === 'latest' &&
			repeating.length === dates.length &&
			!repeating.some((at) => isPanel(table, profiles, at));
		if (!isUnknown) return profile;
		notes.push(t('columns.noClosingRow', { column: column.name }));
		return { ...profile, closing_row: {} };
	});
	return { columns, notes };
}

/** Some banks list the days newest first and each day oldest first, so the dates alone do not tell. */
function closingRow(
	dates: Float64Array,
	balances: Float64Array,
	amounts: Float64Array[],
): ClosingRow | undefined {
	const fitting = (['last', 'first'] as const).filter((closing) => {
		const rows = inTime(dates, closing);
		return rows !== undefined && isUnbroken(rows, balances, amounts);
	});
	return fitting.length === 1 ? fitting[0] : undefined;
}

/** The dated rows, oldest first, if the `closing` row of each date is its latest. */
function inTime(dates: Float64Array, closing: ClosingRow): Int32Array | undefined {
	const all = new Int32Array(dates.length);
	let count = 0;
	let isSorted = true;
	for (let step = 0; step < dates.length; step++) {
		const row = closing === 'last' ? step : dates.length - 1 - step;
		if (Number.isNaN(dates[row])) continue;
		if (count > 0 && dates[row] < dates[all[count - 1]]) isSorted = false;
		if (!isSorted && dates.length > MOST_SORTED_ROWS) return undefined;
		all[count++] = row;
	}
	const rows = all.subarray(0, count);
	const sign = closing === 'last' ? 1 : -1;
	return isSorted ? rows : rows.sort((a, b) => dates[a] - dates[b] || sign * (a - b));
}

/**
 * Whether each balance is the one before, moved by its row's amount or by two (in and out, or an
 * amount and a fee). One break may be another account, so none is allowed.
 */
function isUnbroken(rows: Int32Array, balances: Float64Array, amounts: Float64Array[]): boolean {
	const none = new Float64Array(0);
	const follows = (one: Float64Array, other: Float64Array, sign: number): boolean => {
		let [before, moved, links] = [NaN, 0, 0];
		for (const row of rows) {
			moved += (one[row] || 0) + (other === none ? 0 : sign * (other[row] || 0));
			// Some statements give the balance only once a day.
			if (Number.isNaN(balances[row])) continue;
			// Without signs, since another column may say which way the amount went.
			if (Math.abs(Math.abs(balances[row] - before) - Math.abs(moved)) > HALF_CENT) return false;
			if (moved !== 0 && !Number.isNaN(before)) links++;
			before = balances[row];
			moved = 0;
		}
		return links >= 3;
	};
	return amounts.some(
		(one, at) =>
			follows(one, none, 0) ||
			amounts.slice(at + 1).some((other) => follows(one, other, 1) || follows(one, other, -1)),
	);
}

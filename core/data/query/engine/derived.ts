import type { Profile } from '../../profile/types';
import type { Column, Table } from '../../table/types';

/** Where one of the named columns holds years as numbers, it becomes their first days. */
export function withYearsAsDates(table: Table, profile: Profile, names: (string | null)[]): Table {
	const holdsYears = (name: string): boolean =>
		profile.column_profile.some((column) => column.name === name && column.granularity === 'year');
	const columns = table.columns.map((column): Column => {
		const { name, invalidCount } = column;
		if (column.kind !== 'number' || !names.includes(name) || !holdsYears(name)) return column;
		const values = column.values.map((year) => Date.UTC(year, 0));
		return { name, invalidCount, kind: 'date', hasTime: false, values };
	});
	return { ...table, columns };
}

/** Rounded, so that 3 times 0.1 is 0.3 and totals stay exact decimals. */
export function productColumn(name: string, a: Float64Array, b: Float64Array): Column {
	const values = a.map((value, row) => Math.round(value * b[row] * 1e8) / 1e8);
	return { name, invalidCount: 0, kind: 'number', values };
}

/** The seconds from one date to another; missing where the end comes first. */
export function elapsedColumn(name: string, starts: Float64Array, ends: Float64Array): Column {
	const values = ends.map((end, row) => (end >= starts[row] ? (end - starts[row]) / 1000 : NaN));
	return { name, invalidCount: 0, kind: 'number', values };
}

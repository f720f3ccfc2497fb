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
		const dates = {
			name,
			invalidCount,
			kind: 'date' as const,
			hasTime: false,
			values,
			years: column,
		};
		return dates;
	});
	return { ...table, columns };
}

/** A column as formulas read it: years stay numbers there. */
export function asWritten(column: Column): Column {
	return (column as { years?: Column }).years ?? column;
}

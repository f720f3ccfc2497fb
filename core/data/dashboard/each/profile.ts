import { profileTable } from '../../profile';
import type { ColumnProfile, Profile } from '../../profile/types';
import type { Table } from '../../table/types';

/** The whole table as a planner should see it: no report has two clients to set side by side. */
export function asOneGroup(whole: Profile, constant: Set<string>): Profile {
	// A recipe knows a status by its several values.
	const isName = ({ name, semantic, inferred_type: type }: ColumnProfile): boolean =>
		constant.has(name) && !['status', 'flag'].includes(semantic) && type !== 'numeric';
	return {
		...whole,
		column_profile: whole.column_profile.map((column) =>
			isName(column) ? { ...column, cardinality: Math.min(column.cardinality, 1) } : column,
		),
	};
}

/** What each column means is decided once, on all rows. Every value and figure is the group's own. */
export function profileOfGroup(table: Table, whole: Profile): Profile {
	const own = profileTable(table);
	const has = (name: string): boolean => table.columns.some((column) => column.name === name);
	const notes = own.notes?.filter((note) => whole.notes?.includes(note));
	return {
		...own,
		warnings: own.warnings.filter((warning) => whole.warnings.includes(warning)),
		notes,
		column_profile: own.column_profile.map((column) => {
			const decided = whole.column_profile.find(({ name }) => name === column.name);
			return decided ? withDecisions(column, decided) : column;
		}),
		relations: whole.relations.filter(({ column, of }) => [column, ...of].every(has)),
	};
}

function withDecisions(own: ColumnProfile, whole: ColumnProfile): ColumnProfile {
	// Its currency, or what it measures, goes by the row.
	if ((whole.currency_column ?? whole.series_column) && own.cardinality > 0) return own;
	const { label, inferred_type, semantic, aggregation, format, closing_row, hidden } = whole;
	const held = (own.top_values ?? []).map(({ value }) => value);
	return {
		...own,
		...{ label, inferred_type, semantic, aggregation, format, closing_row, hidden },
		true_values: whole.true_values?.filter((value) => own.cardinality > 0 && held.includes(value)),
		series_column: undefined,
		series: undefined,
	};
}

// Whoever hid a column in a sheet does not expect to find it in a report that goes to others.
import { matchName } from '../../common/match-name';
import type { Table } from '../table/types';
import type { Profile } from './types';

/** Their texts are words for a reader or keywords, or name what is not wanted. */
const NAMES_NOTHING =
	/^(?:title|label|name|rationale|definition|warning|goal|row_noun|id|kind|type|step|part|aggregation|domain|recipe|ignore)$/;

function textsIn(value: unknown): string[] {
	if (typeof value === 'string') return [value];
	if (typeof value !== 'object' || value === null) return [];
	return Object.entries(value).flatMap(([key, inner]) =>
		NAMES_NOTHING.test(key) ? [] : textsIn(inner),
	);
}

/** The profile without the hidden columns that `wishes`, such as a plan, pins or formulas, do not name. */
export function withoutHidden(profile: Profile, wishes: unknown): Profile {
	const all = profile.column_profile;
	if (!all.some(({ hidden }) => hidden)) return profile;
	const names = all.map(({ name }) => name);
	const named = new Set(
		textsIn(wishes)
			// A formula has names in brackets, and a plan given as text has them in quotes.
			.flatMap((text) => [text, ...(text.match(/(?<=\[)[^[\]]+(?=\])|(?<=")[^"]+(?=")/g) ?? [])])
			.map((text) => matchName(text.trim(), names)),
	);
	const wanted = all.filter(({ name, hidden }) => !hidden || named.has(name));
	// Without these, a wanted column's amounts would be added across currencies or series.
	const needed = wanted.flatMap((column) => [
		column.name,
		column.currency_column,
		column.series_column,
	]);
	const isKept = (name: string): boolean => needed.includes(name);
	return {
		...profile,
		column_profile: all.filter(({ name }) => isKept(name)),
		relations: profile.relations.filter(({ column, of }) => [column, ...of].every(isKept)),
		...(profile.results && { results: profile.results.filter(({ column }) => isKept(column)) }),
	};
}

/** The table with only those hidden columns that its profile still has. */
export function asProfiled(table: Table, { column_profile: kept }: Profile): Table {
	const columns = table.columns.filter(
		({ name, hidden }) => !hidden || kept.some((each) => each.name === name),
	);
	return columns.length === table.columns.length ? table : { ...table, columns };
}

// What is valid in a formula, but probably not meant.
import { nearest } from '../../common/nearest';
import type { Translator } from '../language';
import type { Profile } from '../profile/types';
import { textsOf } from '../table/codes';
import type { Table } from '../table/types';
import { columnFormula, ratioRelation } from './column-measure';
import { termsOf } from './engine/quantity';
import type { Quantity } from './engine/types';
import { bracketed, partsOf, type Formula } from './formula';
import { listingOf } from './formula/terms';

/** Beyond this many, values are names or ids, and none is "the nearest". */
const MOST_VALUES = 20_000;

/** Texts that a formula compares a column with, and that no row has. */
export function unmatchedValues(
	formula: Formula,
	profile: Profile,
	table?: Table,
): { column: string; value: string; nearest: string }[] {
	return partsOf(formula).flatMap((part) => {
		const listing = part.kind === 'call' && part.name !== 'not' ? listingOf(part) : undefined;
		const cells = listing ? textsIn(listing.column, profile, table) : [];
		if (!listing || cells.length === 0) return [];
		const known = new Set(['', ...cells.map((cell) => cell.toLowerCase())]);
		return listing.values
			.map(String)
			.filter((value) => !known.has(value.toLowerCase()))
			.map((value) => ({ column: listing.column, value, nearest: nearest(value, cells, 1)[0] }));
	});
}

/** All of a column's texts; none where they are not known. */
function textsIn(name: string, profile: Profile, table?: Table): string[] {
	const column = table?.columns.find((each) => each.name === name);
	if (column)
		return column.kind === 'text' && column.labels.size <= MOST_VALUES
			? textsOf(column.labels)
			: [];
	const {
		top_values: values = [],
		cardinality,
		min,
	} = profile.column_profile.find((each) => each.name === name) ?? {};
	return values.length === cardinality && min === undefined
		? values.map(({ value }) => String(value))
		: [];
}

/** Ratios that are added up or plainly averaged, and blanks that take whole rows out of a total. */
export function doubtsAbout(
	quantity: Quantity,
	owner: string,
	profile: Profile,
	t: Translator,
): string[] {
	return termsOf(quantity).flatMap(({ aggregation, value }) => {
		if (!value || (aggregation !== 'sum' && aggregation !== 'average')) return [];
		if (value.kind === 'reference') {
			if (!ratioRelation(profile, value.name)) return [];
			const facts = { owner, column: value.name, fix: columnFormula(profile, value.name) };
			return t(aggregation === 'sum' ? 'metrics.addsRatio' : 'metrics.averagesRatio', facts);
		}
		return addendsOf(value)
			.filter((name) =>
				profile.column_profile.some(
					(each) => each.name === name && each.null_pct > 0 && each.semantic !== 'date',
				),
			)
			.map((column) =>
				t('metrics.blankTerm', { owner, column, fix: `Coalesce(${bracketed(column)}, 0)` }),
			);
	});
}

function addendsOf(value: Formula): string[] {
	if (value.kind !== 'call' || (value.name !== '+' && value.name !== '-')) return [];
	return value.args.flatMap((each) => (each.kind === 'reference' ? each.name : addendsOf(each)));
}

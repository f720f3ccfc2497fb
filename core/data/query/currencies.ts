import type { ColumnProfile, Profile } from '../profile/types';
import { termsOf } from './engine/quantity';
import type { Quantity } from './engine/types';
import { heldTo, type Term } from './formula/terms';
import { referencesOf } from './formula/tree';
import type { Formula } from './formula/types';

/** A term's column of amounts in several currencies, unless it tells them apart itself. */
export function mixedAmountsIn(
	{ aggregation, value }: Term,
	profile: Profile,
): ColumnProfile | undefined {
	if (!value || ['count', 'distinct', 'share'].includes(aggregation)) return undefined;
	const names = referencesOf(value);
	return profile.column_profile.find(
		({ name, currency_column: currency }) =>
			names.includes(name) && currency && !names.includes(currency),
	);
}

/** Each term's amounts in several currencies, with the one that it is held to, if any. */
export function currenciesHeld(
	quantity: Quantity,
	profile: Profile,
	shared: Formula[] = [],
): { column: ColumnProfile; currency: string | undefined }[] {
	return termsOf(quantity).flatMap((term) => {
		const column = mixedAmountsIn(term, profile);
		return column
			? { column, currency: heldTo([...term.where, ...shared], column.currency_column) }
			: [];
	});
}

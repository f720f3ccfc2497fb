import { isRunningTotal } from '../profile/running-total';
import type { Field, Fields } from './fields';

/** One row for each period, each group or each pair of them: a count would be 1 everywhere. */
export function isSummary(fields: Fields, date: Field | undefined): boolean {
	const groups = fields.of('category', 'code', 'status', 'date_part', 'flag');
	const repeating = groups.filter((group) => group.cardinality > 1 && !fields.isUnique(group));
	const cells = repeating.reduce((product, { cardinality }) => product * cardinality, 1);
	if (fields.rowCount === cells || (repeating.length === 0 && !date)) return true;
	if (!date || fields.of('identifier', 'name').some((key) => fields.isUnique(key))) return false;

	// Each row of a list of cases may have a day of its own.
	if (repeating.some(({ semantic }) => semantic === 'status') && fields.of('identifier').length > 0)
		return false;
	const isEvents = date.granularity === 'hour' && repeating.length > 1;
	const sizes = [...repeating, ...fields.of('time_of_day')].map(({ cardinality }) => cardinality);
	const fills = (size: number): boolean => {
		const share = fields.rowCount / (date.cardinality * size);
		return share > 0.6 && share <= 1;
	};
	return !isEvents && repeating.length <= 3 && [1, ...sizes].some(fills);
}

/**
 * A balance after each of a day's several entries. It belongs to the account and not to its row,
 * so it is no figure to break down.
 */
export function isRunningBalance(field: Field, fields: Fields, date: Field | undefined): boolean {
	if (field.aggregation !== 'latest' || date?.cardinality === fields.rowCount) return false;
	if (field.closing_row) return true;
	const runs = isRunningTotal(field.name, fields.profile.relations);
	const isLedger = field.header.has('funds', 'cumulative') && fields.of('money').length > 0;
	// A few busy days and a few kinds of entry can pass for a summary, but hardly fill it exactly.
	const isPanel = isSummary(fields, date) && fields.rowCount % (date?.cardinality ?? 1) === 0;
	return (runs || isLedger) && !isPanel;
}

import type { DataTable } from '../core/data/dashboard/types';
import type { TableState } from '../core/data/render/html/templates/table';

/** Stable. Text follows the locale, numbers come before text, and empty cells stay last. */
export function sortedRows(
	{ columns, rows }: DataTable,
	sort: TableState['sort'],
	locale: string,
): DataTable['rows'] {
	if (!sort) return rows;
	const sign = sort.order === 'ascending' ? 1 : -1;
	const collator = new Intl.Collator(locale, {
		numeric: columns[sort.column].format.kind !== 'date',
	});
	return [...rows].sort(({ [sort.column]: a }, { [sort.column]: b }) => {
		if (a === null || b === null) return Number(a === null) - Number(b === null);
		if (typeof a === 'number' && typeof b === 'number') return sign * (a - b);
		if (typeof a === 'string' && typeof b === 'string') return sign * collator.compare(a, b);
		return typeof a === 'number' ? -1 : 1;
	});
}

import { codesOf, pairCodes } from '../table/codes';
import type { Table } from '../table/types';
import type { ColumnProfile } from './types';

const MOST_KEYS = 8;
const LEAST_FILLED = 0.6;

/** Whether most dates have one row for each account, or each pair of groups, and none has two. */
export function isPanel(table: Table, profiles: ColumnProfile[], date: number): boolean {
	const keys = [...profiles.keys()]
		.filter((at) => profiles[at].aggregation === 'count' && profiles[at].cardinality > 1)
		.slice(0, MOST_KEYS);
	const pairs = keys.flatMap((one, at) => keys.slice(at + 1).map((other) => [one, other]));
	return [...keys.map((key) => [key]), ...pairs, keys].some((chosen) => {
		const all = [date, ...chosen];
		const cells = all.reduce((product, at) => product * profiles[at].cardinality, 1);
		const fits = cells >= table.rowCount && cells * LEAST_FILLED <= table.rowCount;
		if (!fits) return false;
		return all.map((at) => codesOf(table.columns[at])).reduce(pairCodes).size === table.rowCount;
	});
}

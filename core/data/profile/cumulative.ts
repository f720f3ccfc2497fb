import type { Table } from '../table/types';
import type { ColumnProfile } from './types';

const FEWEST_STEPS = 30;
const FEWEST_RISES = 5;

/**
 * Recognises counts that are totals to date, such as cases so far: from day to day, in each group,
 * they rise unevenly and hardly ever fall. Adding them up would count everything many times over.
 */
export function cumulativeTest(
	table: Table,
	profiles: ColumnProfile[],
): (values: Float64Array) => boolean {
	let earlier: Int32Array | null | undefined;
	return (values) => {
		if (earlier === undefined) earlier = earlierRows(table, profiles);
		return earlier !== null && onlyRises(values, earlier);
	};
}

/** For each row of a daily series, or of one series a group, the row before it in time, or -1. */
function earlierRows(table: Table, profiles: ColumnProfile[]): Int32Array | null {
	const { rowCount, columns } = table;
	const date = profiles.find(({ granularity }) => granularity === 'day');
	const dates = columns.find(({ name }) => name === date?.name);
	const isEvents = profiles.some(
		({ semantic, cardinality }) => semantic === 'identifier' && cardinality === rowCount,
	);
	if (!date || dates?.kind !== 'date' || isEvents) return null;

	const isSingle = date.cardinality === rowCount;
	const [group] = profiles
		.filter(({ aggregation, null_pct }) => aggregation === 'count' && null_pct === 0)
		.toSorted((a, b) => b.cardinality - a.cardinality);
	const groups = columns.find(({ name }) => name === group?.name);
	const isPanel = groups?.kind === 'text' && date.cardinality * group.cardinality >= rowCount;
	if (!isSingle && !isPanel) return null;

	const codes = !isSingle && isPanel ? groups.codes : new Int32Array(rowCount);
	const rows = codes.map((_, row) => row).filter((row) => !Number.isNaN(dates.values[row]));
	rows.sort((a, b) => codes[a] - codes[b] || dates.values[a] - dates.values[b]);
	const earlier = new Int32Array(rowCount).fill(-1);
	for (let index = 1; index < rows.length; index++) {
		const [before, row] = [rows[index - 1], rows[index]];
		if (codes[before] !== codes[row]) continue;
		if (dates.values[before] === dates.values[row]) return null;
		earlier[row] = before;
	}
	return earlier;
}

function onlyRises(values: Float64Array, earlier: Int32Array): boolean {
	const sizes = new Set<number>();
	let rises = 0;
	let falls = 0;
	for (let row = 0; row < values.length; row++) {
		const step = earlier[row] < 0 ? NaN : values[row] - values[earlier[row]];
		if (step < 0) falls++;
		if (!(step > 0)) continue;
		rises++;
		if (sizes.size < FEWEST_RISES) sizes.add(step);
	}
	// A few falls are corrections.
	return rises >= FEWEST_STEPS && falls <= rises * 0.03 && sizes.size === FEWEST_RISES;
}

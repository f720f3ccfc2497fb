import { textsOf } from '../table/codes';
import type { NumberColumn, Table, TextColumn } from '../table/types';
import { Header } from './header';
import type { ColumnProfile } from './types';
import { COUNTRY_GROUPS, EVERYTHING } from './vocabulary/values';
import { keyOf } from './words';

const MOST_VALUES = 400;
const MOST_MEASURES = 4;
/** How far a whole may be from its rounded parts. */
const ROUNDING = 0.0005;
/** So many places seldom come near one other by chance, and may leave a little unallocated. */
const MANY_PARTS = 10;

interface Group {
	value: string;
	sum: number;
	rows: number;
}

/** The first few columns that a whole may be the sum of its parts in, with no figure below `lowest`. */
export function additiveColumns(
	table: Table,
	profiles: ColumnProfile[],
	lowest: number,
): NumberColumn[] {
	return table.columns
		.filter((_, index) => {
			const { aggregation, semantic, min = NaN } = profiles[index];
			return min >= lowest && (['sum', 'latest'].includes(aggregation) || semantic === 'reading');
		})
		.slice(0, MOST_MEASURES) as NumberColumn[];
}

/** Marks the values of a category whose rows hold the others put together: "World", "All channels". */
export function withAggregates(table: Table, profiles: ColumnProfile[]): ColumnProfile[] {
	const measures = additiveColumns(table, profiles, 0);
	return profiles.map((profile, index) => {
		const column = table.columns[index];
		const { cardinality, aggregation } = profile;
		if (column.kind !== 'text' || aggregation !== 'count') return profile;
		if (cardinality < 3 || cardinality > MOST_VALUES) return profile;
		const values = aggregatesIn(column, measures);
		return values ? { ...profile, aggregate_values: values.sort() } : profile;
	});
}

function aggregatesIn(column: TextColumn, measures: NumberColumn[]): string[] | undefined {
	const values = textsOf(column.labels);
	const named = values.filter((value) => EVERYTHING.test(keyOf(value)));
	// A country among its regions has no telling name, and statistics are never very long.
	const mayBeUnnamed = new Header(column.name).has('place') && column.codes.length <= 100_000;
	if (named.length === 0 && !mayBeUnnamed) return undefined;
	const regions = values.filter((value) => COUNTRY_GROUPS.test(keyOf(value)));
	const groupings = named.length > 0 && values.length - regions.length > 3 ? regions : [];

	for (const measure of measures) {
		const [whole, ...others] = groupsOf(column, values, measure);
		const parts = others.filter(({ value, sum }) => sum > 0 && !groupings.includes(value));
		const sum = parts.reduce((total, part) => total + part.sum, 0);
		// A whole has a row wherever a part does, and no more: a busy segment is large by its rows.
		const most = Math.max(...parts.map(({ rows }) => rows));
		if (parts.length < 2 || whole.rows > most * 1.5) continue;
		const isExact = Math.abs(whole.sum - sum) <= sum * ROUNDING;
		const isWhole = named.includes(whole.value)
			? isExact ||
				(whole.sum >= sum * 0.9 && whole.rows >= most * 0.9 && keyOf(whole.value) === 'world')
			: isExact && isTelling(whole, parts, sum) && whole.rows === most;
		if (isWhole) return [whole.value, ...groupings];
	}
	return undefined;
}

/** Whether a place with no telling name is too close to the sum of the others for chance. */
function isTelling(whole: Group, parts: Group[], sum: number): boolean {
	// 500, 400 and 300 make 1,200 far too easily, so zeros at the end do not count.
	let step = 1;
	while (step < 1e15 && parts.every((part) => part.sum % (step * 10) === 0)) step *= 10;
	const isRounding = Math.abs(whole.sum - sum) <= step * Math.sqrt(parts.length * whole.rows);
	return parts.length >= (isRounding ? 3 : MANY_PARTS) && sum >= 1000 * step;
}

/** The largest first. */
function groupsOf({ codes }: TextColumn, values: string[], measure: NumberColumn): Group[] {
	const groups = values.map((value) => ({ value, sum: 0, rows: 0 }));
	for (let row = 0; row < codes.length; row++) {
		if (codes[row] < 0 || Number.isNaN(measure.values[row])) continue;
		groups[codes[row]].sum += measure.values[row];
		groups[codes[row]].rows++;
	}
	return groups.sort((a, b) => b.sum - a.sum);
}

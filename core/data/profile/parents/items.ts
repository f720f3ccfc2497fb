import { cellsOf, codesOf, pairCodes, type Codes } from '../../table/codes';
import type { NumberColumn, Table, TextColumn } from '../../table/types';
import type { ColumnProfile } from '../types';

/** One value of a category. A value that recurs, as "Other" does under each sector, is several. */
export interface Item {
	code: number;
	/** A figure for each measure in each context (a year, a region); NaN where it has none. */
	cells: Float64Array;
}

/** A category's values side by side. Cell `measure * contexts + context`; context 0 is the fullest. */
export interface Items {
	items: Item[];
	contexts: number;
	/** The last decimal place of each measure. */
	units: number[];
}

const ALWAYS_TRIED_ROWS = 20_000;

/** Undefined unless the table has about one row for each value in each context, as a summary does. */
export function itemsOf(
	table: Table,
	profiles: ColumnProfile[],
	column: TextColumn,
	measures: NumberColumn[],
): Items | undefined {
	const { codes, labels } = column;
	if (codes.length > ALWAYS_TRIED_ROWS && !isBalanced(column)) return undefined;
	const { of: contextOf, size: contexts } = contextsOf(table, profiles, column);
	const sizes = new Int32Array(contexts);
	for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) sizes[contextOf[row]]++;
	const most = sizes.reduce((a, b) => Math.max(a, b));
	if (most > labels.size * 1.5) return undefined;

	const fullest = sizes.indexOf(most);
	const items: Item[] = [];
	const byCode: Item[][] = Array.from({ length: labels.size }, () => []);
	const add = (code: number): Item => {
		const item = { code, cells: new Float64Array(contexts * measures.length).fill(NaN) };
		items.push(item);
		byCode[code].push(item);
		return item;
	};
	for (let row = 0; row < codes.length; row++)
		if (codes[row] >= 0 && contextOf[row] === fullest) add(codes[row]);
	const seen = new Uint16Array(contexts * labels.size);
	for (let row = 0; row < codes.length; row++) {
		const [code, context] = [codes[row], contextOf[row]];
		if (code < 0) continue;
		const { cells } = byCode[code][seen[context * labels.size + code]++] ?? add(code);
		if (items.length > labels.size * 2) return undefined;
		const place = context === fullest ? 0 : context === 0 ? fullest : context;
		for (let at = 0; at < measures.length; at++)
			cells[at * contexts + place] = measures[at].values[row];
	}
	return { items, contexts, units: measures.map(unitOf) };
}

/** Half of the values have the same number of rows. It spares a long list of events all further work. */
function isBalanced({ codes, labels }: TextColumn): boolean {
	const rows = new Int32Array(labels.size);
	for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) rows[codes[row]]++;
	const median = rows.toSorted()[rows.length >> 1];
	return rows.filter((each) => each === median).length * 2 > rows.length;
}

/** Numbers each combination of the columns that cut across the category. */
function contextsOf(table: Table, profiles: ColumnProfile[], column: TextColumn): Codes {
	const room = (table.rowCount * 2) / column.labels.size;
	let contexts: Codes = { of: new Int32Array(table.rowCount), size: 1 };
	for (const [index, other] of table.columns.entries()) {
		const { aggregation, cardinality } = profiles[index];
		const isKey = ['count', 'none', 'share'].includes(aggregation);
		if (other === column || !isKey || cardinality < 2 || cardinality > room) continue;
		const cells = cellsOf(other);
		if (!cutsAcross(cells, column)) continue;
		const pairs = pairCodes(contexts, codesOf(other));
		if (pairs.size <= room) contexts = pairs;
	}
	return contexts;
}

/** Whether most values of the category meet several of these cells. Their codes and levels do not. */
function cutsAcross(cells: Int32Array | Float64Array, { codes, labels }: TextColumn): boolean {
	const first = new Int32Array(labels.size).fill(-1);
	const varies = new Uint8Array(labels.size);
	let varying = 0;
	for (let row = 0; row < codes.length && varying * 2 <= labels.size; row++) {
		const code = codes[row];
		if (code < 0 || varies[code]) continue;
		if (first[code] < 0) first[code] = row;
		else if (!Object.is(cells[first[code]], cells[row])) varying += ++varies[code];
	}
	return varying * 2 > labels.size;
}

function unitOf({ values }: NumberColumn): number {
	const some = values.subarray(0, ALWAYS_TRIED_ROWS);
	const fits = (unit: number): boolean =>
		!some.some((value) => Math.abs(value / unit - Math.round(value / unit)) > 1e-3);
	return [1, 0.1, 0.01, 0.001].find(fits) ?? 0.0001;
}

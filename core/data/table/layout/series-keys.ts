import { pairCodes, type Codes } from '../codes';
import { firstSpellings } from '../columns/spellings';
import type { Rows } from './rows';
import type { Shape } from './shape';

export interface SeriesKeys {
	/** For each row, the series that it is a period of: one region's, one product's. */
	series: Int32Array;
	/** Some other column gives most rows a name of their own, as a list of events does. */
	namesRows: boolean;
}

/**
 * Splits rows into series by as few columns as it takes for no period to repeat within one. A column
 * that only tells long periods from short ones, as "Frequency" does, would part a year from its months.
 */
export function seriesKeys(
	{ grid, columns }: Shape,
	rows: Rows,
	periodColumn: number,
	isShortest: (at: number) => boolean,
): SeriesKeys {
	const codesIn = (column: number): Codes => {
		const raw = grid.columns[column];
		// One quarter typed as "NORTH" is still part of North's year.
		const firsts = firstSpellings(raw);
		const of = rows.map((row) => firsts?.[raw.codeAt(row)] ?? raw.codeAt(row));
		return { of, size: raw.pool.size };
	};
	let series: Codes = { of: new Int32Array(rows.length), size: 1 };
	let cells = pairCodes(series, codesIn(periodColumn));
	let namesRows = false;
	const isNumber = (column: number): number => Number(columns[column].kind === 'number');
	const others = [...columns.keys()].filter((column) => column !== periodColumn);
	for (const column of others.sort((a, b) => isNumber(a) - isNumber(b))) {
		const codes = codesIn(column);
		// 1 for an entry that stands beside the shortest periods, 2 beside longer ones.
		const beside = new Uint8Array(codes.size);
		for (let at = 0; at < rows.length; at++) beside[codes.of[at]] |= isShortest(at) ? 1 : 2;
		const count = (marks: number): number => beside.filter((each) => each === marks).length;
		const [shared, longOnly] = [count(3), count(2)];
		const isVaried = (shared + longOnly + count(1)) * 2 > rows.length;
		if (isVaried && columns[column].kind === 'text') namesRows = true;
		if (isVaried || shared <= longOnly || cells.size === rows.length) continue;
		const split = pairCodes(cells, codes);
		if (split.size === cells.size) continue;
		cells = split;
		series = pairCodes(series, codes);
	}
	return { series: series.of, namesRows };
}

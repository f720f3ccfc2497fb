// A ledger grouped by account: dated entries under rows that name an account and give its balance.
import type { Job } from '../job';
import { MENTIONS_TOTAL, OPENING_BALANCE, CLOSING_BALANCE } from '../words';
import { reportLeftOut, rowsWhere, without, type Rows } from './rows';
import { Shape } from './shape';

export interface Groups {
	/** The entries. */
	rows: Rows;
	/** By the row of each heading. */
	names: Map<number, string>;
}

/** Undefined unless undated rows that name something divide all the dated ones. */
export function findGroups(shape: Shape, rows: Rows, job: Job): Groups | undefined {
	const { grid } = shape;
	const dateColumn = firstDated(shape);
	if (dateColumn < 0 || rows.length < 4) return undefined;
	const isDated = (row: number): boolean => shape.kindAt(row, dateColumn) === 'date';
	if (isDated(rows[0])) return undefined;
	const entries = new Shape(grid, shape.sample.filter(isDated));
	if (entries.sample.length < 2 || !entries.columns.some(({ kind }) => kind === 'number'))
		return undefined;
	// A heading has its name where entries have nothing, or their date.
	const margin = [...grid.columns.keys()].filter(
		(column) =>
			column === dateColumn || (column < dateColumn && entries.columns[column].filled === 0),
	);
	const nameOf = (row: number): string =>
		margin
			.map((column) => grid.columns[column].textAt(row))
			.filter(Boolean)
			.join(' ');
	const isSum = (text: string): boolean =>
		[MENTIONS_TOTAL, OPENING_BALANCE, CLOSING_BALANCE, /^net (?:change|movement)/i].some((words) =>
			words.test(text),
		);
	const ownWords = entries.usual.filter(
		(column) =>
			entries.columns[column].kind === 'text' &&
			entries.columns.slice(column).some(({ kind }) => kind === 'number'),
	);
	const hasOwnWords = (row: number): boolean =>
		ownWords.some(
			(column) => !grid.isBlank(row, column) && !isSum(grid.columns[column].textAt(row)),
		);

	// An entry that only lacks its date has words of its own.
	const others = rowsWhere(
		rows,
		(row) => !isDated(row) && (!hasOwnWords(row) || isSum(nameOf(row))),
	);
	const headings = others.filter((row) => /\p{L}/u.test(nameOf(row)) && !isSum(nameOf(row)));
	if (headings.length < 2 || headings[0] !== rows[0]) return undefined;
	reportLeftOut(grid, headings, 'heading', job);
	const names = new Map(headings.map((row) => [row, nameOf(row)]));
	reportLeftOut(
		grid,
		others.filter((row) => !names.has(row)),
		'totalOrBalance',
		job,
	);
	return { rows: without(rows, others), names };
}

/** Where headings and totals stand in the column of dates, they may outnumber them. */
function firstDated(shape: Shape): number {
	return shape.columns.findIndex(
		(_, column) =>
			shape.sample.filter((row) => shape.kindAt(row, column) === 'date').length * 4 >=
			shape.sample.length,
	);
}

/**
 * A journal gives each entry's date and number on a row of its own, in columns that its lines leave
 * empty. Copies those to the lines, and gives the rows that they stood in.
 */
export function fillEntryHeads(shape: Shape, rows: Rows, job: Job): number[] {
	const { grid } = shape;
	const date = [...grid.columns.keys()].find(
		(column) => shape.kindAt(rows[0] ?? 0, column) === 'date',
	);
	if (date === undefined || rows.length < 6 || !grid.isBlank(rows[1], date)) return [];
	const isHead = (row: number): boolean => shape.kindAt(row, date) === 'date';
	const lines = new Shape(
		grid,
		shape.sample.filter((row) => !isHead(row)),
	);
	const isOwn = (column: number): boolean => lines.columns[column].filled === 0;
	const heads = rowsWhere(rows, isHead);
	const areApart = heads.every((row) =>
		grid.columns.every((_, column) => isOwn(column) || grid.isBlank(row, column)),
	);
	if (heads.length < 2 || heads.length * 2 > rows.length || !lines.hasFigures || !areApart)
		return [];
	const own = [...grid.columns.keys()].filter(isOwn);
	let head = rows[0];
	for (const row of rows) {
		if (isHead(row)) head = row;
		// A total has no label, and belongs to no entry.
		else if (lines.usual.some((column) => lines.kindAt(row, column) === 'text'))
			for (const column of own)
				if (grid.isBlank(row, column) && !grid.isBlank(head, column))
					grid.putCode(row, column, grid.columns[column].codeAt(head));
	}
	reportLeftOut(grid, heads, 'entryHeading', job);
	return heads;
}

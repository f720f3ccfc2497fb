// A table's rows by the value of one column, each group as a table that holds nothing of another.
import { ClearsightError } from '../../../common/errors';
import { memo } from '../../../common/memo';
import { labelsOf, rowsOf } from '../../table/build';
import { cellsOf, cellText } from '../../table/codes';
import type { Column, Reading, Table } from '../../table/types';

/** Every report's files are in memory together, and n8n stores them all. */
const MOST_GROUPS = 500;

export interface Group {
	key: string;
	rows: Int32Array;
}

const isBlank = (column: Column, row: number): boolean =>
	column.kind === 'text' ? column.codes[row] < 0 : Number.isNaN(column.values[row]);

/** In order of first appearance. A row with no value is in none. */
export function groupsBy(column: Column): Group[] {
	const cells = cellsOf(column);
	const found = new Map<number, number[]>();
	for (let row = 0; row < cells.length; row++) {
		if (!isBlank(column, row)) memo(found, cells[row], () => []).push(row);
	}
	return [...found.values()].map((rows) => ({
		key: cellText(column, rows[0]),
		rows: Int32Array.from(rows),
	}));
}

export function assertFewEnough({ length }: Group[], column: string): void {
	if (length <= MOST_GROUPS) return;
	throw new ClearsightError(
		`"${column}" has ${length} different values, and one run makes at most ${MOST_GROUPS} reports.`,
		'Choose a column with fewer values, or take them in parts with a filter on this column.',
		'too_many_groups',
	);
}

export function hasBlanks(column: Column): boolean {
	return cellsOf(column).some((_, row) => isBlank(column, row));
}

/** Blanks do not count against it: an address is often on a client's first row alone. */
export function isConstantWithin(column: Column, groups: Group[]): boolean {
	const cells = cellsOf(column);
	return groups.every(({ rows }) => {
		const first = rows.find((row) => !isBlank(column, row)) ?? -1;
		return rows.every((row) => cells[row] === cells[first] || isBlank(column, row));
	});
}

export function isFilledBySeveral(column: Column, groups: Group[]): boolean {
	return groups.filter((group) => valueIn(column, group) !== null).length > 1;
}

/** A column's first value in a group. */
export function valueIn(column: Column, { rows }: Group): string | number | null {
	const row = rows.find((each) => !isBlank(column, each));
	if (row === undefined) return null;
	return column.kind === 'number' ? column.values[row] : cellText(column, row);
}

/** The reader's warnings quote cells and its results add up all groups, so both stay behind. */
export function tableOfGroup(table: Table, { rows }: Group, needed: Column[]): Table {
	// A header can be another group's too, where only that group fills its column.
	const columns = table.columns.filter(
		(column) => needed.includes(column) || rows.some((row) => !isBlank(column, row)),
	);
	return {
		fileName: table.fileName,
		rowCount: rows.length,
		columns: columns.map((column) => withOwnLabels({ ...rowsOf(column, rows), invalidCount: 0 })),
		reading: withoutNames(table.reading),
		warnings: [],
	};
}

function withOwnLabels(column: Column): Column {
	if (column.kind !== 'text') return column;
	const own = new Map<number, number>();
	const next = (): number => own.size;
	const codes = column.codes.map((code) => (code < 0 ? -1 : memo(own, code, next)));
	const labels = labelsOf([...own.keys()].map((code) => column.labels.get(code)));
	return { ...column, codes, labels };
}

/** Sheets and files are often named after clients. */
function withoutNames(reading: Reading): Reading {
	const { format, encoding, delimiter, headerRow, decimal, dateOrder, timeZone } = reading;
	return { format, encoding, delimiter, headerRow, decimal, dateOrder, timeZone };
}

// Where the table ends and another, with a header of its own, begins.
import type { Grid } from '../grid/grid';
import type { Job } from '../job';
import type { Header } from './header';
import { loneColumn, type Rows } from './rows';
import { Shape, spread } from './shape';

const MOST_GAPS = 1000;
/** Past this many rows, a header is looked for only where the number of fields changes. */
const ROWS_LOOKED_AT = 2000;
const FIRST_ROWS = 5;

export function firstTable(grid: Grid, rows: Rows, header: Header, job: Job): Rows {
	const shapeUpTo = (end: number): Shape => new Shape(grid, spread(grid, rows.subarray(0, end)));
	let firstGap = 1;
	while (rows[firstGap] === rows[firstGap - 1] + 1) firstGap++;
	const afterGap =
		firstGap < rows.length ? startAfterGap(shapeUpTo(Math.max(firstGap, 3)), rows) : undefined;
	const end =
		startWithoutGap(shapeUpTo(FIRST_ROWS), rows.subarray(0, afterGap), header) ?? afterGap;
	if (end === undefined) return rows;
	job.warn(job.t('rows.nextTable', { row: grid.rowNumber(rows[end]), count: rows.length - end }));
	return rows.subarray(0, end);
}

/** The position at which a table with another header starts, after a blank row. */
function startAfterGap(shape: Shape, rows: Rows): number | undefined {
	const { grid } = shape;
	let gaps = 0;
	for (let index = 1; index < rows.length - 1 && gaps < MOST_GAPS; index++) {
		if (rows[index] === rows[index - 1] + 1 || !grid.isBlankRow(rows[index] - 1)) continue;
		gaps++;
		const titled = loneColumn(grid, rows[index]) >= 0;
		const [header, first] = rows.subarray(titled ? index + 1 : index);
		if (first !== header + 1) continue;
		const [own, next] = [shape.of(header), shape.of(first)];
		const kinds = (row: number): string[] =>
			grid.columns.map((_, column) => shape.kindAt(row, column));
		const names = new Set(grid.texts(header).filter(Boolean));
		if (
			own.filled < 2 ||
			names.size < own.filled ||
			kinds(header).includes('number') ||
			!kinds(first).includes('number')
		)
			continue;
		const unlike = own.filled === next.filled && (own.coverage < 1 || !shape.isOrdinary(first));
		if (own.figures === 0 && (own.labels >= 2 || unlike || (titled && own.labels > 0)))
			return index;
	}
	return undefined;
}

/**
 * With no blank row to show it, words over figures may be a record that is "pending" and "open". So
 * the row must share names with the header, and all that follows it must have other columns.
 */
function startWithoutGap(shape: Shape, rows: Rows, { row: header }: Header): number | undefined {
	const { grid } = shape;
	if (header === undefined || grid.keyed) return undefined;
	const names = grid.texts(header);
	const widthOf = (row: number): number => grid.texts(row).findLastIndex(Boolean) + 1;
	let looks = 0;
	for (let index = 2; index < rows.length - 1 && looks < ROWS_LOOKED_AT * 2; index++) {
		const row = rows[index];
		if (index > ROWS_LOOKED_AT && grid.fieldCount(row) === grid.fieldCount(rows[index - 1]))
			continue;
		looks++;
		const { figures, labels, filled } = shape.of(row);
		if (figures > 0 || labels === 0 || filled < 2) continue;
		const texts = grid.texts(row);
		const next = [...rows.subarray(index + 1, index + 1 + FIRST_ROWS)];
		const shared = texts.filter((text) => text !== '' && names.includes(text)).length;
		const width = widthOf(row);
		const isOtherWidth = width !== widthOf(header) && next.every((each) => widthOf(each) <= width);
		const isUnlike = next.length > 1 && next.every((each) => shape.of(each).labels > 0);
		const hasNumber = texts.some((_, column) => shape.kindAt(next[0], column) === 'number');
		const isHeader = shared > 0 ? isOtherWidth || isUnlike : isOtherWidth && isUnlike;
		if (isHeader && hasNumber) return index;
	}
	return undefined;
}

import type { Grid } from '../grid/grid';
import type { Job } from '../job';
import { invalidOption } from '../options';
import { headerOverFigures, headerOverTexts } from './header-search';
import { recurs } from './rows';
import { filledCount, Shape, spread } from './shape';

const PREVIEW_ROWS = 300;
const MOST_EXTRA_HEADERS = 3;
const UNIT_OR_RULE = /^(?:\(.+\)|\[.+\]|[-=_:]{3,}|\p{Sc}|%)$/u;

export interface Header {
	/** Absent where the table starts with data. */
	row?: number;
	/** Further header rows under it: units, sub-headings, a survey's "Response". */
	below: number[];
	/** Rows with content above the table. */
	above: number[];
	bodyStart: number;
}

export function findHeader(grid: Grid, job: Job): Header {
	const { headerRow, keepNoteRows } = job.options;
	if (headerRow && grid.isBlankRow(headerRow - 1)) {
		throw invalidOption(
			'headerRow',
			headerRow,
			'That row is empty. Count rows from 1, blank ones included.',
		);
	}
	const row = headerRow === undefined ? likeliestHeader(grid) : headerRow - 1;
	// Row 0 of records holds their keys, which are never data.
	const { shape, rows } = preview(grid, row >= 0 ? row : 1 - grid.firstRowNumber);
	if (row < 0) {
		const isData = (each: number): boolean =>
			keepNoteRows || shape.of(each).figures > 0 || shape.isOrdinary(each);
		const bodyStart = rows.find(isData) ?? rows[0] ?? 0;
		return { below: [], above: rows.filter((each) => each < bodyStart), bodyStart };
	}
	const below: number[] = [];
	let next = row + 1;
	while (
		!keepNoteRows &&
		below.length < MOST_EXTRA_HEADERS &&
		continuesHeader(shape, row, next, rows)
	)
		below.push(next++);
	return { row, below, above: contentRows(grid, 0, row), bodyStart: next };
}

/** -1 for none. */
function likeliestHeader(grid: Grid): number {
	if (grid.keyed) return 0;
	const { shape, rows } = preview(grid, 0);
	const best = shape.hasFigures ? headerOverFigures(shape, rows) : headerOverTexts(shape, rows);
	const isTitle = best !== undefined && shape.of(best).filled === 1 && shape.usual.length > 2;
	return best === undefined || isTitle ? -1 : best;
}

function preview(grid: Grid, from: number): { shape: Shape; rows: number[] } {
	const rows = contentRows(grid, from, grid.rowCount);
	return { shape: new Shape(grid, spread(grid, likelyBody(grid, rows))), rows };
}

function contentRows(grid: Grid, from: number, to: number): number[] {
	const rows: number[] = [];
	for (let row = from; row < to && rows.length < PREVIEW_ROWS; row++) {
		if (!grid.isBlankRow(row)) rows.push(row);
	}
	return rows;
}

/** The rows as wide as the main block, less its first ones, which may be headers. */
function likelyBody(grid: Grid, rows: number[]): number[] {
	const widths = rows.map((row) => filledCount(grid, row));
	const [, ...ranked] = widths.toSorted((a, b) => b - a);
	const weights = ranked.map((width, index) => width ** 1.5 * (index + 1));
	const typical = ranked[weights.indexOf(Math.max(...weights))] ?? 0;
	const wide = rows.filter((_, index) => widths[index] > typical * 0.6);
	return wide.length > 1 ? wide.slice(Math.ceil(wide.length / 5)) : wide;
}

function continuesHeader(shape: Shape, header: number, row: number, rows: number[]): boolean {
	const { grid, usual } = shape;
	const later = rows.filter((other) => other > row);
	const texts = grid.texts(row).filter(Boolean);
	const { figures, labels } = shape.of(row);
	if (later.length === 0 || texts.length === 0 || figures > 0) return false;
	if (texts.every((text) => UNIT_OR_RULE.test(text))) return true;
	const lacksKey = grid.isBlank(row, usual[0]) && !grid.isBlank(header, usual[0]);
	const overFiguresOnly = shape.columns.every(
		({ kind }, column) => kind !== 'text' || grid.isBlank(row, column),
	);
	if (lacksKey && labels > 0 && overFiguresOnly) return true;
	if (texts.length === 1) return false;

	const named = usual.filter((column) => shape.kindAt(row, column) === 'text');
	const underBlank = named.some((column) => grid.isBlank(header, column));
	if (lacksKey && underBlank) return true;
	const strange = named.filter((column) => !recurs(grid, row, column, later));
	if (strange.length < named.length * 0.75) return false;
	if (labels >= 2 || (labels === 1 && underBlank)) return true;
	// Among words only: one word across the row, such as "Response", that no answer below repeats.
	return later.length >= 5 && texts.length >= 3 && new Set(texts).size <= texts.length / 2;
}

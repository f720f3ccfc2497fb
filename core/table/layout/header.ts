import type { Grid } from '../grid/grid';
import type { Job } from '../job';
import { invalidOption } from '../options';
import { filledCount, Shape, spread } from './shape';

const PREVIEW_ROWS = 300;
const LONGEST_SUMMARY = 25;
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
	const chosen = job.options.headerRow;
	if (chosen === 0) return { below: [], above: [], bodyStart: grid.firstRowNumber === 0 ? 1 : 0 };
	const given = chosen === undefined ? (grid.keyed ? 0 : undefined) : chosen - 1;
	if (chosen !== undefined && grid.isBlankRow(chosen - 1)) {
		throw invalidOption(
			'headerRow',
			chosen,
			'That row is empty. Count rows from 1, blank ones included.',
		);
	}
	const rows = contentRows(grid, given ?? 0, grid.rowCount);
	const shape = new Shape(grid, spread(grid, likelyBody(grid, rows)));
	const row = given ?? bestHeader(shape, rows);
	if (row === undefined) {
		const firstData =
			rows.find((each) => shape.of(each).figures > 0 || shape.isOrdinary(each)) ?? 0;
		return { below: [], above: contentRows(grid, 0, firstData), bodyStart: firstData };
	}
	const below: number[] = [];
	while (
		below.length < MOST_EXTRA_HEADERS &&
		!job.options.keepNoteRows &&
		continuesHeader(shape, row, row + below.length + 1, rows)
	) {
		below.push(row + below.length + 1);
	}
	return { row, below, above: contentRows(grid, 0, row), bodyStart: row + below.length + 1 };
}

function contentRows(grid: Grid, from: number, to: number): number[] {
	const rows: number[] = [];
	for (let row = from; row < to && rows.length < PREVIEW_ROWS; row++)
		if (!grid.isBlankRow(row)) rows.push(row);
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

function bestHeader(shape: Shape, rows: number[]): number | undefined {
	const best = shape.hasFigures ? headerOverFigures(shape, rows) : headerOverTexts(shape, rows);
	const isTitle = best !== undefined && shape.of(best).filled === 1 && shape.usual.length > 2;
	return isTitle ? undefined : best;
}

/** Words over columns of figures. A later such row wins if it is fuller, or heads a longer block. */
function headerOverFigures(shape: Shape, rows: number[]): number | undefined {
	const { grid } = shape;
	const ordinary = rows.map((row) => shape.isOrdinary(row));
	let best: { row: number; score: number } | undefined;
	let [rowsUnder, widest] = [0, 0];
	for (const [index, row] of rows.entries()) {
		const { filled, coverage, figures, labels } = shape.of(row);
		const texts = grid.texts(row).filter(Boolean);
		const score = filled + labels - texts.filter((text) => /^#\s|:$/.test(text)).length;
		const first = !best && rowsUnder === 0;
		let wins = labels > figures || (first && (labels > 0 || isNumbering(texts)));
		if (rowsUnder > 0) {
			// What came before was a summary only if this is wider, or starts a longer block after a gap.
			const apart = grid.isBlankRow(row - 1) || (!ordinary[index - 1] && grid.isBlankRow(row - 2));
			const longer = ordinary.slice(index).filter(Boolean).length > rowsUnder;
			const repeats =
				best && grid.texts(best.row).filter((text) => texts.includes(text)).length > filled / 2;
			wins &&=
				!repeats &&
				coverage >= 0.8 &&
				(filled > widest + 1 || (apart && longer && filled >= widest));
		} else if (best) {
			// A narrow preamble of "name, value" lines looks just like the header of a narrow table.
			const narrow = filled <= 2 && !texts.some((text) => UNIT_OR_RULE.test(text));
			wins &&= score > best.score || (score === best.score && (narrow || grid.isBlankRow(row - 1)));
		}
		if (wins) [best, rowsUnder] = [{ row, score }, 0];
		else if (ordinary[index] && ++rowsUnder > LONGEST_SUMMARY) break;
		widest = Math.max(widest, filled);
	}
	return best?.row;
}

/** The 0, 1, 2, 3 that pandas writes for columns with no names. */
const isNumbering = (texts: string[]): boolean =>
	texts.length >= 3 && texts.every((text, index) => text === String(index));

/** With nothing but words, it is the first row that spans the table, unless it reads like the rest. */
function headerOverTexts(shape: Shape, rows: number[]): number | undefined {
	const { grid } = shape;
	const shapes = rows.slice(0, LONGEST_SUMMARY).map((row) => shape.of(row));
	const widerAfterGap = shapes.findIndex(
		({ filled, coverage }, index) =>
			index > 0 &&
			coverage === 1 &&
			grid.isBlankRow(rows[index] - 1) &&
			shapes.slice(0, index).every((above) => above.filled < filled),
	);
	const widest = Math.max(...shapes.map(({ filled }) => filled));
	const spanning = shapes.findIndex(
		({ coverage, filled }) => coverage >= 0.6 || filled >= widest * 0.6,
	);
	const row = rows[Math.max(0, widerAfterGap, spanning)];
	const kinds = shape.usual.map((column) => shape.kindAt(row, column));
	if (kinds.length > 0 && !kinds.includes('text')) return undefined;
	const others = rows.filter(
		(other) =>
			other > row && grid.columns.some((column) => column.codeAt(other) !== column.codeAt(row)),
	);
	const recurring = shape.usual.filter((column) => recurs(grid, row, column, others)).length;
	return recurring >= 2 && recurring > shape.usual.length / 2 ? undefined : row;
}

function recurs(grid: Grid, row: number, column: number, among: number[]): boolean {
	const raw = grid.columns[column];
	return !grid.isBlank(row, column) && among.some((other) => raw.codeAt(other) === raw.codeAt(row));
}

function continuesHeader(shape: Shape, header: number, row: number, rows: number[]): boolean {
	const { grid } = shape;
	const later = rows.filter((other) => other > row);
	const texts = grid.texts(row).filter(Boolean);
	const { figures, labels } = shape.of(row);
	if (later.length === 0 || texts.length === 0 || figures > 0) return false;
	if (texts.every((text) => UNIT_OR_RULE.test(text))) return true;
	if (texts.length === 1) return labels === 1 && grid.isBlank(row, shape.usual[0]);

	const named = shape.usual.filter((column) => shape.kindAt(row, column) === 'text');
	const strange = named.filter((column) => !recurs(grid, row, column, later));
	if (strange.length < named.length * 0.75) return false;
	const underBlank = named.some((column) => grid.isBlank(header, column));
	if (labels >= 2 || (labels === 1 && underBlank)) return true;
	// Among words only: one word across the row, such as "Response", that no answer below repeats.
	const commonest = Math.max(...texts.map((text) => texts.filter((each) => each === text).length));
	return later.length >= 5 && commonest >= 3 && commonest >= texts.length / 2;
}

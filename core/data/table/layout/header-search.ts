import { saysCode, saysDate, saysMeasure, saysMoney } from '../words';
import { recurs } from './rows';
import type { Shape } from './shape';

/** A block of more rows than this is the table, and not a summary above it. */
const LONGEST_SUMMARY = 25;

interface Contender {
	row: number;
	texts: Set<string>;
	score: number;
	/** Cells with a word that headers are made of. It only breaks ties. */
	familiar: number;
}

function contender(shape: Shape, row: number): Contender {
	const { filled, labels } = shape.of(row);
	const texts = shape.grid.texts(row).filter(Boolean);
	const isFamiliar = (text: string): boolean =>
		[saysMoney, saysMeasure, saysDate, saysCode].some((says) => says(text));
	const score = filled + labels - texts.filter((text) => /^#\s|:$/.test(text)).length;
	return {
		row,
		texts: new Set(texts),
		score,
		familiar: filled > 3 ? 0 : texts.filter(isFamiliar).length,
	};
}

/** Words over columns of figures. A later such row wins if it is fuller, or heads a longer block. */
export function headerOverFigures(shape: Shape, rows: number[]): number | undefined {
	const { grid } = shape;
	const ordinary = rows.map((row) => shape.isOrdinary(row));
	let best: Contender | undefined;
	let [rowsUnder, widest] = [0, 0];

	const beats = (next: Contender, index: number): boolean => {
		const afterGap = grid.isBlankRow(next.row - 1);
		const moreFamiliar = next.familiar > (best?.familiar ?? 0);
		if (rowsUnder === 0) {
			return (
				!best ||
				next.score > best.score ||
				(next.score === best.score && (afterGap || moreFamiliar))
			);
		}
		// There were records above: a summary, if this is wider or starts a longer block after a gap.
		const { filled, coverage, labels } = shape.of(next.row);
		const repeats = [...next.texts].filter((text) => best?.texts.has(text)).length > filled / 2;
		// A figure or two stand above a header whose first cell is empty.
		const figureColumns = shape.usual.filter((column) => shape.columns[column].kind !== 'text');
		const isLate = !best && rowsUnder <= 2 && rows.length - index > 5 && ordinary[index + 1];
		if (isLate && labels > 1 && labels === figureColumns.length) return true;
		if (repeats || coverage < 0.8 || filled < widest) return false;
		const apart = afterGap || (!ordinary[index - 1] && grid.isBlankRow(next.row - 2));
		const rowsBelow = ordinary.slice(index).filter(Boolean).length;
		// Without its first column, which in a preamble holds only labels.
		const cellsAbove = best && shape.of(best.row).labels > 0 ? rowsUnder * (widest - 1) : 0;
		return (
			(filled > widest + 1 && rowsBelow * filled >= cellsAbove) ||
			(apart && rowsBelow > rowsUnder && (labels > 1 || filled > widest || moreFamiliar || !best))
		);
	};

	for (const [index, row] of rows.entries()) {
		const { filled, coverage, figures, labels } = shape.of(row);
		// The first full row is more often a header with numbers in it than a record with words in it.
		const first =
			rowsUnder === 0 && (!best || shape.of(best.row).coverage < 0.6) && coverage >= 0.5;
		const mayHead =
			labels > figures || (first && (labels > 0 || figures === 0 || isNumbering(grid.texts(row))));
		const next = mayHead ? contender(shape, row) : undefined;
		if (next && beats(next, index)) [best, rowsUnder] = [next, 0];
		else if (ordinary[index] && ++rowsUnder > LONGEST_SUMMARY) break;
		widest = Math.max(widest, filled);
	}
	return best?.row;
}

/** Weeks 1, 2, 3, 4, or the 0, 1, 2 that pandas writes for columns with no names. */
function isNumbering(texts: string[]): boolean {
	const numbers = texts.filter((text) => /^\d+$/.test(text)).map(Number);
	const [start] = numbers;
	return (
		start <= 1 &&
		numbers.length >= 3 + start &&
		numbers.every((number, index) => number === start + index)
	);
}

/** With nothing but words, it is the first row that spans the table, unless it reads like the rest. */
export function headerOverTexts(shape: Shape, rows: number[]): number | undefined {
	const { grid, usual } = shape;
	const shapes = rows.slice(0, LONGEST_SUMMARY).map((row) => shape.of(row));
	const widerAfterGap = shapes.findIndex(
		({ filled, coverage }, index) =>
			index > 0 &&
			coverage === 1 &&
			grid.isBlankRow(rows[index] - 1) &&
			shapes.slice(0, index).every((above) => above.filled < filled),
	);
	const widest = Math.max(...shapes.map(({ filled }) => filled));
	const spanning = shapes.findIndex(({ filled }) => filled >= widest * 0.6);
	const row = rows[Math.max(0, widerAfterGap, spanning)];
	if (usual.length > 0 && !usual.some((column) => shape.kindAt(row, column) === 'text'))
		return undefined;
	const others = rows.filter(
		(other) =>
			other > row && grid.columns.some((column) => column.codeAt(other) !== column.codeAt(row)),
	);
	const recurring = usual.filter((column) => recurs(grid, row, column, others)).length;
	return recurring >= 2 && recurring > usual.length / 2 ? undefined : row;
}

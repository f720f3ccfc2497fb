import type { Job } from '../job';
import { counted, inRows } from '../wording';
import { rowsWhere, type Rows } from './rows';
import type { Shape } from './shape';

const ROWS_A_SLICE = 200;

/**
 * A separator inside an unquoted text pushes the rest of its row to the right, and the amounts into
 * the wrong columns. Such a text is joined again where that makes the row fit the table better.
 */
export async function mendLongRows(
	shape: Shape,
	rows: Rows,
	width: number,
	job: Job,
): Promise<void> {
	const { grid } = shape;
	const beyond = grid.columns.slice(width);
	if (width === 0 || beyond.length === 0) return;
	const long = rowsWhere(rows, (row) => beyond.some((column) => column.codeAt(row) > 0));
	const longRows = new Set(long);
	const regular = shape.sample.filter((row) => !longRows.has(row));
	if (regular.length === 0) return;
	const seen = grid.columns.map((column) => new Set(regular.map((row) => column.textAt(row))));

	const fit = (row: number, texts: string[], joinAt: number, extra: number): number =>
		shape.columns.slice(0, width).reduce((score, { kind, filled }, column) => {
			const from = column > joinAt ? column + extra : column;
			const found = column === joinAt ? 'text' : shape.kindAt(row, from);
			if (found === 'blank' || found === 'missing') return score + (filled > 0.9 ? 0 : 1);
			return (
				score +
				(found === kind ? 2 : kind === 'text' ? 1 : -2) +
				(column !== joinAt && kind === 'text' && seen[column].has(texts[from]) ? 1 : 0)
			);
		}, 0);

	const [mended, left]: number[][] = [[], []];
	const mend = (row: number): void => {
		const texts = grid.texts(row);
		const extra = texts.findLastIndex(Boolean) + 1 - width;
		const scores = texts
			.slice(0, width)
			.map((text, column) =>
				text && shape.columns[column].kind === 'text' ? fit(row, texts, column, extra) : -Infinity,
			);
		const best = Math.max(...scores);
		if (best <= fit(row, texts, width, 0)) return void left.push(row);
		const joinAt = scores.lastIndexOf(best);
		texts.splice(
			joinAt,
			extra + 1,
			texts.slice(joinAt, joinAt + extra + 1).join(`${job.decided.delimiter} `),
		);
		grid.columns.forEach((_, column) => {
			if (!grid.isBlank(row, column)) grid.putCode(row, column, 0);
			grid.put(row, column, texts[column] ?? '');
		});
		mended.push(row);
	};
	await job.inSlices(long.length, (from, to) => long.slice(from, to).forEach(mend), ROWS_A_SLICE);

	if (mended.length > 0) {
		job.warn(
			`A text that was split at a separator was joined again in ${counted(mended.length, 'row')}: ${inRows(grid.rowSet(mended))}.`,
		);
	}
	if (left.length > 0) {
		job.warn(
			`There are more values than headings in ${inRows(grid.rowSet(left))}. ` +
				'The extra ones are in a column of their own; check that the others have not shifted.',
		);
	}
}

// Rows that arrive as one cell: quoted whole by a spreadsheet, or lined up with spaces.
import { parseNumber } from '../cells/number';
import type { Grid } from '../grid/grid';
import { BLANK } from '../grid/raw-column';
import type { Job } from '../job';
import { inRows } from '../examples';
import { CsvScanner } from './csv-scanner';

const SAMPLE_ROWS = 20;

type Split = (line: string) => string[];

const atSpaces: Split = (line) => line.split(/ {2,}/);

const atDelimiter =
	(delimiter: string): Split =>
	(line) => {
		const cells: string[] = [];
		const scanner = new CsvScanner(
			{ delimiter, backslashEscapes: false },
			{
				putBytes(_row, column, bytes, start, end) {
					cells[column] = bytes.toString('utf8', start, end);
				},
			},
		);
		scanner.write(Buffer.from(line));
		scanner.end();
		return Array.from(cells, (cell) => cell ?? '');
	};

/** How a lone column divides into a header of words over rows of its width that hold a number. */
function splitOfAll(grid: Grid): { split: Split; width: number } | undefined {
	const count = Math.min(grid.rowCount, SAMPLE_ROWS);
	const lines = Array.from({ length: count }, (_, row) => grid.columns[0].textAt(row));
	for (const split of [...[...'\t;,'].map(atDelimiter), atSpaces]) {
		const [header, ...rows] = lines.filter(Boolean).map(split);
		const fits = (cells: string[]): boolean =>
			cells.length === header.length && cells.some(parseNumber);
		if (rows.length > 0 && header.length > 1 && !header.some(parseNumber) && rows.every(fits))
			return { split, width: header.length };
	}
	return undefined;
}

/** A spreadsheet that expects another separator sees a line as one cell, and may save it quoted. */
export async function splitUnsplitRows(grid: Grid, delimiter: string, job: Job): Promise<void> {
	const isLone = grid.columns.length === 1;
	const way = isLone
		? !job.options.delimiter && splitOfAll(grid)
		: { split: atDelimiter(delimiter), width: grid.fieldCount(0) };
	if (!way || way.width < 2) return;

	const mended: number[] = [];
	await job.inSlices(grid.rowCount, (from, to) => {
		for (let row = from; row < to; row++) {
			if (grid.fieldCount(row) !== 1) continue;
			const line = grid.columns[0].textAt(row);
			// Among sound rows, only a line with quotes in it was given more.
			const cells = isLone || line.includes('"') ? way.split(line) : [];
			if (isLone ? cells.length < 2 : cells.length !== way.width) continue;
			grid.putCode(row, 0, BLANK);
			cells.forEach((cell, column) => grid.put(row, column, cell));
			grid.endRow(row, cells.length);
			mended.push(row);
		}
	});
	if (mended.length > 0)
		job.warn(job.t('files.unsplit', { rows: inRows(grid.rowSet(mended), job.t) }));
}

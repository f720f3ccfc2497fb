import { Grid } from '../grid/grid';
import type { Job } from '../job';
import { inRows } from '../examples';
import { after, isWhole, type Bytes } from './bytes';
import { DOUBLE_BYTE } from './code-pages';
import { dropCutRow } from './cut-off';
import { detectDialect, SEP_LINE } from './dialect';
import { eraseDrawing } from './drawn-tables';
import { asUtf8, decodeCells, encodingOfHead } from './encoding';
import { scanInto } from './threads';
import { splitUnsplitRows } from './unsplit-rows';

const ENDING = 64;

export async function readCsv(bytes: Bytes, job: Job): Promise<Grid> {
	// In these encodings, the bytes of "|" and "\" are also the second halves of characters.
	if (!job.decided.encoding && /[\x81-\xfe][|\\]/.test(bytes.head.toString('latin1'))) {
		const encoding = encodingOfHead(bytes);
		if (DOUBLE_BYTE.includes(encoding)) {
			job.decided.encoding = encoding;
			bytes = await asUtf8(bytes, encoding);
		}
	}
	const dialect = detectDialect(bytes.head, isWhole(bytes), job.options.delimiter);
	Object.assign(job.decided, { format: 'csv', delimiter: dialect.delimiter });

	const grid = new Grid();
	// A spreadsheet does not show this line, so rows are numbered without it.
	const skip = SEP_LINE.exec(bytes.head.toString('latin1', 0, 1000))?.[0].length ?? 0;
	let ending = '';
	async function* chunks(): AsyncGenerator<Buffer> {
		for await (const chunk of after(skip, bytes.chunks)) {
			yield chunk;
			ending = (ending + chunk.toString('latin1', Math.max(0, chunk.length - ENDING))).slice(
				-ENDING,
			);
		}
	}
	const quoteRows = await scanInto(grid, { head: bytes.head, chunks: chunks() }, dialect, job);
	if (!/[\r\n][^!-\xff]*$/.test(ending) && !job.options.keepNoteRows)
		dropCutRow(grid, quoteRows.at(-1) === grid.rowCount - 1, job);
	const unclosed = quoteRows.filter((row) => !grid.isBlankRow(row));
	if (unclosed.length > 0) {
		const rows = inRows(grid.rowSet(unclosed), job.t);
		job.warn(job.t('files.unclosedQuote', { rows }));
	}
	await decodeCells(grid, job);
	if (dialect.delimiter === '|') await eraseDrawing(grid, job);
	await splitUnsplitRows(grid, dialect.delimiter, job);
	return grid;
}

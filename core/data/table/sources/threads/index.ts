// Large text is shared out by column, not by row. Every thread splits all of it, which is the cheap
// part, and keeps its own columns. So no thread has to guess whether it starts inside quotes, there
// is nothing to merge, and the grid is the same as one thread would make.
import { availableParallelism } from 'node:os';
import type { Grid } from '../../grid/grid';
import type { Job } from '../../job';
import { lookAhead, type Bytes } from '../bytes';
import { CellWriter } from '../cell-writer';
import { CsvScanner, type Dialect } from '../csv-scanner';
import { Helpers } from './helpers';
import { shareColumns } from './shares';

/** Below this, a thread takes longer to start than it saves. */
const LEAST_BYTES = 8 * 1024 * 1024;
const MOST_THREADS = 4;

/** Fills the grid, and gives the rows with a quote that is never closed. */
export async function scanInto(
	grid: Grid,
	text: Bytes,
	dialect: Dialect,
	job: Job,
): Promise<number[]> {
	const { chunks, isLonger } = await lookAhead(LEAST_BYTES, text.chunks);
	const threads =
		job.options.threads ?? (isLonger ? Math.min(availableParallelism(), MOST_THREADS) : 1);
	const shares = threads > 1 ? shareColumns(text.head, dialect, threads) : [];
	const given = new Set(shares.flat());
	const scanner = new CsvScanner(dialect, new CellWriter(grid, (column) => !given.has(column)));
	const helpers = shares.length > 0 ? new Helpers(shares, dialect) : undefined;
	try {
		for await (const chunk of chunks) {
			await helpers?.write(chunk);
			scanner.write(chunk);
			await job.pause();
		}
		scanner.end();
		for (const [column, parts] of (await helpers?.end()) ?? []) grid.adopt(column, parts);
	} finally {
		helpers?.stop();
	}
	return scanner.unclosedQuoteRows;
}
